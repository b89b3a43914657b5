package dev.pyjc.runtime.system;

import dev.pyjc.runtime.code.PyCode;
import dev.pyjc.runtime.code.PyTraceback;
import dev.pyjc.runtime.collection.PyList;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.error.PyBaseException;
import dev.pyjc.runtime.error.PyError;
import dev.pyjc.runtime.error.PyExceptionGroup;
import dev.pyjc.runtime.error.PySyntaxError;
import dev.pyjc.runtime.imports.SourceFiles;
import dev.pyjc.runtime.number.Ints;
import dev.pyjc.runtime.object.InstanceStorage;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.ops.Iteration;
import dev.pyjc.runtime.text.PyStr;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/** Formats exceptions as the {@code traceback} module does, for programs that do not carry that module. */
public final class TracebackText {
    private static final int DEFAULT_LIMIT = 1000;
    private static final int SHOWN_REPEATS = 3;
    private static final int MAX_GROUP_WIDTH = 15;
    private static final int MAX_GROUP_DEPTH = 10;
    private static final String RULE = "----------------";

    private final StringBuilder out = new StringBuilder();
    private final Set<PyBaseException> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    private int groupDepth;

    /** Whether the innermost group still needs its closing line; a nested group that ends with it draws it. */
    private boolean groupOpen;

    private TracebackText() {}

    /** The exception with its causes, frames and notes. */
    public static String of(Object value) {
        if (!(value instanceof PyBaseException exception)) {
            return "TypeError: print_exception(): Exception expected for value, " + Types.name(value) + " found\n";
        }
        TracebackText text = new TracebackText();
        text.addChain(exception);
        return text.out.toString();
    }

    private void addChain(PyBaseException last) {
        ArrayDeque<PyBaseException> chain = new ArrayDeque<>();
        seen.add(last);
        for (PyBaseException link = last; link != null; ) {
            chain.push(link);
            link = link.cause != null ? link.cause : link.suppressContext ? null : link.context;
            link = link != null && seen.add(link) ? link : null;
        }
        addException(chain.pop());
        for (PyBaseException link : chain) {
            emit(
                    link.cause != null
                            ? "\nThe above exception was the direct cause of the following exception:\n\n"
                            : "\nDuring handling of the above exception, another exception occurred:\n\n");
            addException(link);
        }
    }

    private void addException(PyBaseException exception) {
        String frames = ofFrames(Py.noneIfNull(exception.traceback), true);
        if (!(exception instanceof PyExceptionGroup group)) {
            emit(frames + summary(exception));
        } else if (groupDepth > MAX_GROUP_DEPTH) {
            emit("... (max_group_depth is " + MAX_GROUP_DEPTH + ")\n");
        } else {
            boolean outermost = groupDepth == 0;
            groupDepth += outermost ? 1 : 0;
            if (!frames.isEmpty()) {
                int firstLine = frames.indexOf('\n') + 1;
                out.append(indent()).append(outermost ? "+ " : "| ").append("Exception Group ");
                out.append(frames, 0, firstLine);
                frames = frames.substring(firstLine);
            }
            emit(frames + summary(exception));
            addMembers(group.exceptions);
            groupDepth -= outermost ? 1 : 0;
        }
    }

    private void addMembers(PyTuple members) {
        int shown = Math.min(members.size(), MAX_GROUP_WIDTH + 1);
        for (int i = 0; i < shown; i++) {
            boolean cut = i == MAX_GROUP_WIDTH;
            groupOpen = i == shown - 1;
            out.append(indent()).append(i == 0 ? "+-+" : "  +");
            out.append(RULE + " " + (cut ? "..." : String.valueOf(i + 1)) + " " + RULE + "\n");
            groupDepth++;
            if (cut) {
                int rest = members.size() - i;
                emit("and " + rest + " more exception" + (rest > 1 ? "s\n" : "\n"));
            } else {
                addChain((PyBaseException) members.get(i));
            }
            if (i == shown - 1 && groupOpen) {
                out.append(indent()).append("+" + RULE + RULE + "----\n");
                groupOpen = false;
            }
            groupDepth--;
        }
    }

    private String indent() {
        return "  ".repeat(groupDepth);
    }

