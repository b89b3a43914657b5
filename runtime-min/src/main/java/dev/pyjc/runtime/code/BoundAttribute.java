package dev.pyjc.runtime.code;

import dev.pyjc.runtime.object.PyObject;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.text.PyStr;

/** An attribute that is already bound, standing in for a method: it drops the receiver that it is given. */
public final class BoundAttribute extends PyObject {
    public final Object value;

    public BoundAttribute(Object value) {
        super(PyType.OBJECT);
        this.value = value;
    }

    @Override
    public Object call(Object[] args, PyStr[] names) {
        return Calls.apply(value, Calls.slice(args, 1, args.length), names);
    }

    @Override
    public Object call2(Object receiver, Object first) {
        return Calls.call(value, first);
    }

    @Override
    public Object call3(Object receiver, Object first, Object second) {
        return Calls.call(value, first, second);
    }
}
