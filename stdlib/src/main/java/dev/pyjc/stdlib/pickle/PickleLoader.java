package dev.pyjc.stdlib.pickle;

import dev.pyjc.runtime.bytes.Buffer;
import dev.pyjc.runtime.bytes.Buffers;
import dev.pyjc.runtime.bytes.PyByteArray;
import dev.pyjc.runtime.bytes.PyBytes;
import dev.pyjc.runtime.bytes.PyMemoryView;
import dev.pyjc.runtime.codec.Codecs;
import dev.pyjc.runtime.codec.Utf8;
import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.collection.PyFrozenSet;
import dev.pyjc.runtime.collection.PyList;
import dev.pyjc.runtime.collection.PySet;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.PyError;
import dev.pyjc.runtime.imports.Imports;
import dev.pyjc.runtime.number.Ints;
import dev.pyjc.runtime.number.PyFloatObject;
import dev.pyjc.runtime.number.PyIntObject;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.ops.Items;
import dev.pyjc.runtime.ops.Iteration;
import dev.pyjc.runtime.text.PyStr;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;

/** The unpickling machine: it runs the opcodes of one pickle. */
final class PickleLoader {
    private final PyUnpickler owner;
    private final PickleInput input;
    private final PickleStack stack = new PickleStack();

    PickleLoader(PyUnpickler owner) {
        this.owner = owner;
        this.input = owner.input;
    }

    Object load() {
        for (int op; (op = input.opcode()) != PickleOp.STOP; ) {
            execute(op);
        }
        return stack.pop();
    }

    private void execute(int op) {
        switch (op) {
            case PickleOp.PROTO -> {
                long version = input.number(1);
                if (version > PickleOp.HIGHEST_PROTOCOL) {
                    throw Errors.valueError("unsupported pickle protocol: " + version);
                }
                owner.protocol = (int) version;
            }
            case PickleOp.FRAME -> input.require(input.length(8, "FRAME length"));
            case PickleOp.MARK -> stack.mark();
            case PickleOp.POP -> stack.discard();
            case PickleOp.POP_MARK -> stack.popToMark();
            case PickleOp.MEMOIZE -> remember(owner.memo.size());
            case PickleOp.BINPUT -> remember(input.number(1));
            case PickleOp.LONG_BINPUT -> remember(input.number(4));
            case PickleOp.PUT -> remember(Convert.toLong(parse(PyIntObject.TYPE)));
            case PickleOp.APPEND -> PickleBuilding.append(stack.pop(1), stack.top());
            case PickleOp.APPENDS -> PickleBuilding.append(stack.popToMark(), stack.top());
            case PickleOp.SETITEM -> PickleBuilding.setItems(stack.pop(2), stack.top(), "SETITEMS");
            case PickleOp.SETITEMS -> PickleBuilding.setItems(stack.popToMark(), stack.top(), "SETITEMS");
            case PickleOp.ADDITEMS -> PickleBuilding.addAll(stack.popToMark(), stack.top());
            case PickleOp.BUILD -> PickleBuilding.setState(stack.pop(), stack.top());
            default -> stack.push(produce(op));
        }
    }

