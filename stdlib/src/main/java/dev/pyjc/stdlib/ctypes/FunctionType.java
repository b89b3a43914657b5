package dev.pyjc.stdlib.ctypes;

import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.Exc;
import dev.pyjc.runtime.error.PyError;
import dev.pyjc.runtime.number.Ints;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.ops.Attributes;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.ops.Iteration;
import dev.pyjc.runtime.text.PyStr;
import java.lang.ref.Reference;

/** Metatype for C function pointers. */
final class FunctionType {
    static final PyType TYPE = CTypeMethods.family("PyCFuncPtrType", FunctionType.class);

    private FunctionType() {}

    @Method
    static void __init__(PyType self, Object[] args, PyStr[] names) {
        if (CType.isRoot(self)) {
            return;
        }
        if (!(Attributes.find(self, "_flags_") instanceof Long)) {
            throw Errors.typeError("class must define _flags_ which must be an integer");
        }
        CType.ofAddresses(self, CType.Kind.FUNCTION).install().format = "X{}";
        self.define(PyStr.intern("argtypes"), Py.noneIfNull(Attributes.find(self, "_argtypes_")));
        self.define(PyStr.intern("restype"), Py.noneIfNull(Attributes.find(self, "_restype_")));
    }

    /** A pointer to a Python callback, or to one of the memory functions that ctypes is built on. */
    static final class Instances {
        static final PyType TYPE = CData.family("FunctionValue", Instances.class);

        private Instances() {}

        @Method("target=?, paramflags=?, /")
        static void __init__(CData self, Object target, Object parameterFlags) {
            if (target instanceof PyTuple export && export.size() == 2) {
                throw Errors.attributeError(CtypesModule.undefinedSymbol(export.get(0)));
            }
            if (target == null) {
                return;
            }
            if (Ints.unwrap(target) != null) {
                self.place.block().writePointer(self.place.offset(), Scalars.truncate(target));
            } else if (Calls.isCallable(target)) {
                self.place.block().writePointer(self.place.offset(), Block.holding(target));
            } else {
                throw Errors.typeError("argument must be callable or integer function address");
            }
        }

        @Method
        static boolean __bool__(CData self) {
            return self.place.readPointer() != 0;
        }

        @Method("*args")
        static Object __call__(CData self, Object[] args) {
            Object declared = Attributes.get(self, "argtypes");
            Object[] types = declared == Py.NONE ? Py.NO_ARGS : Iteration.toArray(declared);
            if (args.length < types.length) {
                throw Errors.typeError("this function takes at least " + types.length + " argument"
                        + (types.length == 1 ? "" : "s") + " (" + args.length + " given)");
            }
            long address = self.place.readPointer();
            MemoryFunction builtin = MemoryFunction.at(address);
            if (builtin != null) {
                return builtin.call(args);
            }
            Block block = AddressSpace.current().find(address);
            if (block == null || block.payload == null) {
                throw Errors.of(
                        Exc.OSError,
                        "cannot call the function at 0x" + Long.toHexString(address) + ": "
                                + CtypesModule.NO_NATIVE_CODE);
            }
            Object result = Calls.apply(block.payload, arguments(types, args));
            Object resultType = Attributes.get(self, "restype");
            result = resultType == Py.NONE ? Py.NONE : pass(CType.of(resultType), result);
            Object check = Attributes.find(self, "errcheck");
            return check == null ? result : Calls.call(check, result, self, PyTuple.of(args));
        }

        private static Object[] arguments(Object[] types, Object[] args) {
            Object[] passed = new Object[types.length];
            for (int i = 0; i < types.length; i++) {
                try {
                    passed[i] = pass(CType.of(types[i]), Calls.method(types[i], "from_param", args[i]));
                } catch (PyError error) {
                    throw CtypesModule.argumentError(i, error);
                }
            }
            return passed;
        }

        /** What the other side of a call receives for a value. */
        private static Object pass(CType type, Object value) {
            CData copy = CData.allocate(type);
            if (type.isAddress() && type.code != 'O') {
                Place target = MemoryFunction.pointee(value);
                copy.place.block().writePointer(0, target == null ? MemoryFunction.number(value) : target.address());
                Reference.reachabilityFence(target);
            } else {
                Cells.write(type, copy.place, value);
            }
            return type.isFundamental() ? Scalars.read(type, copy.place) : copy;
        }
    }
}
