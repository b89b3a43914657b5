package dev.pyjc.interop.members;

import dev.pyjc.interop.subclass.Peer;
import dev.pyjc.interop.subclass.PeerClass;
import dev.pyjc.interop.types.Generics;
import dev.pyjc.interop.types.JavaExceptions;
import dev.pyjc.interop.types.JavaType;
import dev.pyjc.interop.values.Converter;
import dev.pyjc.interop.values.Ranking;
import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** One overload of a method or constructor, with its parameter types as seen from one class. */
public final class Candidate {
    /** Added to the cost of spreading arguments, so that any overload of fixed arity wins. */
    private static final int VARARGS = 1000;

    private static final Set<String> ELEMENT_LOOKUPS =
            Set.of("contains", "remove", "indexOf", "lastIndexOf", "get", "getOrDefault", "containsKey");

    public final Executable member;

    /** An accessible class through which the member can be named. */
    final Class<?> owner;

    final Converter[] parameters;
    final Converter result;

    Candidate(Executable member, Class<?> owner, Class<?> seenFrom, Generics generics) {
        this.member = member;
        this.owner = owner;
        Type[] declared = member.getGenericParameterTypes();
        Type[] types = declared.length == member.getParameterCount() ? declared : member.getParameterTypes();
        parameters = new Converter[types.length];
        for (int i = 0; i < types.length; i++) {
            parameters[i] = new Converter(types[i], generics);
        }
        Class<?> container = Map.class.isAssignableFrom(seenFrom) ? Map.class : Collection.class;
        if (types.length > 0
                && types[0] == Object.class
                && container.isAssignableFrom(seenFrom)
                && ELEMENT_LOOKUPS.contains(member.getName())) {
            parameters[0] = new Converter(container.getTypeParameters()[0], generics).orAnything();
        }
        result = member instanceof Method method
                ? new Converter(method.getGenericReturnType(), generics)
                : Converter.ANY;
    }

    boolean isStatic() {
        return Modifier.isStatic(member.getModifiers());
    }

    boolean isProtected() {
        return Modifier.isProtected(member.getModifiers());
    }

    List<Class<?>> parameterClasses() {
        return Arrays.stream(parameters)
                .<Class<?>>map(parameter -> parameter.javaClass)
                .toList();
    }

    /** The parameter that takes an argument; with {@code spread}, the last ones go into the varargs array. */
    Converter parameter(int index, boolean spread) {
        int last = parameters.length - 1;
        return spread && index >= last
                ? new Converter(parameters[last].javaClass.getComponentType())
                : parameters[index];
    }

    int cost(Object[] args, boolean spread) {
        if (spread ? !member.isVarArgs() || args.length < parameters.length - 1 : args.length != parameters.length) {
            return Ranking.IMPOSSIBLE;
        }
        int total = spread ? VARARGS : 0;
        for (int i = 0; i < args.length && total < Ranking.IMPOSSIBLE; i++) {
            total += parameter(i, spread).cost(args[i]);
        }
        return Math.min(total, Ranking.IMPOSSIBLE);
    }

    /** The Java arguments for Python ones that have a cost. */
    Object[] convert(Object[] args, boolean spread) {
        Object[] converted = new Object[parameters.length];
        int fixed = spread ? parameters.length - 1 : parameters.length;
        for (int i = 0; i < fixed; i++) {
            converted[i] = parameters[i].convertRanked(args[i]);
        }
        if (spread) {
            Converter element = parameter(fixed, true);
            converted[fixed] = Array.newInstance(element.javaClass, args.length - fixed);
            for (int i = fixed; i < args.length; i++) {
                Array.set(converted[fixed], i - fixed, element.convertRanked(args[i]));
            }
        }
        return converted;
    }

    /** Calls the member by reflection, or on a peer without its Python override. Gives the Java result. */
    Object invoke(Object target, Object[] converted) {
        try {
            if (member instanceof Constructor<?> constructor) {
                return constructor.newInstance(converted);
            }
            if (target instanceof Peer peer && (!isStatic() || isProtected())) {
                return PeerClass.of(peer).invokeInherited((Method) member, peer, converted);
            }
            if (!JavaType.isAccessible(member.getDeclaringClass())) {
                member.trySetAccessible();
                return ((Method) member).invoke(target, converted);
            }
            return Reflection.current().invoke((Method) member, target, converted);
        } catch (ReflectiveOperationException failure) {
            throw JavaExceptions.raisedThrough(failure);
        } catch (LinkageError failure) {
            throw JavaExceptions.raised(failure);
        }
    }

    /** As Java declares it, with simple names. */
    @Override
    public String toString() {
        String list = parameterClasses().stream().map(Class::getSimpleName).collect(Collectors.joining(", "));
        if (member.isVarArgs()) {
            list = list.substring(0, list.length() - 2) + "...";
        }
        String head = member instanceof Method
                ? result.javaClass.getSimpleName() + " " + member.getName()
                : member.getDeclaringClass().getSimpleName();
        return (isProtected() ? "protected " : "") + (isStatic() ? "static " : "") + head + "(" + list + ")";
    }
}