    private void emit(String lines) {
        String margin = groupDepth == 0 ? "" : indent() + "| ";
        for (int start = 0; start < lines.length(); ) {
            int end = lines.indexOf('\n', start) + 1;
            out.append(margin).append(lines, start, end);
            start = end;
        }
    }

    /** The heading and the frames of a traceback object; empty for None. */
    static String ofFrames(Object traceback, boolean underlined) {
        List<PyTraceback> entries = new ArrayList<>();
        for (PyTraceback entry = traceback instanceof PyTraceback first ? first : null;
                entry != null;
                entry = entry.next) {
            entries.add(entry);
        }
        Object setting = Sys.get("tracebacklimit");
        int limit = setting != null && Ints.unwrap(setting) != null ? Convert.toClampedInt(setting) : DEFAULT_LIMIT;
        if (entries.isEmpty() || limit <= 0) {
            return "";
        }
        StringBuilder text = new StringBuilder("Traceback (most recent call last):\n");
        String previous = null;
        int count = 0;
        for (PyTraceback entry : entries.subList(Math.max(0, entries.size() - limit), entries.size())) {
            PyCode code = entry.frame.code();
            String file = code.fileName().toString();
            String place = "  File \"" + file + "\", line " + entry.line() + ", in " + code.name() + "\n";
            if (!place.equals(previous)) {
                text.append(repeats(count));
                previous = place;
                count = 0;
            }
            if (++count <= SHOWN_REPEATS) {
                text.append(place).append(underlined ? SourceExcerpt.of(entry) : plainLine(file, entry));
            }
        }
        return text.append(repeats(count)).toString();
    }

    private static String plainLine(String file, PyTraceback entry) {
        String line = SourceFiles.line(file, entry.line());
        return line == null || line.isBlank() ? "" : "    " + line.strip() + "\n";
    }

    private static String repeats(int count) {
        int hidden = count - SHOWN_REPEATS;
        return hidden <= 0 ? "" : "  [Previous line repeated " + hidden + " more time" + (hidden > 1 ? "s]\n" : "]\n");
    }

    /** The last lines of a traceback: type, message and notes. */
    public static String summary(PyBaseException exception) {
        StringBuilder text = new StringBuilder();
        Object message = exception;
        if (exception instanceof PySyntaxError syntax && syntax.lineno instanceof Long) {
            text.append(sourceOf(syntax));
            message = Py.noneIfNull(syntax.msg);
        }
        String detail = textOf(message, "exception") + NameHints.of(exception);
        text.append(nameOf(exception.type())).append(detail.isEmpty() ? "" : ": ");
        text.append(detail).append('\n');
        Object notes = InstanceStorage.get(exception, PyStr.intern("__notes__"));
        if (notes instanceof PyList || notes instanceof PyTuple) {
            for (Object note : Iteration.toArray(notes)) {
                text.append(textOf(note, "note")).append('\n');
            }
        } else if (notes != null && notes != Py.NONE) {
            text.append(Unraisable.repr(notes)).append('\n');
        }
        return text.toString();
    }

    private static String sourceOf(PySyntaxError error) {
        Object file = error.filename instanceof PyStr name ? name : "<string>";
        String place = "  File \"" + file + "\", line " + error.lineno + "\n";
        if (!(error.text instanceof PyStr source)) {
            return place;
        }
        String line = source.toString().stripTrailing();
        String shown = line.stripLeading();
        long offset = error.offset instanceof Long column ? column : 0;
        long start = Math.min(offset - 1 - (line.length() - shown.length()), shown.length());
        long end = error.endOffset instanceof Long column && error.lineno.equals(error.endLineno) ? column : offset;
        int width = (int) Math.max(1, Math.min(end - offset, shown.length() - start));
        return place + "    " + shown + "\n"
                + (start < 0 ? "" : "    " + " ".repeat((int) start) + "^".repeat(width) + "\n");
    }

    static String nameOf(PyType type) {
        return type.module() instanceof PyStr ? type.displayName() : "<unknown>." + type.qualifiedName();
    }

    static String textOf(Object value, String role) {
        try {
            return Convert.str(value).toString();
        } catch (PyError failure) {
            return "<" + role + " str() failed>";
        }
    }
}
