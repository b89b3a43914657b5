package dev.pyjc.interop.members;

import dev.pyjc.interop.types.JavaType;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.collection.PyList;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.ops.Iteration;
import dev.pyjc.runtime.text.PyStr;

/** What makes a Java record immutable and usable in patterns. */
public final class RecordMethods {
    public static final PyType TYPE =
            PyType.builtin("jvm.JavaRecord", RecordMethods.class).subclassable();

    /** Put before a component's name, it names the attribute that holds its value. */
    private static final String VALUE_PREFIX = "_";

    private RecordMethods() {}

    /** The accessors are methods, so patterns go through attributes of their own. */
    static void addComponents(JavaType type) {
        PyList names = new PyList();
        PyDict aliases = new PyDict();
        for (java.lang.reflect.RecordComponent component : type.javaClass.getRecordComponents()) {
            BeanProperty value = new BeanProperty(VALUE_PREFIX + component.getName());
            value.getter = component.getName();
            type.dict().putString(VALUE_PREFIX + component.getName(), value);
            names.append(PyStr.intern(VALUE_PREFIX + component.getName()));
            aliases.putString(
                    JavaMembers.spelling(component.getName()), PyStr.intern(VALUE_PREFIX + component.getName()));
        }
        type.dict().putString("__match_aliases__", aliases);
        type.dict().putString("__match_args__", Iteration.toTuple(names));
    }

    @Method
    static void __setattr__(Object self, PyStr name, Object value) {
        throw Errors.attributeError("cannot assign to '" + name + "': " + Types.name(self)
                + " is a Java record, which is immutable; create a new one instead");
    }
}
