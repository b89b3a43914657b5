package dev.pyjc.runtime.bind;

import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.object.NativeConstructor;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyBuiltinFunction;
import dev.pyjc.runtime.object.PyClassMethodDescriptor;
import dev.pyjc.runtime.object.PyGetSet;
import dev.pyjc.runtime.object.PyMethodDescriptor;
import dev.pyjc.runtime.object.PyModule;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.text.PyStr;
import dev.pyjc.runtime.type.PyStaticMethod;

/** Fills the dict of a built-in type or native module from a {@link Binding} and its parts. */
public final class MemberTable {
    private static final char METHOD = 'm';
    private static final char CLASS_METHOD = 'c';
    private static final char STATIC_METHOD = 's';
    private static final char CONSTRUCTOR = 'n';
    private static final char FUNCTION = 'f';
    private static final char GETTER = 'g';
    private static final char FIELD = 'v';
    private static final char SETTER = 'w';
    private static final char DELETING_SETTER = 'd';
    private static final char CONSTANT = 'k';
    private static final char INIT = 'i';

    private final PyDict dict;
    private final PyType type;
    private final PyModule module;
    private final String moduleName;
    private final Object state;

    private MemberTable(PyDict dict, PyType type, PyModule module, String moduleName, Object state) {
        this.dict = dict;
        this.type = type;
        this.module = module;
        this.moduleName = moduleName;
        this.state = state;
    }

    /** Adds the members that a class declares for a type. */
    public static void fill(PyType type, PyDict dict, Binding binding) {
        new MemberTable(dict, type, null, null, null).add(binding);
    }

    /** Adds the members of a native module, with a new instance of its class as their state. */
    public static void fill(PyModule module, String name, Binding binding) {
        new MemberTable(module.dict(), null, module, name, binding.newState()).add(binding);
    }

    /** The processor lists setters after getters, and initialisers last. */
    private void add(Binding binding) {
        for (Binding part : binding.parts()) {
            add(part);
        }
        String members = binding.members();
        for (int start = 0, member = 0; start < members.length(); member++) {
            int space = members.indexOf(' ', start);
            int end = members.indexOf('\n', space);
            PyStr name = PyStr.intern(members.substring(start + 1, space));
            add(binding, member, members.charAt(start), name, members.substring(space + 1, end));
            start = end + 1;
        }
    }

    private void add(Binding binding, int member, char kind, PyStr name, String layout) {
        switch (kind) {
            case GETTER, FIELD -> dict.put(name, new PyGetSet(type, name, binding, member, kind == FIELD));
            case SETTER, DELETING_SETTER -> ((PyGetSet) dict.get(name)).attachSetter(binding, member, kind != SETTER);
            case CONSTANT -> dict.put(name, binding.invoke(member, null, null, null, null));
            case INIT -> binding.invoke(member, state, module == null ? dict : module, null, null);
            default ->
                dict.put(name, callable(kind, new NativeFunction(binding, member, name, layout, type, moduleName)));
        }
    }

    private Object callable(char kind, NativeFunction function) {
        return switch (kind) {
            case METHOD -> new PyMethodDescriptor(function);
            case CLASS_METHOD -> new PyClassMethodDescriptor(function);
            case STATIC_METHOD -> new PyStaticMethod(new PyBuiltinFunction(function, null, Py.NONE, Py.NONE));
            case CONSTRUCTOR -> new NativeConstructor(function);
            case FUNCTION -> new PyBuiltinFunction(function, state, module, PyStr.intern(moduleName));
            default -> throw new IllegalStateException("unknown kind of member: " + kind);
        };
    }
}