    private Object produce(int op) {
        return switch (op) {
            case PickleOp.NONE -> Py.NONE;
            case PickleOp.NEWTRUE -> Boolean.TRUE;
            case PickleOp.NEWFALSE -> Boolean.FALSE;
            case PickleOp.BININT1 -> input.number(1);
            case PickleOp.BININT2 -> input.number(2);
            case PickleOp.BININT -> (long) (int) input.number(4);
            case PickleOp.INT, PickleOp.LONG -> decimal(op);
            case PickleOp.LONG1 -> binaryInteger(input.number(1));
            case PickleOp.LONG4 -> binaryInteger(signedLength("LONG"));
            case PickleOp.FLOAT -> parse(PyFloatObject.TYPE);
            case PickleOp.BINFLOAT -> Double.longBitsToDouble(Long.reverseBytes(input.number(8)));
            case PickleOp.STRING -> quotedString();
            case PickleOp.SHORT_BINSTRING -> oldString(input.take(input.number(1)));
            case PickleOp.BINSTRING -> oldString(input.take(signedLength("BINSTRING")));
            case PickleOp.UNICODE -> Codecs.decode(input.line(), "raw-unicode-escape", "strict");
            case PickleOp.SHORT_BINUNICODE -> text(1);
            case PickleOp.BINUNICODE -> text(4);
            case PickleOp.BINUNICODE8 -> text(8);
            case PickleOp.SHORT_BINBYTES -> PyBytes.of(bytes(1, "BINBYTES"));
            case PickleOp.BINBYTES -> PyBytes.of(bytes(4, "BINBYTES"));
            case PickleOp.BINBYTES8 -> PyBytes.of(bytes(8, "BINBYTES"));
            case PickleOp.BYTEARRAY8 -> PyByteArray.of(bytes(8, "BYTEARRAY8"));
            case PickleOp.NEXT_BUFFER -> nextBuffer();
            case PickleOp.READONLY_BUFFER -> readOnly(stack.pop());
            case PickleOp.EMPTY_TUPLE -> PyTuple.EMPTY;
            case PickleOp.TUPLE1, PickleOp.TUPLE2, PickleOp.TUPLE3 -> PyTuple.of(stack.pop(op - PickleOp.TUPLE1 + 1));
            case PickleOp.TUPLE -> PyTuple.of(stack.popToMark());
            case PickleOp.EMPTY_LIST -> new PyList();
            case PickleOp.LIST -> PyList.wrap(stack.popToMark());
            case PickleOp.EMPTY_DICT -> new PyDict();
            case PickleOp.DICT -> PickleBuilding.setItems(stack.popToMark(), new PyDict(), "DICT");
            case PickleOp.EMPTY_SET -> new PySet();
            case PickleOp.FROZENSET -> PyFrozenSet.of(stack.popToMark());
            case PickleOp.DUP -> stack.top();
            case PickleOp.BINGET -> recall(input.number(1));
            case PickleOp.LONG_BINGET -> recall(input.number(4));
            case PickleOp.GET -> recall(Convert.toLong(parse(PyIntObject.TYPE)));
            case PickleOp.GLOBAL -> namedGlobal("utf-8");
            case PickleOp.STACK_GLOBAL -> stackGlobal(stack.pop(2));
            case PickleOp.EXT1 -> extension(input.number(1));
            case PickleOp.EXT2 -> extension(input.number(2));
            case PickleOp.EXT4 -> extension((int) input.number(4));
            case PickleOp.PERSID -> Calls.method(owner, "persistent_load", persistentId());
            case PickleOp.BINPERSID -> Calls.method(owner, "persistent_load", stack.pop());
            case PickleOp.REDUCE -> PickleBuilding.call(stack.pop(2));
            case PickleOp.NEWOBJ -> PickleBuilding.allocate(stack.pop(2), "NEWOBJ");
            case PickleOp.NEWOBJ_EX -> PickleBuilding.allocate(stack.pop(3), "NEWOBJ_EX");
            case PickleOp.INST -> PickleBuilding.instantiate(stack.popToMark(), namedGlobal("ascii"));
            case PickleOp.OBJ -> oldInstance(stack.popToMark());
            default -> throw invalid(op);
        };
    }

    private static PyError invalid(int op) {
        boolean printable = op >= ' ' && op <= '~' && op != '\'' && op != '\\';
        String key =
                printable ? String.valueOf((char) op) : "\\x" + HexFormat.of().toHexDigits((byte) op);
        return PickleModule.unpicklingError("invalid load key, '" + key + "'.");
    }

    private void remember(long index) {
        Object value = stack.top();
        if (index < 0) {
            throw Errors.valueError("negative PUT argument");
        }
        owner.memo.put(index, value);
    }

    private Object recall(long index) {
        Object value = owner.memo.get(index);
        if (value == null) {
            throw PickleModule.unpicklingError("Memo value not found at index " + index);
        }
        return value;
    }

    private String textLine() {
        Buffer line = input.nonEmptyLine();
        return new String(line.array, line.offset, line.length, StandardCharsets.ISO_8859_1);
    }

    private Object parse(PyType type) {
        return Calls.call(type, PyStr.ofNarrow(textLine()));
    }

    private Object decimal(int op) {
        String digits = textLine();
        if (op == PickleOp.INT && (digits.equals("00") || digits.equals("01"))) {
            return digits.equals("01");
        }
        boolean suffixed = op == PickleOp.LONG && digits.endsWith("L");
        return Calls.call(
                PyIntObject.TYPE, PyStr.ofNarrow(suffixed ? digits.substring(0, digits.length() - 1) : digits));
    }

