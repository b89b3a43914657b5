package dev.pyjc.runtime.hot.rewrite;

import dev.pyjc.runtime.classfile.Member;
import java.lang.reflect.Method;
import java.util.HashMap;
import java.util.Map;

/** A static method that specialised code calls. Its class has no other of the same name. */
final class Helper {
    private static final Map<Class<?>, Map<String, Object>> KNOWN = new HashMap<>();

    final Member member;
    final Class<?>[] parameters;
    final Class<?> result;

    private Helper(Method method) {
        parameters = method.getParameterTypes();
        result = method.getReturnType();
        StringBuilder descriptor = new StringBuilder("(");
        for (Class<?> parameter : parameters) {
            descriptor.append(parameter.descriptorString());
        }
        member = new Member(
                method.getDeclaringClass(),
                method.getName(),
                descriptor.append(')').append(result.descriptorString()).toString());
    }

    /** Only the thread that holds the lock of {@link Specializer} calls this. */
    static Helper of(Class<?> owner, String name) {
        Map<String, Object> methods = KNOWN.get(owner);
        if (methods == null) {
            methods = new HashMap<>();
            for (Method method : owner.getDeclaredMethods()) {
                methods.put(method.getName(), method);
            }
            KNOWN.put(owner, methods);
        }
        if (methods.get(name) instanceof Method method) {
            methods.put(name, new Helper(method));
        }
        if (methods.get(name) instanceof Helper helper) {
            return helper;
        }
        throw new IllegalStateException(owner.getName() + " has no method " + name);
    }
}
