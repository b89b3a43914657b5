package dev.pyjc.interop.values;

import dev.pyjc.interop.types.Generics;
import dev.pyjc.runtime.code.PyFunction;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyMethod;
import dev.pyjc.runtime.ops.Attributes;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.system.Concurrency;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/** A Python callable as a functional interface. */
final class Callbacks implements InvocationHandler {
    private static final int MANY = 255;
    private static final Map<Arity, Arity> ARITIES = new ConcurrentHashMap<>();

    private static final ClassValue<Optional<Method>> SINGLE_METHODS = new ClassValue<>() {
        @Override
        protected Optional<Method> computeValue(Class<?> type) {
            List<Method> open = Arrays.stream(type.getMethods())
                    .filter(method -> Modifier.isAbstract(method.getModifiers()) && !isOfObject(method))
                    .toList();
            boolean single = open.stream()
                            .map(method -> method.getName() + method.getParameterCount())
                            .distinct()
                            .count()
                    == 1;
            return single && !type.isSealed() && !type.isAnnotation() ? Optional.of(open.get(0)) : Optional.empty();
        }
    };

    private final PythonHandle callable;
    private final Converter result;

    /** The counts of positional arguments that a callable takes. Equal ones are the same object. */
    record Arity(int least, int most) {
        boolean accepts(int count) {
            return count >= least && count <= most;
        }
    }

    private Callbacks(PythonHandle callable, Converter result) {
        this.callable = callable;
        this.result = result;
    }

    /** The one abstract method of a functional interface, or null. */
    static Method methodOf(Class<?> type) {
        return SINGLE_METHODS.get(type).orElse(null);
    }

    private static boolean isOfObject(Method method) {
        return Arrays.stream(Object.class.getMethods())
                .anyMatch(own -> own.getName().equals(method.getName())
                        && Arrays.equals(own.getParameterTypes(), method.getParameterTypes()));
    }

    /** A callable that is not written in Python is taken to accept any count. */
    static Arity arity(Object callable) {
        int bound = callable instanceof PyMethod ? 1 : 0;
        Object function = callable instanceof PyMethod method ? method.function : callable;
        Arity arity = new Arity(0, MANY);
        if (function instanceof PyFunction) {
            Object code = Attributes.get(function, "__code__");
            int count = Convert.toInt(Attributes.get(code, "co_argcount")) - bound;
            int defaults = Attributes.get(function, "__defaults__") instanceof PyTuple given ? given.size() : 0;
            boolean variadic = (Convert.toInt(Attributes.get(code, "co_flags")) & 4) != 0;
            arity = new Arity(Math.max(count - defaults, 0), variadic ? MANY : count);
        }
        return ARITIES.computeIfAbsent(arity, Function.identity());
    }

    static Object implement(Class<?> type, List<Class<?>> arguments, Object callable) {
        // Java may call it on another thread at any moment, and containers must lock by then.
        Concurrency.active = true;
        Converter result = new Converter(methodOf(type).getGenericReturnType(), Generics.of(type, arguments));
        return Proxy.newProxyInstance(
                type.getClassLoader(), new Class<?>[] {type}, new Callbacks(new PythonHandle(callable), result));
    }

    /** The callable behind an object that {@link #implement} made, or null. */
    static Object callableOf(Object java) {
        return java instanceof Proxy && Proxy.getInvocationHandler(java) instanceof Callbacks handler
                ? handler.callable.python()
                : null;
    }

    @Override
    public Object invoke(Object proxy, Method method, Object[] args) throws Throwable {
        if (method.isDefault()) {
            return InvocationHandler.invokeDefault(proxy, method, args);
        }
        if (method.getDeclaringClass() == Object.class) {
            return switch (method.getName()) {
                case "equals" ->
                    callableOf(args[0]) != null
                            && callable.equals(((Callbacks) Proxy.getInvocationHandler(args[0])).callable);
                case "hashCode" -> callable.hashCode();
                default -> callable.toString();
            };
        }
        return callable.inPython(
                () -> Upcalls.call(callable.python(), args == null ? Py.NO_ARGS : args, method, result));
    }
}
