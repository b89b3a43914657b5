package dev.pyjc.stdlib.pickle;

import dev.pyjc.runtime.bytes.Buffer;
import dev.pyjc.runtime.bytes.Buffers;
import dev.pyjc.runtime.bytes.PyByteArray;
import dev.pyjc.runtime.bytes.PyBytes;
import dev.pyjc.runtime.code.PyFunction;
import dev.pyjc.runtime.collection.AnySet;
import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.collection.PyFrozenSet;
import dev.pyjc.runtime.collection.PyList;
import dev.pyjc.runtime.collection.PySet;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.PyError;
import dev.pyjc.runtime.imports.Imports;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyMethodDescriptor;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.ops.Attributes;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.ops.Identity;
import dev.pyjc.runtime.ops.Items;
import dev.pyjc.runtime.ops.Iteration;
import dev.pyjc.runtime.system.ThreadState;
import dev.pyjc.runtime.text.PyStr;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** Writes one object graph: the memo, the choice of how to save each object, and the built-in containers. */
final class PickleSaver {
    private static final int BATCH = 1000;
    private static final PyStr ITEMS = PyStr.intern("items");
    /** The depth from which fast mode, which has no memo, looks for cycles. */
    private static final int FAST_DEPTH = 50;

    final PyPickler options;
    final PickleOutput out;
    final int protocol;

    private final ThreadState thread = ThreadState.current();
    private final PickleReductions reductions = new PickleReductions(this);
    private final PickleGlobals globals = new PickleGlobals(this);
    private final Object persistentId;
    private final Object reducerOverride;
    private final Object dispatchTable;
    private final List<Object> fastPath = new ArrayList<>();

    PickleSaver(PyPickler options, PickleOutput out) {
        this.options = options;
        this.out = out;
        this.protocol = options.protocol;
        Object hook = Attributes.get(options, "persistent_id");
        boolean inherited = options.type().lookup(PyStr.intern("persistent_id")) instanceof PyMethodDescriptor
                && !Attributes.dict(options).containsKey(PyStr.intern("persistent_id"));
        persistentId = inherited ? null : hook;
        reducerOverride = Attributes.find(options, "reducer_override");
        Object table = Attributes.find(options, "dispatch_table");
        dispatchTable = table != null ? table : PickleModule.registry("dispatch_table");
    }

    void dump(Object value) {
        if (protocol >= 2) {
            out.op(PickleOp.PROTO, protocol, 1);
        }
        if (protocol >= 4) {
            out.startFraming();
        }
        save(value);
        out.op(PickleOp.STOP);
        out.flush();
    }

    void save(Object value) {
        out.boundary();
        Object id = persistentId == null ? Py.NONE : Calls.call(persistentId, value);
        if (id == Py.NONE) {
            saveByValue(value);
        } else if (protocol > 0) {
            saveByValue(id);
            out.op(PickleOp.BINPERSID);
        } else {
            String text = Convert.str(id).toString();
            if (!StandardCharsets.US_ASCII.newEncoder().canEncode(text)) {
                throw PickleModule.picklingError("persistent IDs in protocol 0 must be ASCII strings");
            }
            out.line(PickleOp.PERSID, text);
        }
    }

    /** Saves a part of an object, and on failure notes which part it was. */
    void savePart(Object part, Object owner, String role) {
        try {
            save(part);
        } catch (PyError e) {
            throw noted(e, owner, role);
        }
    }

    private void saveItem(Object item, Object owner, int index) {
        try {
            save(item);
        } catch (PyError e) {
            throw noted(e, owner, "item " + index);
        }
    }

    static PyError noted(PyError error, Object owner, String role) {
        return error.withNote("when serializing " + Types.of(owner).displayName() + " " + role);
    }

    private void saveByValue(Object value) {
        if (PickleScalars.write(value, protocol, out) || recall(value)) {
            return;
        }
        PyType type = Types.of(value);
        if (type == PyStr.TYPE) {
            PickleScalars.writeText((PyStr) value, protocol, out);
            memoize(value);
            return;
        }
        thread.enterRecursive(" while pickling an object");
        try {
            if (!saveContainer(value, type)) {
                saveInstance(value, type);
            }
        } finally {
            thread.leaveRecursive();
        }
    }

