package dev.pyjc.interop.members;

import dev.pyjc.interop.types.JavaObject;
import dev.pyjc.interop.types.JavaType;
import java.lang.reflect.Proxy;

/**
 * A hot overload, as a generated class: it checks the kinds of the arguments, converts them, calls the member without
 * reflection and converts the result. Those for one name and count of arguments form a chain.
 */
public class Invoker {
    /** The most arguments that it takes. */
    static final int MAX_ARGUMENTS = 3;

    /** Ends every chain. */
    static final Invoker NONE = new Invoker(null, null);

    protected final Invoker next;
    private final Plan plan;

    /** The Python class of the last result that was a plain Java object. */
    private JavaType resultType;

    protected Invoker(Object plan, Invoker next) {
        this.plan = (Plan) plan;
        this.next = next;
    }

    /** Takes the Java receiver and Python arguments, of which the unused are null. Gives null if they fit no link. */
    public Object call(Object target, Object first, Object second, Object third) {
        return null;
    }

    protected static boolean isInt(Object value) {
        return value instanceof Long number && number.intValue() == number;
    }

    protected static boolean isLong(Object value) {
        return value instanceof Long number && number.intValue() != number;
    }

    protected final boolean isInstance(Object value, int index) {
        return value instanceof JavaObject java && java.type() == plan.kinds[index];
    }

    protected final boolean hasKind(Object value, int index) {
        return plan.overloads.kindOf(value) == plan.kinds[index];
    }

    protected final Object argument(Object value, int index) {
        return plan.candidate.parameters[index].convertRanked(value);
    }

    protected final Object result(Object java) {
        JavaType known = resultType;
        if (known != null && java != null && known.javaClass == java.getClass()) {
            return JavaObject.wrap(java, known);
        }
        Object value = plan.candidate.result.toPython(java);
        if (value instanceof JavaObject wrapper
                && wrapper.type() instanceof JavaType type
                && !(java instanceof Proxy)) {
            resultType = type;
        }
        return value;
    }
}
