package dev.pyjc.runtime.object;

import dev.pyjc.runtime.bind.Getter;
import dev.pyjc.runtime.bind.Method;

/** The attributes that all descriptors written in Java have in common. */
final class NativeMemberAttributes {
    private NativeMemberAttributes() {}

    @Getter
    static Object __name__(NativeMember self) {
        return self.name();
    }

    @Getter
    static String __qualname__(NativeMember self) {
        return self.owner().qualifiedName() + "." + self.name();
    }

    @Getter
    static Object __objclass__(NativeMember self) {
        return self.owner();
    }

    @Method
    static Object __reduce__(NativeMember self) {
        return Descriptors.reduceToGetattr(self.owner(), self.name());
    }

    @Method("instance, owner=None, /")
    static Object __get__(PyObject self, Object instance, Object owner) {
        Object target = Descriptors.instanceOf(instance, owner);
        if (self instanceof PyClassMethodDescriptor method && owner != Py.NONE && !(owner instanceof PyType)) {
            throw method.needsType(owner);
        }
        return self.bind(target, owner instanceof PyType cls ? cls : Types.of(instance));
    }

    @Method
    static String __repr__(NativeMember self) {
        String kind =
                switch (Types.name(self)) {
                    case "wrapper_descriptor" -> "slot wrapper";
                    case "member_descriptor" -> "member";
                    case "getset_descriptor" -> "attribute";
                    default -> "method";
                };
        return "<" + kind + " '" + self.name() + "' of '" + self.owner().fullName() + "' objects>";
    }
}