    private boolean saveContainer(Object value, PyType type) {
        if (type == PyTuple.TYPE) {
            saveTuple((PyTuple) value);
        } else if (type == PyList.TYPE || type == PyDict.TYPE) {
            saveMutable(value);
        } else if (type == PySet.TYPE || type == PyFrozenSet.TYPE) {
            saveSet((AnySet) value);
        } else if (type == PyBytes.TYPE) {
            saveBytes(value, Buffers.bytes(value));
        } else if (type == PyByteArray.TYPE) {
            saveByteArray(value, Buffers.read(value).toBytes());
        } else if (type == PickleBuffer.TYPE) {
            saveBuffer((PickleBuffer) value);
        } else {
            return false;
        }
        return true;
    }

    private void saveInstance(Object value, PyType type) {
        Object reduced = reducerOverride == null ? Py.NOT_IMPLEMENTED : Calls.call(reducerOverride, value);
        if (reduced == Py.NOT_IMPLEMENTED) {
            boolean named = type == PyType.TYPE || type == PyFunction.TYPE;
            Object reducer = named ? null : PickleModule.lookup(dispatchTable, type);
            if (reducer == null && (named || value instanceof PyType)) {
                globals.saveDefinition(value);
                return;
            }
            reduced = reducer != null ? Calls.call(reducer, value) : reduce(value);
        }
        if (reduced instanceof PyStr name) {
            globals.save(value, name);
            return;
        }
        try {
            reductions.save(reduced, value);
        } catch (PyError e) {
            throw noted(e, value, "object");
        }
    }

    private Object reduce(Object value) {
        Object method = Attributes.find(value, "__reduce_ex__");
        if (method != null) {
            return Calls.call(method, (long) protocol);
        }
        method = Attributes.find(value, "__reduce__");
        if (method == null) {
            throw PickleModule.picklingError("Can't pickle " + Types.of(value).displayName() + " object");
        }
        return Calls.call(method);
    }

    /** Saves a value as the call of a function. */
    void saveCall(Object value, Object function, Object... arguments) {
        reductions.save(PyTuple.of(function, PyTuple.of(arguments)), value);
    }

    boolean isMemoized(Object value) {
        return options.memo.containsKey(value);
    }

    /** Writes a reference to a value if it was saved before. */
    boolean recall(Object value) {
        Integer index = options.memo.get(value);
        if (index != null) {
            writeIndex(index, PickleOp.GET, PickleOp.BINGET, PickleOp.LONG_BINGET);
        }
        return index != null;
    }

    void memoize(Object value) {
        if (options.fast != 0) {
            return;
        }
        int index = options.memo.size();
        options.memo.put(value, index);
        if (protocol >= 4) {
            out.op(PickleOp.MEMOIZE);
        } else {
            writeIndex(index, PickleOp.PUT, PickleOp.BINPUT, PickleOp.LONG_BINPUT);
        }
    }

    private void writeIndex(int index, int textOp, int shortOp, int longOp) {
        if (protocol == 0) {
            out.line(textOp, Integer.toString(index));
        } else {
            out.op(index < 256 ? shortOp : longOp, index, index < 256 ? 1 : 4);
        }
    }

    private void saveBytes(Object value, byte[] bytes) {
        if (protocol >= 3) {
            boolean small = bytes.length < 256;
            out.counted(small ? PickleOp.SHORT_BINBYTES : PickleOp.BINBYTES, small ? 1 : 4, bytes);
            memoize(value);
        } else if (bytes.length == 0) {
            saveCall(value, PyBytes.TYPE);
        } else {
            PyStr text = PyStr.ofNarrow(new String(bytes, StandardCharsets.ISO_8859_1));
            saveCall(value, Attributes.get(Imports.module("codecs"), "encode"), text, PyStr.intern("latin1"));
        }
    }

    private void saveByteArray(Object value, byte[] bytes) {
        if (protocol >= 5) {
            out.counted(PickleOp.BYTEARRAY8, 8, bytes);
            memoize(value);
        } else if (bytes.length == 0) {
            saveCall(value, PyByteArray.TYPE);
        } else {
            saveCall(value, PyByteArray.TYPE, PyBytes.of(bytes));
        }
    }

    private void saveBuffer(PickleBuffer value) {
        if (protocol < 5) {
            throw PickleModule.picklingError("PickleBuffer can only be pickled with protocol >= 5");
        }
        if (!value.isContiguous()) {
            throw PickleModule.picklingError(
                    "PickleBuffer can not be pickled when pointing to a non-contiguous buffer");
        }
        Buffer buffer = value.buffer();
        if (options.bufferCallback != null && !Convert.truth(Calls.call(options.bufferCallback, value))) {
            out.op(PickleOp.NEXT_BUFFER);
            if (buffer.readOnly) {
                out.op(PickleOp.READONLY_BUFFER);
            }
        } else if (buffer.readOnly) {
            saveBytes(value, buffer.toBytes());
        } else {
            saveByteArray(value, buffer.toBytes());
        }
    }

