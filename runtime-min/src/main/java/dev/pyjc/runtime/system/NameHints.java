package dev.pyjc.runtime.system;

import dev.pyjc.runtime.bind.Spelling;
import dev.pyjc.runtime.code.PyFrame;
import dev.pyjc.runtime.code.PyTraceback;
import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.collection.PyList;
import dev.pyjc.runtime.error.PyAttributeError;
import dev.pyjc.runtime.error.PyBaseException;
import dev.pyjc.runtime.error.PyError;
import dev.pyjc.runtime.error.PyImportError;
import dev.pyjc.runtime.error.PyNameError;
import dev.pyjc.runtime.ops.Attributes;
import dev.pyjc.runtime.ops.Items;
import dev.pyjc.runtime.ops.Iteration;
import dev.pyjc.runtime.text.PyStr;
import dev.pyjc.runtime.type.ObjectDir;
import java.util.ArrayList;
import java.util.List;

/** The "Did you mean" that follows the message of an error about a name, for {@link TracebackText}. */
final class NameHints {
    private static final PyStr SELF = PyStr.intern("self");

    private NameHints() {}

    /** The sentences to append to the message; empty if there are none. */
    static String of(PyBaseException exception) {
        try {
            return hint(exception);
        } catch (PyError uncooperative) {
            return "";
        }
    }

    private static String hint(PyBaseException exception) {
        PyTraceback last = exception.traceback;
        while (last != null && last.next != null) {
            last = last.next;
        }
        PyFrame frame = last == null ? null : last.frame;
        if (exception instanceof PyNameError && Attributes.get(exception, "name") instanceof PyStr name) {
            String hint = frame == null ? "" : sentence(variableLike(name, frame));
            Object modules = Sys.get("stdlib_module_names");
            if (modules == null || !Items.contains(modules, name)) {
                return hint;
            }
            return hint + (hint.isEmpty() ? ". Did" : " Or did") + " you forget to import '" + name + "'?";
        }
        if (exception instanceof PyAttributeError && Attributes.get(exception, "name") instanceof PyStr name) {
            Object owner = Attributes.get(exception, "obj");
            return sentence(memberLike(name, owner, frame != null && selfOf(frame) == owner));
        }
        if (exception instanceof PyImportError && Attributes.get(exception, "name_from") instanceof PyStr name) {
            Object module = Interpreter.current().modules.get(Attributes.get(exception, "name"));
            return module == null ? "" : sentence(memberLike(name, module, false));
        }
        return "";
    }

    private static String sentence(Object suggestion) {
        return suggestion == null ? "" : ". Did you mean: '" + suggestion + "'?";
    }

    private static Object selfOf(PyFrame frame) {
        return frame.locals() instanceof PyDict variables ? variables.get(SELF) : null;
    }

    private static Object variableLike(PyStr name, PyFrame frame) {
        Object self = selfOf(frame);
        if (self != null && Attributes.find(self, name) != null) {
            return "self." + name;
        }
        PyList names = Iteration.toList(frame.locals());
        names.extend(frame.globals());
        names.extend(frame.builtins());
        return closest(name, names, true);
    }

    private static Object memberLike(PyStr name, Object owner, boolean fromInside) {
        return closest(name, ObjectDir.of(owner), fromInside || name.toString().startsWith("_"));
    }

    private static PyStr closest(PyStr name, PyList names, boolean withPrivate) {
        List<PyStr> candidates = new ArrayList<>();
        for (Object each : names.toArray()) {
            if (each instanceof PyStr text && (withPrivate || !text.toString().startsWith("_"))) {
                candidates.add(text);
            }
        }
        return Spelling.closest(name, candidates.toArray(new PyStr[0]));
    }
}
