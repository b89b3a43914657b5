package dev.pyjc.runtime.object;

import dev.pyjc.runtime.bind.Binding;
import dev.pyjc.runtime.bind.Members;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.jit.Forwarders;
import dev.pyjc.runtime.text.PyStr;

/** An attribute that Java code computes or stores. */
@Members({NativeMemberAttributes.class, DataMemberMethods.class})
public final class PyGetSet extends PyObject implements NativeMember {
    public static final PyType TYPE = PyType.builtin("getset_descriptor", PyGetSet.class);

    private final PyType owner;
    private final PyStr name;
    private final Binding binding;
    private final int getter;
    private Binding reader;
    private int reads;
    private Binding setterBinding;
    private int setter;
    private boolean deletable;

    /** A {@code stored} attribute shows as a member descriptor, as CPython's struct fields do. */
    public PyGetSet(PyType owner, PyStr name, Binding binding, int getter, boolean stored) {
        super(stored ? PySlotDescriptor.TYPE : TYPE);
        this.owner = owner;
        this.name = name;
        this.binding = binding;
        this.reader = binding;
        this.getter = getter;
    }

    /** Makes the attribute writable, while its type's dict is being built. */
    public void attachSetter(Binding declaredBy, int member, boolean allowsDelete) {
        setterBinding = declaredBy;
        setter = member;
        deletable = allowsDelete;
    }

    @Override
    public PyType owner() {
        return owner;
    }

    @Override
    public PyStr name() {
        return name;
    }

    Object docstring() {
        return binding.docstring(getter);
    }

    @Override
    public Object bind(Object instance, PyType cls) {
        if (instance == null) {
            return this;
        }
        Descriptors.checkInstance(name, owner, instance);
        if (reads <= Forwarders.THRESHOLD && ++reads > Forwarders.THRESHOLD) {
            reader = binding.narrowTo(getter, false);
        }
        return reader.invoke(getter, instance, null, null, null);
    }

    @Override
    public void assign(Object instance, Object value) {
        Descriptors.checkInstance(name, owner, instance);
        if (setterBinding == null) {
            throw Errors.attributeError(
                    type() == TYPE
                            ? "attribute '" + name + "' of '" + owner.fullName() + "' objects is not writable"
                            : "readonly attribute");
        }
        if (value == null && !deletable) {
            throw Errors.typeError("cannot delete '" + name + "' attribute of '" + owner.fullName() + "' objects");
        }
        setterBinding.invoke(setter, instance, value, null, null);
    }
}
