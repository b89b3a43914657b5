package dev.pyjc.runtime.code;

import dev.pyjc.runtime.bind.Constructor;
import dev.pyjc.runtime.bind.Field;
import dev.pyjc.runtime.bind.Getter;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.bind.Setter;
import dev.pyjc.runtime.collection.PyList;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyObject;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.object.Shape;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.text.PyStr;

/** One step on the way from where an exception was caught to where it was raised. */
public final class PyTraceback extends PyObject {
    public static final PyType TYPE = PyType.builtin("traceback", PyTraceback.class);

    private static final Shape SHAPE = TYPE.rootShape();

    private static final int LINE_UNKNOWN = -1;

    @Field("tb_frame")
    public final PyFrame frame;

    public PyTraceback next;
    private final int offset;
    private int line = LINE_UNKNOWN;

    PyTraceback(PyTraceback next, PyFrame frame, int site) {
        this(next, frame, 2 * site, LINE_UNKNOWN);
    }

    private PyTraceback(PyTraceback next, PyFrame frame, int offset, int line) {
        super(SHAPE);
        this.next = next;
        this.frame = frame;
        this.offset = offset;
        this.line = line;
    }

    /** Returns a traceback of one step: the operation that a frame is running. */
    public static PyTraceback at(PyFrame frame) {
        return new PyTraceback(null, frame, frame.f_lasti(), LINE_UNKNOWN);
    }

    @Constructor("tb_next, tb_frame, tb_lasti, tb_lineno")
    static Object create(PyType cls, Object next, PyFrame frame, int offset, int line) {
        return new PyTraceback(checked(next), frame, offset, line);
    }

    private static PyTraceback checked(Object next) {
        if (next != Py.NONE && !(next instanceof PyTraceback)) {
            throw Errors.typeError("expected traceback object or None, got '" + Types.name(next) + "'");
        }
        return (PyTraceback) Py.nullIfNone(next);
    }

    @Getter("tb_lineno")
    public int line() {
        if (line == LINE_UNKNOWN) {
            line = frame.code().lineOf(offset / 2);
        }
        return line;
    }

    @Getter
    int tb_lasti() {
        return offset;
    }

    @Getter
    Object tb_next() {
        return next;
    }

    @Setter(value = "tb_next", deletable = true)
    void setNext(Object value) {
        if (value == null) {
            throw Errors.typeError("can't delete tb_next attribute");
        }
        for (PyTraceback later = checked(value); later != null; later = later.next) {
            if (later == this) {
                throw Errors.valueError("traceback loop detected");
            }
        }
        next = checked(value);
    }

    @Method
    Object __dir__() {
        return PyList.wrap(
                new Object[] {PyStr.of("tb_frame"), PyStr.of("tb_next"), PyStr.of("tb_lasti"), PyStr.of("tb_lineno")});
    }
}
