package dev.pyjc.runtime.typing;

import dev.pyjc.runtime.bind.Coerce;
import dev.pyjc.runtime.bind.Constructor;
import dev.pyjc.runtime.bind.Field;
import dev.pyjc.runtime.bind.Init;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyObject;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.text.PyStr;

/** One field of a t-string: its value, its source text, and how it asks to be formatted. */
final class PyInterpolation extends PyObject {
    static final PyType TYPE = PyType.builtin("string.templatelib.Interpolation", PyInterpolation.class)
            .generic();

    @Field
    final Object value;

    @Field
    final PyStr expression;

    @Field
    final Object conversion;

    @Field("format_spec")
    final PyStr formatSpec;

    PyInterpolation(Object value, PyStr expression, Object conversion, PyStr formatSpec) {
        super(TYPE);
        this.value = value;
        this.expression = expression;
        this.conversion = conversion;
        this.formatSpec = formatSpec;
    }

    @Constructor("value, expression='', conversion=None, format_spec=''")
    static Object create(PyType cls, Object value, PyStr expression, Object conversion, PyStr formatSpec) {
        if (conversion != Py.NONE) {
            String letter = Coerce.str(conversion, "Interpolation() argument 'conversion'")
                    .toString();
            if (letter.length() != 1 || !"sra".contains(letter)) {
                throw Errors.valueError("Interpolation() argument 'conversion' must be one of 's', 'a' or 'r'");
            }
        }
        return new PyInterpolation(value, expression, conversion, formatSpec);
    }

    @Init
    static void init(PyDict members) {
        members.putString(
                "__match_args__",
                PyTuple.of(
                        PyStr.intern("value"),
                        PyStr.intern("expression"),
                        PyStr.intern("conversion"),
                        PyStr.intern("format_spec")));
    }

    private PyTuple parts() {
        return PyTuple.of(value, expression, conversion, formatSpec);
    }

    @Method
    Object __repr__() {
        return PyStr.of(TYPE.name()).concat(Convert.repr(parts()));
    }

    @Method
    Object __reduce__() {
        return PyTuple.of(TYPE, parts());
    }
}
