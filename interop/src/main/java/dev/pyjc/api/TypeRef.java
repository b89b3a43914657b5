package dev.pyjc.api;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;

/**
 * Names a generic type, which a {@code Class} cannot do.
 *
 * <pre>{@code
 * List<Integer> sizes = scope.get("sizes", new TypeRef<List<Integer>>() {});
 * }</pre>
 *
 * @param <T> the type that is named
 */
public abstract class TypeRef<T> {
    private final Type type;

    /**
     * Reads the type from the declaration of the subclass.
     *
     * @throws IllegalStateException if the subclass gives no type argument
     */
    protected TypeRef() {
        if (!(getClass().getGenericSuperclass() instanceof ParameterizedType parent)) {
            throw new IllegalStateException("give the type argument, as in new TypeRef<List<String>>() {}");
        }
        type = parent.getActualTypeArguments()[0];
    }

    /**
     * Returns the type that is named.
     *
     * @return the type argument
     */
    public final Type type() {
        return type;
    }
}
