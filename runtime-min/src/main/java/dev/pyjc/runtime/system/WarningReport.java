package dev.pyjc.runtime.system;

import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.Exc;
import dev.pyjc.runtime.imports.SourceFiles;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.ops.Attributes;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.text.PyStr;
import dev.pyjc.runtime.thread.Blocking;

/** One warning on its way through the filters to the user: CPython's {@code warn_explicit}. */
public final class WarningReport {
    private final Object category;
    private final Object message;
    private final Object text;
    private final PyStr fileName;
    private final long line;
    private final Object source;

    /** The source line to show, if the caller knows it better than the file does. */
    public Object sourceLine;

    /** The message is a text or a Warning instance; the source is the object that leaked, or null. */
    public WarningReport(Object category, Object message, PyStr fileName, long line, Object source) {
        boolean isInstance = Types.isInstance(message, Exc.Warning);
        this.text = isInstance ? Convert.str(message) : message;
        this.category = isInstance ? Types.of(message) : category;
        this.message = isInstance ? message : Calls.call(category, message);
        this.fileName = fileName;
        this.line = line;
        this.source = Py.nullIfNone(source);
    }

    /** Shows, raises or drops the warning. The module name and the registry may be null. */
    public void issue(Object module, Object registry) {
        if (module == Py.NONE) {
            return;
        }
        if (registry != null && registry != Py.NONE && !(registry instanceof PyDict)) {
            throw Errors.typeError("'registry' must be a dict or None");
        }
        WarningFilters filters = WarningFilters.current();
        boolean wanted;
        filters.lock.acquire(Blocking.FOREVER);
        try {
            wanted = passes(filters, module != null ? module : moduleOfFile(), (PyDict) Py.nullIfNone(registry));
        } finally {
            filters.lock.release();
        }
        if (wanted) {
            show();
        }
    }

    private PyStr moduleOfFile() {
        if (fileName.length() == 0) {
            return PyStr.of("<unknown>");
        }
        return fileName.toString().endsWith(".py") ? fileName.substring(0, fileName.length() - 3) : fileName;
    }

    private boolean passes(WarningFilters filters, Object module, PyDict registry) {
        PyTuple key = PyTuple.of(text, category, line);
        if (registry != null && filters.hasSeen(registry, key)) {
            return false;
        }
        PyTuple filter = filters.match(category, text, module, line);
        Object chosen = filter == null ? filters.activeDefaultAction() : filter.get(0);
        String action = chosen.toString();
        if (action.equals("error")) {
            throw Errors.raise(message);
        }
        if (action.equals("ignore") || action.equals("always") || action.equals("all")) {
            return !action.equals("ignore");
        }
        if (registry != null) {
            registry.put(key, Boolean.TRUE);
        }
        return switch (action) {
            case "default" -> true;
            case "once" ->
                isNew(filters, registry != null ? registry : filters.activeOnceRegistry(), PyTuple.of(text, category));
            case "module" -> registry == null || isNew(filters, registry, PyTuple.of(text, category, 0L));
            default ->
                throw Errors.runtimeError("Unrecognized action (" + Convert.repr(chosen) + ") in warnings.filters:\n "
                        + Convert.repr(Py.noneIfNull(filter)));
        };
    }

    private static boolean isNew(WarningFilters filters, PyDict registry, PyTuple key) {
        boolean seen = filters.hasSeen(registry, key);
        registry.put(key, Boolean.TRUE);
        return !seen;
    }

    private void show() {
        Object show = WarningFilters.fromModule("_showwarnmsg");
        if (show == null) {
            print();
            return;
        }
        if (!Calls.isCallable(show)) {
            throw Errors.typeError("warnings._showwarnmsg() must be set to a callable");
        }
        Object wrapper = WarningFilters.fromModule("WarningMessage");
        if (wrapper == null) {
            throw Errors.runtimeError("unable to get warnings.WarningMessage");
        }
        Object[] details = {message, category, fileName, line, Py.NONE, Py.NONE, Py.noneIfNull(source)};
        Calls.call(show, Calls.apply(wrapper, details));
    }

    private void print() {
        String shown = sourceLine != null ? sourceLine.toString() : SourceFiles.line(fileName.toString(), line);
        Sys.writeError(fileName + ":" + line + ": " + Attributes.get(category, "__name__") + ": " + Convert.str(text)
                + "\n" + (shown == null ? "" : "  " + shown.strip() + "\n"));
    }
}