    private void saveTuple(PyTuple tuple) {
        int size = tuple.size();
        if (size == 0 && protocol > 0) {
            out.op(PickleOp.EMPTY_TUPLE);
            return;
        }
        boolean marked = size > 3 || protocol < 2;
        if (marked) {
            out.op(PickleOp.MARK);
        }
        for (int i = 0; i < size; i++) {
            saveItem(tuple.get(i), tuple, i);
        }
        if (!isMemoized(tuple)) {
            out.op(marked ? PickleOp.TUPLE : PickleOp.TUPLE1 + size - 1);
            if (size > 0) {
                memoize(tuple);
            }
            return;
        }
        // The tuple contains itself, and so has been built on the way.
        if (marked && protocol > 0) {
            out.op(PickleOp.POP_MARK);
        } else {
            for (int i = marked ? -1 : 0; i < size; i++) {
                out.op(PickleOp.POP);
            }
        }
        recall(tuple);
    }

    private void saveMutable(Object value) {
        boolean fast = options.fast != 0;
        if (fast) {
            if (fastPath.size() >= FAST_DEPTH && fastPath.stream().anyMatch(outer -> outer == value)) {
                throw Errors.valueError("fast mode: can't pickle cyclic objects including object type "
                        + Types.name(value) + " at " + Identity.address(value));
            }
            fastPath.add(value);
        }
        boolean list = value instanceof PyList;
        if (protocol == 0) {
            out.op(PickleOp.MARK);
            out.op(list ? PickleOp.LIST : PickleOp.DICT);
        } else {
            out.op(list ? PickleOp.EMPTY_LIST : PickleOp.EMPTY_DICT);
        }
        memoize(value);
        int size = Items.length(value);
        if (size > 0) {
            saveEntries(Iteration.iter(list ? value : Calls.method(value, ITEMS)), value, !list, size > 1);
        }
        if (fast) {
            fastPath.remove(fastPath.size() - 1);
        }
    }

    /** Adds an iterator's items or pairs to the object on the stack. A lone last one is marked only if so asked. */
    void saveEntries(Object iterator, Object owner, boolean pairs, boolean alwaysMark) {
        int index = 0;
        for (Object item = Iteration.next(iterator); item != null; ) {
            Object following = protocol == 0 ? null : Iteration.next(iterator);
            if (protocol == 0 || (following == null && !alwaysMark)) {
                saveEntry(item, owner, pairs, index++);
                out.op(pairs ? PickleOp.SETITEM : PickleOp.APPEND);
                item = protocol == 0 ? Iteration.next(iterator) : null;
                continue;
            }
            out.op(PickleOp.MARK);
            saveEntry(item, owner, pairs, index++);
            for (item = following; item != null && index % BATCH != 0; item = Iteration.next(iterator)) {
                saveEntry(item, owner, pairs, index++);
            }
            out.op(pairs ? PickleOp.SETITEMS : PickleOp.APPENDS);
        }
    }

    private void saveEntry(Object item, Object owner, boolean isPair, int index) {
        if (!isPair) {
            saveItem(item, owner, index);
            return;
        }
        if (!(item instanceof PyTuple pair) || pair.size() != 2) {
            throw Errors.typeError("dict items iterator must return 2-tuples");
        }
        save(pair.get(0));
        try {
            save(pair.get(1));
        } catch (PyError e) {
            throw noted(e, owner, "item " + Convert.repr(pair.get(0)));
        }
    }

    private void saveSet(AnySet set) {
        Object[] elements = set.toArray();
        if (protocol < 4) {
            saveCall(set, set.type(), PyList.wrap(elements));
        } else if (set instanceof PySet) {
            out.op(PickleOp.EMPTY_SET);
            memoize(set);
            for (int start = 0; start < elements.length; start += BATCH) {
                saveElements(set, elements, start, Math.min(start + BATCH, elements.length));
                out.op(PickleOp.ADDITEMS);
                if (set.size() != elements.length) {
                    throw Errors.runtimeError("set changed size during iteration");
                }
            }
        } else {
            saveElements(set, elements, 0, elements.length);
            out.op(isMemoized(set) ? PickleOp.POP_MARK : PickleOp.FROZENSET);
            if (!recall(set)) {
                memoize(set);
            }
        }
    }

    private void saveElements(AnySet set, Object[] elements, int from, int to) {
        out.op(PickleOp.MARK);
        for (int i = from; i < to; i++) {
            savePart(elements[i], set, "element");
        }
    }
}
