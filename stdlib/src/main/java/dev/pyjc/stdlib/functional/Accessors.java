package dev.pyjc.stdlib.functional;

import dev.pyjc.runtime.bind.Constructor;
import dev.pyjc.runtime.bind.Getter;
import dev.pyjc.runtime.bind.Members;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.collection.DictCursor;
import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.object.PyObject;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.ops.Attributes;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.ops.Items;
import dev.pyjc.runtime.ops.ReprGuard;
import dev.pyjc.runtime.text.PyStr;
import java.util.Arrays;
import java.util.StringJoiner;

/** The callables of {@code operator} that take something from their one argument. */
final class Accessors {
    private Accessors() {}

    /** A function of one argument, which is remade from the arguments of its constructor. */
    abstract static class Accessor extends PyObject {
        final Object[] arguments;
        final PyDict keywords;

        Accessor(PyType type, Object[] arguments, PyDict keywords) {
            super(type);
            this.arguments = arguments;
            this.keywords = keywords;
        }

        @Override
        public abstract Object call1(Object target);
    }

    /** The methods that all three types share. */
    static final class Shared {
        private Shared() {}

        @Method
        static Object __call__(Accessor self, Object[] args, PyStr[] names) {
            if (names != null) {
                throw Errors.typeError(self.type().name() + "() takes no keyword arguments");
            }
            if (args.length != 1) {
                throw Errors.typeError(self.type().name() + " expected 1 argument, got " + args.length);
            }
            return self.call1(args[0]);
        }

        @Getter
        static String __text_signature__(Accessor self) {
            return "(obj, /)";
        }

        /** Return state information for pickling. */
        @Method
        static Object __reduce__(Accessor self) {
            if (self.keywords.size() == 0) {
                return PyTuple.of(self.type(), PyTuple.of(self.arguments));
            }
            Object constructor =
                    Calls.applyDict(PyPartial.TYPE, new Object[] {self.type(), self.arguments[0]}, self.keywords);
            return PyTuple.of(constructor, PyTuple.of(Arrays.copyOfRange(self.arguments, 1, self.arguments.length)));
        }

        @Method
        static String __repr__(Accessor self) {
            String name = self.type().fullName();
            if (!ReprGuard.enter(self)) {
                return name + "(...)";
            }
            try {
                StringJoiner text = new StringJoiner(", ", name + "(", ")");
                for (Object argument : self.arguments) {
                    text.add(Convert.repr(argument).toString());
                }
                for (DictCursor entry = self.keywords.cursor(); entry.advance(); ) {
                    text.add(entry.key + "=" + Convert.repr(entry.value));
                }
                return text.toString();
            } finally {
                ReprGuard.leave(self);
            }
        }
    }

    /** Return a callable object that fetches the given item(s) from its operand. */
    @Members({Shared.class})
    static final class ItemGetter extends Accessor {
        static final PyType TYPE = PyType.builtin("operator.itemgetter", ItemGetter.class);

        private ItemGetter(Object[] items) {
            super(TYPE, items, new PyDict());
        }

        @Constructor("item, /, *items")
        static Object create(PyType cls, Object item, Object[] items) {
            return new ItemGetter(Calls.prepend(item, items));
        }

        @Override
        public Object call1(Object target) {
            if (arguments.length == 1) {
                return Items.get(target, arguments[0]);
            }
            Object[] found = new Object[arguments.length];
            for (int i = 0; i < found.length; i++) {
                found[i] = Items.get(target, arguments[i]);
            }
            return PyTuple.of(found);
        }
    }

    /** Return a callable object that fetches the given attribute(s) from its operand. */
    @Members({Shared.class})
    static final class AttributeGetter extends Accessor {
        static final PyType TYPE = PyType.builtin("operator.attrgetter", AttributeGetter.class);

        private final PyStr[][] paths;

        private AttributeGetter(Object[] names) {
            super(TYPE, names, new PyDict());
            paths = new PyStr[names.length][];
            for (int i = 0; i < names.length; i++) {
                if (!(names[i] instanceof PyStr dotted)) {
                    throw Errors.typeError("attribute name must be a string");
                }
                String[] steps = dotted.toString().split("\\.", -1);
                paths[i] = new PyStr[steps.length];
                for (int step = 0; step < steps.length; step++) {
                    paths[i][step] = PyStr.intern(steps[step]);
                }
            }
        }

        @Constructor("attr, /, *attrs")
        static Object create(PyType cls, Object attr, Object[] attrs) {
            return new AttributeGetter(Calls.prepend(attr, attrs));
        }

        private static Object follow(Object target, PyStr[] path) {
            Object value = target;
            for (PyStr name : path) {
                value = Attributes.get(value, name);
            }
            return value;
        }

        @Override
        public Object call1(Object target) {
            if (paths.length == 1) {
                return follow(target, paths[0]);
            }
            Object[] found = new Object[paths.length];
            for (int i = 0; i < found.length; i++) {
                found[i] = follow(target, paths[i]);
            }
            return PyTuple.of(found);
        }
    }

    /** Return a callable object that calls the given method on its operand. */
    @Members({Shared.class})
    static final class MethodCaller extends Accessor {
        static final PyType TYPE = PyType.builtin("operator.methodcaller", MethodCaller.class);

        private MethodCaller(Object[] arguments, PyDict keywords) {
            super(TYPE, arguments, keywords);
        }

        @Constructor("name, /, *args, **kwargs")
        static Object create(PyType cls, Object name, Object[] args, PyDict kwargs) {
            if (!(name instanceof PyStr)) {
                throw Errors.typeError("method name must be a string");
            }
            return new MethodCaller(Calls.prepend(name, args), kwargs);
        }

        @Override
        public Object call1(Object target) {
            Object method = Attributes.get(target, (PyStr) arguments[0]);
            return Calls.applyDict(method, Arrays.copyOfRange(arguments, 1, arguments.length), keywords);
        }
    }
}
