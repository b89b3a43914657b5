package dev.pyjc.interop.types;

import java.lang.reflect.GenericArrayType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The values of type variables as seen from one class, through all its supertypes. */
public final class Generics {
    public static final Generics NONE = new Generics();

    private final Map<TypeVariable<?>, Type> bindings = new HashMap<>();

    private Generics() {}

    /** With no arguments, the class's own variables stay unbound. */
    public static Generics of(Class<?> raw, List<? extends Type> arguments) {
        Generics generics = new Generics();
        for (int i = 0; i < arguments.size(); i++) {
            generics.bindings.put(raw.getTypeParameters()[i], arguments.get(i));
        }
        generics.climb(raw);
        return generics;
    }

    private void climb(Class<?> raw) {
        List<Type> parents = new ArrayList<>(List.of(raw.getGenericInterfaces()));
        if (raw.getGenericSuperclass() != null) {
            parents.add(raw.getGenericSuperclass());
        }
        for (Type parent : parents) {
            Class<?> parentClass = erase(parent);
            if (parent instanceof ParameterizedType applied) {
                for (int i = 0; i < applied.getActualTypeArguments().length; i++) {
                    bindings.putIfAbsent(parentClass.getTypeParameters()[i], applied.getActualTypeArguments()[i]);
                }
            }
            climb(parentClass);
        }
    }

    /** Follows a variable to what it is bound to, which may be another, unbound variable. */
    public Type resolve(Type type) {
        Type current = type;
        for (int steps = bindings.size(); steps >= 0 && bindings.containsKey(current); steps--) {
            current = bindings.get(current);
        }
        return current;
    }

    /** The class that every value of the type belongs to. */
    public Class<?> erase(Type type) {
        Type resolved = resolve(type);
        if (resolved instanceof ParameterizedType applied) {
            return (Class<?>) applied.getRawType();
        }
        if (resolved instanceof GenericArrayType array) {
            return erase(array.getGenericComponentType()).arrayType();
        }
        if (resolved instanceof WildcardType wildcard) {
            return erase(wildcard.getUpperBounds()[0]);
        }
        return resolved instanceof TypeVariable<?> variable ? erase(variable.getBounds()[0]) : (Class<?>) resolved;
    }

    /** The erased arguments of a parameterized type; empty for any other. */
    public List<Class<?>> arguments(Type type) {
        List<Class<?>> arguments = new ArrayList<>();
        if (resolve(type) instanceof ParameterizedType applied) {
            for (Type argument : applied.getActualTypeArguments()) {
                arguments.add(erase(argument));
            }
        }
        return arguments;
    }

    /** The arguments for {@code actual} that make it a {@code declared} with the given arguments. */
    static List<Class<?>> infer(Class<?> actual, Class<?> declared, List<Class<?>> given) {
        Generics open = of(actual, List.of());
        List<Class<?>> inferred = new ArrayList<>();
        for (TypeVariable<?> variable : actual.getTypeParameters()) {
            Class<?> value = open.erase(variable);
            for (int i = 0; i < given.size(); i++) {
                value = variable.equals(open.resolve(declared.getTypeParameters()[i])) ? given.get(i) : value;
            }
            inferred.add(value);
        }
        return inferred;
    }
}
