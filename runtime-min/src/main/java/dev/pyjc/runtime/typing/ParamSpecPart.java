package dev.pyjc.runtime.typing;

import dev.pyjc.runtime.bind.Constructor;
import dev.pyjc.runtime.bind.Field;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.bind.RichCompare;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyObject;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.ops.CompareOp;
import dev.pyjc.runtime.ops.Comparisons;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.text.PyStr;

/** The positional or the keyword half of a ParamSpec: P.args or P.kwargs. */
public final class ParamSpecPart extends PyObject {
    public static final PyType ARGS = PyType.builtin("typing.ParamSpecArgs", ParamSpecPart.class)
            .weakReferable()
            .unhashable();
    public static final PyType KWARGS = PyType.builtin("typing.ParamSpecKwargs", ParamSpecPart.class)
            .weakReferable()
            .unhashable();

    @Field("__origin__")
    final Object origin;

    ParamSpecPart(PyType type, Object origin) {
        super(type);
        this.origin = origin;
    }

    @Constructor("origin")
    static Object create(PyType cls, Object origin) {
        return new ParamSpecPart(cls, origin);
    }

    @Method
    String __repr__() {
        PyStr owner = origin instanceof PyParamSpec spec ? spec.name : Convert.repr(origin);
        return owner + (type() == ARGS ? ".args" : ".kwargs");
    }

    @RichCompare
    Object compare(CompareOp op, Object other) {
        return other instanceof ParamSpecPart that
                        && that.type() == type()
                        && (op == CompareOp.EQ || op == CompareOp.NE)
                ? Comparisons.compare(op, origin, that.origin)
                : Py.NOT_IMPLEMENTED;
    }

    @Method
    Object __mro_entries__(Object bases) {
        throw Errors.typeError("Cannot subclass an instance of " + type().name());
    }
}
