package dev.pyjc.stdlib.pickle;

import dev.pyjc.runtime.collection.DictCursor;
import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.collection.PyList;
import dev.pyjc.runtime.collection.PySet;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.PyError;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.ops.Attributes;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.ops.Items;
import dev.pyjc.runtime.text.PyStr;

/** Creates and fills objects for the unpickling machine. Operands come in the order in which they leave its stack. */
final class PickleBuilding {
    private PickleBuilding() {}

    static void append(Object[] items, Object target) {
        if (items.length == 0) {
            return;
        }
        if (Types.of(target) == PyList.TYPE) {
            ((PyList) target).extend(PyTuple.of(items));
            return;
        }
        Object extend = Attributes.find(target, "extend");
        if (extend != null) {
            Calls.call(extend, PyList.wrap(items));
            return;
        }
        for (Object item : items) {
            Calls.method(target, "append", item);
        }
    }

    static Object setItems(Object[] items, Object target, String opcode) {
        if (items.length % 2 != 0) {
            throw PickleModule.unpicklingError("odd number of items for " + opcode);
        }
        for (int i = 0; i < items.length; i += 2) {
            Items.set(target, items[i], items[i + 1]);
        }
        return target;
    }

    static void addAll(Object[] items, Object target) {
        for (Object item : items) {
            if (target instanceof PySet set) {
                set.add(item);
            } else {
                Calls.method(target, "add", item);
            }
        }
    }

    static Object call(Object[] operands) {
        if (!(operands[1] instanceof PyTuple arguments)) {
            throw Errors.typeError("argument list must be a tuple");
        }
        return Calls.apply(operands[0], arguments.items().clone());
    }

    private static PyError wrongOperand(String opcode, String operand, String expected, Object actual) {
        return PickleModule.unpicklingError(
                opcode + " " + operand + " argument must be a " + expected + ", not " + Types.name(actual));
    }

    static Object allocate(Object[] operands, String opcode) {
        if (!(operands[0] instanceof PyType cls)) {
            throw wrongOperand(opcode, "class", "type", operands[0]);
        }
        if (!(operands[1] instanceof PyTuple arguments)) {
            throw wrongOperand(opcode, "args", "tuple", operands[1]);
        }
        Object allocator = Attributes.get(cls, "__new__");
        if (operands.length == 2) {
            return Calls.apply(allocator, Calls.prepend(cls, arguments.items()));
        }
        if (!(operands[2] instanceof PyDict keywords)) {
            throw wrongOperand(opcode, "kwargs", "dict", operands[2]);
        }
        return Calls.applyDict(allocator, Calls.prepend(cls, arguments.items()), keywords);
    }

    /** Makes an instance of a classic class of Python 2. */
    static Object instantiate(Object[] arguments, Object cls) {
        if (arguments.length == 0 && cls instanceof PyType && Attributes.find(cls, "__getinitargs__") == null) {
            return Calls.call(Attributes.get(cls, "__new__"), cls);
        }
        return Calls.apply(cls, arguments);
    }

    static void setState(Object state, Object target) {
        Object setter = Attributes.find(target, "__setstate__");
        if (setter != null) {
            Calls.call(setter, state);
            return;
        }
        PyTuple pair = state instanceof PyTuple parts && parts.size() == 2 ? parts : null;
        Object attributes = pair == null ? state : pair.get(0);
        if (attributes != Py.NONE) {
            DictCursor entry = entries(attributes, "state");
            Object dict = Attributes.get(target, "__dict__");
            while (entry.advance()) {
                Items.set(
                        dict,
                        Types.of(entry.key) == PyStr.TYPE ? ((PyStr) entry.key).intern() : entry.key,
                        entry.value);
            }
        }
        if (pair != null) {
            for (DictCursor entry = entries(pair.get(1), "slot state"); entry.advance(); ) {
                Attributes.set(target, Attributes.name(entry.key), entry.value);
            }
        }
    }

    private static DictCursor entries(Object state, String role) {
        if (state instanceof PyDict dict) {
            return dict.cursor();
        }
        throw PickleModule.unpicklingError(role + " is not a dictionary");
    }
}
