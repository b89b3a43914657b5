package dev.pyjc.interop.crossing;

import dev.pyjc.api.PythonFunction;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.ops.Calls;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Map;

/** A {@code Callable} with known parameters, as one of Java's functional interfaces. */
public final class FunctionConversion extends Conversion {
    private final Class<?> type;
    private final Method method;
    private final List<Conversion> parameters;
    private final Conversion result;

    /** The result is null for a function whose result is dropped. */
    public FunctionConversion(Class<?> type, List<Conversion> parameters, Conversion result) {
        super("a callable");
        this.type = type;
        this.method = InterfaceView.abstractMethods(type).get(0);
        this.parameters = parameters;
        this.result = result;
    }

    @Override
    protected Object fit(Object value, String origin) {
        if (!Calls.isCallable(value)) {
            return null;
        }
        return InterfaceView.create(type, value, Map.of(method, given -> {
            Object[] javas = type == PythonFunction.class ? (Object[]) given[0] : given;
            Object[] arguments = new Object[javas.length];
            for (int i = 0; i < javas.length; i++) {
                arguments[i] = parameter(i).toPython(javas[i], "an argument for " + origin);
            }
            Object returned = Calls.apply(value, arguments);
            return result == null ? null : result.toJava(returned, "the value returned by " + origin);
        }));
    }

    private Conversion parameter(int index) {
        return index < parameters.size() ? parameters.get(index) : Conversion.ANY;
    }

    @Override
    protected Object export(Object java, String origin) {
        Held held = Values.heldBy(java);
        if (held != null && held.border() == Border.current()) {
            return held.python();
        }
        return new JavaCallable(arguments -> {
            if (type != PythonFunction.class && arguments.length != parameters.size()) {
                throw Errors.typeError(origin + " takes " + parameters.size() + " arguments by its hint, but "
                        + arguments.length + " were given");
            }
            Object[] javas = new Object[arguments.length];
            for (int i = 0; i < javas.length; i++) {
                javas[i] = parameter(i).toJava(arguments[i], "a value passed to " + origin);
            }
            Object returned = invoke(java, type == PythonFunction.class ? new Object[] {javas} : javas);
            return result == null ? Py.NONE : result.toPython(returned, "the value returned by " + origin);
        });
    }

    private Object invoke(Object function, Object[] arguments) {
        try {
            return method.invoke(function, arguments);
        } catch (ReflectiveOperationException failure) {
            throw Border.current().raised(failure instanceof InvocationTargetException ? failure.getCause() : failure);
        }
    }
}
