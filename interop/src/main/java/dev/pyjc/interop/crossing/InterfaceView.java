package dev.pyjc.interop.crossing;

import dev.pyjc.runtime.object.Py;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Implements a Java interface on a Python object. */
final class InterfaceView implements InvocationHandler, Held {
    private final Border border = Border.current();
    private final Object target;

    /** From Java arguments to a Java result, for each method that Python implements. */
    private final Map<Method, Function<Object[], Object>> bodies;

    private InterfaceView(Object target, Map<Method, Function<Object[], Object>> bodies) {
        this.target = target;
        this.bodies = bodies;
    }

    static Object create(Class<?> type, Object target, Map<Method, Function<Object[], Object>> bodies) {
        return Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, new InterfaceView(target, bodies));
    }

    static List<Method> abstractMethods(Class<?> type) {
        return Arrays.stream(type.getMethods())
                .filter(method -> Modifier.isAbstract(method.getModifiers()) && !isOfObject(method))
                .toList();
    }

    static boolean isOfObject(Method method) {
        return switch (method.getName()) {
            case "equals" -> Arrays.equals(method.getParameterTypes(), new Class<?>[] {Object.class});
            case "hashCode", "toString" -> method.getParameterCount() == 0;
            default -> false;
        };
    }

    @Override
    public Object invoke(Object proxy, Method method, Object[] args) throws Throwable {
        Object[] arguments = args == null ? Py.NO_ARGS : args;
        Function<Object[], Object> body = bodies.get(method);
        if (body != null) {
            return border.inPython(() -> body.apply(arguments));
        }
        Class<?> owner = method.getDeclaringClass();
        if (owner == Object.class) {
            return switch (method.getName()) {
                case "equals" ->
                    Values.heldBy(arguments[0]) instanceof InterfaceView view && view.target.equals(target);
                case "hashCode" -> target.hashCode();
                default -> border.handle(target).toString();
            };
        }
        if (Modifier.isPublic(owner.getModifiers())) {
            return InvocationHandler.invokeDefault(proxy, method, arguments);
        }
        return MethodHandles.privateLookupIn(owner, MethodHandles.lookup())
                .unreflectSpecial(method, owner)
                .asFixedArity()
                .bindTo(proxy)
                .invokeWithArguments(arguments);
    }

    @Override
    public Border border() {
        return border;
    }

    @Override
    public Object python() {
        return target;
    }
}
