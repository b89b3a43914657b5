package dev.pyjc.runtime.object;

import dev.pyjc.runtime.bind.Members;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.text.PyStr;

/** An attribute with a fixed place in each instance, such as one named in __slots__. */
@Members({NativeMemberAttributes.class, DataMemberMethods.class})
public final class PySlotDescriptor extends PyObject implements NativeMember {
    public static final PyType TYPE = PyType.builtin("member_descriptor", PySlotDescriptor.class);

    final PyType owner;
    final int index;
    private final PyStr name;

    public PySlotDescriptor(PyType owner, PyStr name, int index) {
        super(TYPE);
        this.owner = owner;
        this.name = name;
        this.index = index;
    }

    @Override
    public PyType owner() {
        return owner;
    }

    @Override
    public PyStr name() {
        return name;
    }

    @Override
    public Object bind(Object instance, PyType cls) {
        if (instance == null) {
            return this;
        }
        Descriptors.checkInstance(name, owner, instance);
        Object value = InstanceStorage.read((PyObject) instance, index);
        if (value == null) {
            throw Errors.attributeError(
                    "'" + Types.of(instance).displayName() + "' object has no attribute '" + name + "'");
        }
        return value;
    }

    @Override
    public void assign(Object instance, Object value) {
        Descriptors.checkInstance(name, owner, instance);
        if (value == null && InstanceStorage.read((PyObject) instance, index) == null) {
            throw Errors.attributeError(name.toString());
        }
        InstanceStorage.write((PyObject) instance, index, value);
    }
}
