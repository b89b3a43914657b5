package dev.pyjc.interop.hosting;

import dev.pyjc.api.VariableResolver;
import dev.pyjc.interop.crossing.Border;
import dev.pyjc.interop.crossing.Values;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyObject;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.ops.Attributes;
import dev.pyjc.runtime.ops.Iteration;
import dev.pyjc.runtime.system.Interpreter;
import dev.pyjc.runtime.text.PyStr;

/** The built-ins of a scope in which the host supplies variables. The host is asked first. */
final class LateVariables extends PyObject {
    static final PyType TYPE = PyType.builtin("jvm.LateVariables", LateVariables.class);

    volatile VariableResolver resolver;
    private final Border border = Border.current();
    private final PyDict builtins = Interpreter.current().builtins.dict();

    LateVariables(VariableResolver resolver) {
        super(TYPE);
        this.resolver = resolver;
    }

    private Object find(Object key) {
        if (key instanceof PyStr && !HostedNamespace.isSpecial(key.toString())) {
            Object value = border.inJava(() -> resolver.resolve(key.toString()));
            if (value != null) {
                return value == VariableResolver.NONE ? Py.NONE : Values.share(value);
            }
        }
        return builtins.get(key);
    }

    @Method
    Object __getitem__(Object key) {
        Object value = find(key);
        if (value == null) {
            throw Errors.keyError(key);
        }
        return value;
    }

    @Method
    boolean __contains__(Object key) {
        return find(key) != null;
    }

    /** Gives only the true built-ins, since the host's names are not known. */
    @Method
    Object __iter__() {
        return Iteration.iter(builtins);
    }

    /** Gives a built-in, as the module does that usually stands here. */
    @Method
    Object __getattr__(PyStr name) {
        return Attributes.get(Interpreter.current().builtins, name);
    }
}