    private long signedLength(String opcode) {
        int length = (int) input.number(4);
        if (length < 0) {
            throw PickleModule.unpicklingError(opcode + " pickle has negative byte count");
        }
        return length;
    }

    private Object binaryInteger(long size) {
        byte[] bytes = PickleScalars.reversed(input.take(size).toBytes());
        return size == 0 ? (Object) 0L : Ints.normalize(new BigInteger(bytes));
    }

    private byte[] bytes(int width, String opcode) {
        return input.take(input.length(width, opcode)).toBytes();
    }

    private PyStr text(int width) {
        return Utf8.decode(input.take(input.length(width, "BINUNICODE")), "surrogatepass");
    }

    private Object quotedString() {
        byte[] line = input.line().toBytes();
        if (line.length < 2 || line[0] != line[line.length - 1] || (line[0] != '\'' && line[0] != '"')) {
            throw PickleModule.unpicklingError("the STRING opcode argument must be quoted");
        }
        Object escaped = PyBytes.of(Arrays.copyOfRange(line, 1, line.length - 1));
        return oldString(Buffers.read(Items.get(Calls.method(Imports.module("codecs"), "escape_decode", escaped), 0L)));
    }

    /** Converts a string of Python 2. */
    private Object oldString(Buffer data) {
        return owner.encoding.equals("bytes")
                ? PyBytes.of(data.toBytes())
                : Codecs.decode(data, owner.encoding, owner.errors);
    }

    private Object nextBuffer() {
        if (owner.buffers == null) {
            throw PickleModule.unpicklingError(
                    "pickle stream refers to out-of-band data but no *buffers* argument was given");
        }
        Object buffer = Iteration.next(owner.buffers);
        if (buffer == null) {
            throw PickleModule.unpicklingError("not enough out-of-band buffers");
        }
        return buffer;
    }

    private static Object readOnly(Object buffer) {
        PyMemoryView view = PyMemoryView.of(buffer);
        Object result = view.isReadOnly() ? buffer : view.toreadonly();
        view.release();
        return result;
    }

    private Object persistentId() {
        Buffer line = input.line();
        for (byte character : line.toBytes()) {
            if (character < 0) {
                throw PickleModule.unpicklingError("persistent IDs in protocol 0 must be ASCII strings");
            }
        }
        return Utf8.decode(line, "strict");
    }

    private Object namedGlobal(String encoding) {
        PyStr module = Codecs.decode(input.nonEmptyLine(), encoding, "strict");
        return Calls.method(owner, "find_class", module, Codecs.decode(input.nonEmptyLine(), encoding, "strict"));
    }

    private Object stackGlobal(Object[] names) {
        if (Types.of(names[0]) != PyStr.TYPE || Types.of(names[1]) != PyStr.TYPE) {
            throw PickleModule.unpicklingError("STACK_GLOBAL requires str");
        }
        return Calls.method(owner, "find_class", names);
    }

    private Object extension(long code) {
        if (code <= 0) {
            throw PickleModule.unpicklingError("EXT specifies code <= 0");
        }
        Object cache = PickleModule.registry("_extension_cache");
        Object value = PickleModule.lookup(cache, code);
        if (value != null) {
            return value;
        }
        Object names = PickleModule.lookup(PickleModule.registry("_inverted_registry"), code);
        if (names == null) {
            throw Errors.valueError("unregistered extension code " + code);
        }
        if (!(names instanceof PyTuple pair
                && pair.size() == 2
                && pair.get(0) instanceof PyStr
                && pair.get(1) instanceof PyStr)) {
            throw Errors.valueError("_inverted_registry[" + code + "] isn't a 2-tuple of strings");
        }
        value = Calls.method(owner, "find_class", pair.get(0), pair.get(1));
        Items.set(cache, code, value);
        return value;
    }

    private static Object oldInstance(Object[] parts) {
        if (parts.length == 0) {
            throw PickleModule.unpicklingError("unpickling stack underflow");
        }
        return PickleBuilding.instantiate(Arrays.copyOfRange(parts, 1, parts.length), parts[0]);
    }
}
