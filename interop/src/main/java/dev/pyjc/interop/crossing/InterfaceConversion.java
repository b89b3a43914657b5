package dev.pyjc.interop.crossing;

import dev.pyjc.interop.types.Generics;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.ops.Attributes;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.text.PyStr;
import java.lang.reflect.Array;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Views a Python object as a Java interface, by matching the interface's methods with the object's members. */
final class InterfaceConversion extends Conversion {
    private static final Pattern WORD_START =
            Pattern.compile("(?<=[\\p{Ll}\\d])(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll})");
    private static final Pattern ACCESSOR = Pattern.compile("(get|is|set)_(.+)");

    private final Class<?> type;
    private final Generics generics;

    InterfaceConversion(Class<?> type, Generics generics) {
        super(type.getName());
        this.type = type;
        this.generics = generics;
    }

    @Override
    protected Object fit(Object value, String origin) {
        List<Method> required = InterfaceView.abstractMethods(type);
        boolean functional = required.size() == 1 && Calls.isCallable(value);
        Map<Method, Function<Object[], Object>> bodies = new HashMap<>();
        List<String> missing = new ArrayList<>();
        for (Method method : type.getMethods()) {
            if (Modifier.isStatic(method.getModifiers()) || InterfaceView.isOfObject(method)) {
                continue;
            }
            Function<Object[], Object> operation = operation(value, method);
            if (operation == null && functional && required.contains(method)) {
                operation = arguments -> Calls.apply(value, arguments);
            }
            if (operation != null) {
                bodies.put(method, body(method, operation));
            } else if (!method.isDefault()) {
                missing.add(snakeCase(method.getName()));
            }
        }
        if (!missing.isEmpty()) {
            throw Errors.typeError(origin + " cannot be viewed as " + type.getName() + ": the " + Types.name(value)
                    + " object lacks " + String.join(", ", new TreeSet<>(missing)));
        }
        return InterfaceView.create(type, value, bodies);
    }

    private static String snakeCase(String name) {
        return WORD_START.matcher(name).replaceAll("_").toLowerCase(Locale.ROOT);
    }

    /** What a method does with Python arguments, or null if the object has no member for it. */
    private static Function<Object[], Object> operation(Object target, Method method) {
        int count = method.getParameterCount();
        String snake = snakeCase(method.getName());
        for (String name : List.of(method.getName(), snake)) {
            if (has(target, name)) {
                return arguments -> {
                    Object member = Attributes.get(target, name);
                    return count == 0 && !Calls.isCallable(member) ? member : Calls.apply(member, arguments);
                };
            }
        }
        Matcher accessor = ACCESSOR.matcher(snake);
        if (!accessor.matches() || count != (snake.startsWith("set") ? 1 : 0) || !has(target, accessor.group(2))) {
            return null;
        }
        String attribute = accessor.group(2);
        if (count == 0) {
            return arguments -> Attributes.get(target, attribute);
        }
        return arguments -> {
            Attributes.set(target, attribute, arguments[0]);
            return Py.NONE;
        };
    }

    /** Asks the class first, so that no property runs. */
    private static boolean has(Object target, String name) {
        return Types.of(target).lookup(PyStr.intern(name)) != null || Attributes.find(target, name) != null;
    }

    private Function<Object[], Object> body(Method method, Function<Object[], Object> operation) {
        Conversion result = method.getReturnType() == void.class
                ? null
                : DeclaredTypes.conversion(method.getGenericReturnType(), generics);
        String origin = "the result of " + type.getSimpleName() + "." + method.getName() + "()";
        return arguments -> {
            Object value = operation.apply(Values.shareAll(method.isVarArgs() ? spread(arguments) : arguments));
            return result == null ? null : result.toJava(value, origin);
        };
    }

    private static Object[] spread(Object[] arguments) {
        int fixed = arguments.length - 1;
        Object[] all = Arrays.copyOf(arguments, fixed + Array.getLength(arguments[fixed]));
        for (int i = fixed; i < all.length; i++) {
            all[i] = Array.get(arguments[fixed], i - fixed);
        }
        return all;
    }
}
