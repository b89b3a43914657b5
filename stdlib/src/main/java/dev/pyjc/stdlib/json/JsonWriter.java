package dev.pyjc.stdlib.json;

import dev.pyjc.runtime.collection.DictCursor;
import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.collection.PyList;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.PyError;
import dev.pyjc.runtime.number.FloatText;
import dev.pyjc.runtime.number.Ints;
import dev.pyjc.runtime.number.PyFloatObject;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyBuiltinFunction;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.ops.Attributes;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.ops.Items;
import dev.pyjc.runtime.ops.Iteration;
import dev.pyjc.runtime.system.ThreadState;
import dev.pyjc.runtime.text.PyStr;
import dev.pyjc.runtime.text.StrBuilder;
import java.util.ArrayList;
import java.util.List;

/** Writes one value as JSON, with the options of an encoder. */
final class JsonWriter {
    private final JsonEncoder options;
    private final StrBuilder out = new StrBuilder();
    private final ThreadState thread = ThreadState.current();
    /** The containers being written, outermost first, if cycles are looked for. */
    private final List<Object> open;

    private final boolean asciiOnly;
    private final boolean ownEncoder;
    private int level;

    JsonWriter(JsonEncoder options, int level) {
        this.options = options;
        this.level = level;
        this.open = options.markers == Py.NONE ? null : new ArrayList<>();
        String name = options.encoder instanceof PyBuiltinFunction function
                ? Attributes.get(function, "__name__").toString()
                : "";
        this.asciiOnly = name.equals("encode_basestring_ascii");
        this.ownEncoder = asciiOnly || name.equals("encode_basestring");
    }

    PyStr encode(Object value) {
        write(value);
        return out.build();
    }

    private void write(Object value) {
        if (value instanceof PyStr text) {
            writeString(text);
        } else if (value instanceof Long number) {
            out.append(number.longValue());
        } else {
            String scalar = scalar(value);
            if (scalar != null) {
                out.append(scalar);
            } else {
                writeCompound(value);
            }
        }
    }

    private void writeString(PyStr text) {
        if (ownEncoder) {
            JsonStrings.quote(text, asciiOnly, out);
            return;
        }
        Object encoded = Calls.call(options.encoder, text);
        if (!(encoded instanceof PyStr quoted)) {
            throw Errors.typeError("encoder() must return a string, not " + Types.name(encoded));
        }
        out.append(quoted);
    }

    /** Returns the text of None, a bool or a number, and otherwise null. */
    private String scalar(Object value) {
        if (value instanceof PyList || value instanceof PyDict) {
            return null;
        }
        if (value == Py.NONE || value instanceof Boolean) {
            return value == Py.NONE ? "null" : value.toString();
        }
        if (value instanceof Double || value instanceof PyFloatObject) {
            double number = value instanceof PyFloatObject boxed ? boxed.value : (Double) value;
            if (Double.isFinite(number)) {
                return FloatText.repr(number);
            }
            if (!options.allowNan) {
                throw Errors.valueError("Out of range float values are not JSON compliant: " + Convert.repr(value));
            }
            return Double.toString(number);
        }
        Object integer = Ints.unwrap(value);
        return integer == null ? null : Convert.repr(integer).toString();
    }

    private void writeCompound(Object value) {
        for (int i = open == null ? 0 : open.size(); i > 0; i--) {
            if (open.get(i - 1) == value) {
                throw Errors.valueError("Circular reference detected");
            }
        }
        thread.enterRecursive(" while encoding a JSON object");
        try {
            if (open != null) {
                open.add(value);
            }
            if (value instanceof PyDict dict) {
                writeObject(dict);
            } else if (value instanceof PyList || value instanceof PyTuple) {
                writeArray(value);
            } else {
                writeSubstitute(value);
            }
            if (open != null) {
                open.remove(open.size() - 1);
            }
        } finally {
            thread.leaveRecursive();
        }
    }

    private void writeSubstitute(Object value) {
        Object substitute = Calls.call(options.fallback, value);
        try {
            write(substitute);
        } catch (PyError e) {
            throw noted(e, value, "object");
        }
    }

    private void writeArray(Object sequence) {
        PyList items = Types.of(sequence) == PyList.TYPE ? (PyList) sequence : Iteration.toList(sequence);
        out.append('[');
        int index = 0;
        for (; index < items.size(); index++) {
            Object item = items.get(index);
            startItem(index == 0);
            try {
                write(item);
            } catch (PyError e) {
                throw noted(e, sequence, "item " + index);
            }
        }
        close(']', index == 0);
    }

    private void writeObject(PyDict dict) {
        out.append('{');
        boolean first = true;
        if (dict.type() == PyDict.TYPE && !options.sortKeys) {
            for (DictCursor entry = dict.cursor(); entry.advance(); ) {
                first &= !writeMember(dict, entry.key, entry.value, first);
            }
        } else if (dict.type() == PyDict.TYPE) {
            PyList keys = PyList.wrap(dict.keyArray());
            keys.sort(Py.NONE, false);
            for (Object key : keys.toArray()) {
                first &= !writeMember(dict, key, Items.get(dict, key), first);
            }
        } else {
            PyList items = Iteration.toList(Calls.method(dict, "items"));
            if (options.sortKeys) {
                items.sort(Py.NONE, false);
            }
            for (Object item : items.toArray()) {
                if (!(item instanceof PyTuple pair) || pair.size() != 2) {
                    throw Errors.valueError("items must return 2-tuples");
                }
                first &= !writeMember(dict, pair.get(0), pair.get(1), first);
            }
        }
        close('}', first);
    }

    /** Writes a key and its value, or returns false if the key is skipped. */
    private boolean writeMember(PyDict dict, Object key, Object value, boolean first) {
        String scalar = key instanceof PyStr ? "" : scalar(key);
        if (scalar == null) {
            if (options.skipKeys) {
                return false;
            }
            throw Errors.typeError("keys must be str, int, float, bool or None, not " + Types.name(key));
        }
        startItem(first);
        writeString(key instanceof PyStr text ? text : PyStr.of(scalar));
        out.append(options.key_separator);
        try {
            write(value);
        } catch (PyError e) {
            throw noted(e, dict, "item " + Convert.repr(key));
        }
        return true;
    }

    private void startItem(boolean first) {
        if (first) {
            level++;
        } else {
            out.append(options.item_separator);
        }
        newLine();
    }

    private void close(char bracket, boolean empty) {
        if (!empty) {
            level--;
            newLine();
        }
        out.append(bracket);
    }

    private void newLine() {
        if (options.indent != Py.NONE) {
            out.append('\n');
            for (int i = 0; i < level; i++) {
                out.append(JsonModule.text(options.indent));
            }
        }
    }

    private static PyError noted(PyError error, Object container, String part) {
        return error.withNote("when serializing " + Types.of(container).displayName() + " " + part);
    }
}
