package dev.pyjc.runtime.typing;

import dev.pyjc.runtime.bind.Constructor;
import dev.pyjc.runtime.bind.Field;
import dev.pyjc.runtime.bind.Getter;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.object.PyObject;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.object.TypeFlags;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.text.PyStr;

/** What a type statement makes: a name for a type, whose value is computed on first use. */
public final class PyTypeAlias extends PyObject {
    public static final PyType TYPE =
            PyType.builtin("typing.TypeAliasType", PyTypeAlias.class).with(TypeFlags.KEYED);

    @Field("__name__")
    final PyStr name;

    private final Object module = TypingCalls.callerModule();
    private final PyTuple typeParameters;
    private final Deferred value;

    PyTypeAlias(PyStr name, PyTuple typeParameters, Deferred value) {
        super(TYPE);
        this.name = name;
        this.typeParameters = typeParameters == null ? PyTuple.EMPTY : typeParameters;
        this.value = value;
    }

    @Constructor("name, value, *, type_params=()")
    static Object create(PyType cls, PyStr name, Object value, Object typeParameters) {
        if (!(typeParameters instanceof PyTuple parameters)) {
            throw Errors.typeError("type_params must be a tuple");
        }
        boolean defaultSeen = false;
        for (Object parameter : parameters.items()) {
            if (!(parameter instanceof TypeVariable variable)) {
                throw Errors.typeError("Expected a type param, got " + Convert.repr(parameter));
            }
            if (defaultSeen && !variable.defaultValue.isGiven()) {
                throw Errors.typeError(
                        "non-default type parameter '" + Convert.repr(parameter) + "' follows default type parameter");
            }
            defaultSeen = variable.defaultValue.isGiven();
        }
        return new PyTypeAlias(name, parameters, Deferred.of(value));
    }

    @Getter
    Object __module__() {
        return module;
    }

    @Getter
    Object __value__() {
        return value.valueOr(null);
    }

    @Getter("evaluate_value")
    Object evaluateValue() {
        return value.evaluator();
    }

    @Getter
    Object __type_params__() {
        return typeParameters;
    }

    @Getter
    Object __parameters__() {
        return TypingCalls.asArguments(typeParameters);
    }

    @Method
    Object __repr__() {
        return name;
    }

    @Method
    Object __reduce__() {
        return name;
    }

    @Method
    Object __getitem__(Object arguments) {
        if (typeParameters.size() == 0) {
            throw Errors.typeError("Only generic type aliases are subscriptable");
        }
        return GenericAlias.of(this, arguments);
    }

    @Method
    Object __iter__() {
        return TypingCalls.unpackingIterator(this);
    }

    @Method
    Object __or__(Object other) {
        return UnionType.or(this, other);
    }

    @Method
    Object __ror__(Object other) {
        return UnionType.or(other, this);
    }
}
