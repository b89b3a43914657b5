package dev.pyjc.runtime.object;

import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.PyAttributeError;
import dev.pyjc.runtime.error.PyError;
import dev.pyjc.runtime.ops.Attributes;
import dev.pyjc.runtime.text.PyStr;

/** The AttributeErrors of attribute access, with the {@code name} and {@code obj} that suggestions are made from. */
public final class AttributeErrors {
    private AttributeErrors() {}

    public static PyError missing(Object target, PyStr name) {
        if (target instanceof PyType cls) {
            return Errors.attributeError(
                    "type object '" + cls.fullName() + "' has no attribute '" + name + "'", target, name);
        }
        return Errors.attributeError(Attributes.access(target, name).complaint(), target, name);
    }

    static PyError notWritable(Object target, PyStr name, boolean onClass) {
        String subject = "'" + Types.name(target) + "' object";
        if (onClass) {
            return Errors.attributeError(subject + " attribute '" + name + "' is read-only");
        }
        boolean plain = Types.of(target).slot(Slot.SETATTR) == PyType.OBJECT.slot(Slot.SETATTR);
        String reason = plain ? " and no __dict__ for setting new attributes" : "";
        return Errors.attributeError(subject + " has no attribute '" + name + "'" + reason, target, name);
    }

    /** Records what was looked up, unless the error already tells. */
    public static PyError withContext(PyError error, Object target, PyStr name) {
        if (error.value instanceof PyAttributeError details && details.name == null && details.obj == null) {
            details.name = name;
            details.obj = target;
        }
        return error;
    }
}
