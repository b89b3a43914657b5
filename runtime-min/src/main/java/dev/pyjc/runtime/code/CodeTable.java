package dev.pyjc.runtime.code;

import dev.pyjc.runtime.bytes.PyBytes;
import dev.pyjc.runtime.collection.PyFrozenSet;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.Exc;
import dev.pyjc.runtime.jit.OutOfLine;
import dev.pyjc.runtime.number.PyComplex;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.text.PyStr;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** A compiled module, loaded under a file name. Its constants and code objects are decoded on first use. */
final class CodeTable {
    final CodeHost main;
    PyStr fileName;
    private final char[] text;
    private final int[] offsets;
    private final Object[] decoded;
    private CodeHost[] parts;
    private volatile char[] positions;

    CodeTable(CodeHost main, PyStr fileName) {
        this.main = main;
        this.fileName = fileName;
        text = main.table().toCharArray();
        TableReader reader = new TableReader(text, 0);
        if (reader.number() != TableFormat.VERSION) {
            throw Errors.of(Exc.ImportError, fileName + " was compiled by another version of pyjc; compile it again");
        }
        offsets = new int[reader.number()];
        decoded = new Object[offsets.length];
        for (int i = 0; i < offsets.length; i++) {
            int length = reader.number();
            offsets[i] = reader.offset;
            reader.offset += length;
        }
    }

    static CodeHost instantiate(ClassLoader loader, String className) {
        try {
            return Class.forName(className, true, loader)
                    .asSubclass(CodeHost.class)
                    .getConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException | LinkageError | ClassCastException failure) {
            throw Errors.of(Exc.ImportError, "cannot load the compiled class " + className + ": " + failure);
        }
    }

    /** Renames the file of the module, in all code objects that have not been given another. */
    void relocate(PyStr newName) {
        for (Object value : decoded) {
            if (value instanceof PyCode code && code.fileName == fileName) {
                code.fileName = newName;
            }
        }
        fileName = newName;
    }

    TableReader positionsAt(int offset) {
        char[] known = positions;
        if (known == null) {
            known = main.positions().toCharArray();
            positions = known;
        }
        return new TableReader(known, offset);
    }

    int size() {
        return offsets.length;
    }

    /** Returns the module's class with the given index. */
    CodeHost host(int part) {
        return part == 0 ? main : laterPart(part);
    }

    private synchronized CodeHost laterPart(int part) {
        if (parts == null || parts.length <= part) {
            parts = parts == null ? new CodeHost[part + 1] : Arrays.copyOf(parts, part + 1);
        }
        if (parts[part] == null) {
            parts[part] = instantiate(
                    main.getClass().getClassLoader(), main.getClass().getName() + '$' + part);
        }
        return parts[part];
    }

    TableReader readerAt(int offset) {
        return new TableReader(text, offset);
    }

    Object get(int entry) {
        Object value = decoded[entry];
        if (value == null) {
            value = decode(entry);
            decoded[entry] = value;
        }
        return value;
    }

    /** Returns a string entry that is used as a name, and is therefore interned. */
    PyStr name(int entry) {
        return (PyStr) get(entry);
    }

    /** The same for the name of an attribute, which may have letters beyond ASCII. */
    @OutOfLine
    PyStr attributeName(int entry) {
        PyStr name = name(entry);
        return name.isAscii() ? name : name.intern();
    }

    @OutOfLine
    private Object decode(int entry) {
        TableReader reader = readerAt(offsets[entry]);
        int tag = reader.number();
        if (tag == TableFormat.NARROW_TEXT) {
            boolean isName = reader.isAtName();
            String chars = reader.chars();
            return isName ? PyStr.intern(chars) : PyStr.ofNarrow(chars);
        }
        return tag == TableFormat.CODE ? decodeCode(entry, reader) : decodeOther(tag, reader);
    }

    @OutOfLine
    private PyCode decodeCode(int entry, TableReader reader) {
        return new PyCode(new CodeInfo(this, entry, reader));
    }

    @OutOfLine
    private Object decodeOther(int tag, TableReader reader) {
        switch (tag) {
            case TableFormat.WIDE_TEXT:
                int[] codePoints = new int[reader.number()];
                for (int i = 0; i < codePoints.length; i++) {
                    codePoints[i] = reader.number();
                }
                return PyStr.ofCodePoints(codePoints, 0, codePoints.length);
            case TableFormat.LONG:
                return reader.bits();
            case TableFormat.BIG_INTEGER:
                return new BigInteger(reader.chars().getBytes(StandardCharsets.ISO_8859_1));
            case TableFormat.DOUBLE:
                return Double.longBitsToDouble(reader.bits());
            case TableFormat.COMPLEX:
                return new PyComplex(Double.longBitsToDouble(reader.bits()), Double.longBitsToDouble(reader.bits()));
            case TableFormat.BYTES:
                return PyBytes.of(reader.chars().getBytes(StandardCharsets.ISO_8859_1));
            case TableFormat.TUPLE:
                return PyTuple.of(items(reader));
            case TableFormat.FROZEN_SET:
                return PyFrozenSet.of(items(reader));
            case TableFormat.NONE:
                return Py.NONE;
            case TableFormat.ELLIPSIS:
                return Py.ELLIPSIS;
            case TableFormat.TRUE:
                return Boolean.TRUE;
            default:
                return Boolean.FALSE;
        }
    }

    private Object[] items(TableReader reader) {
        Object[] items = new Object[reader.number()];
        for (int i = 0; i < items.length; i++) {
            items[i] = get(reader.number());
        }
        return items;
    }
}
