package dev.pyjc.interop.members;

import dev.pyjc.interop.types.JavaType;
import dev.pyjc.runtime.collection.PyList;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.object.TypeFlags;
import dev.pyjc.runtime.ops.Iteration;
import dev.pyjc.runtime.text.PyStr;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Fills the dict of a Java class. A method hides a field of its name, and either hides a bean property, unless the method is deprecated. */
public final class JavaMembers {
    private static final Set<String> KEYWORDS = Set.of(
            "False",
            "None",
            "True",
            "and",
            "as",
            "assert",
            "break",
            "class",
            "continue",
            "else",
            "finally",
            "for",
            "if",
            "import",
            "return",
            "try",
            "while",
            "async",
            "await",
            "def",
            "del",
            "elif",
            "except",
            "from",
            "global",
            "in",
            "is",
            "lambda",
            "nonlocal",
            "not",
            "or",
            "pass",
            "raise",
            "with",
            "yield");

    private final JavaType type;
    private final Class<?> javaClass;

    /** By name, then by parameter types as the class sees them. The first declaration found is the overriding one. */
    private final Map<String, Map<List<Class<?>>, Candidate>> methods = new TreeMap<>();

    private JavaMembers(JavaType type) {
        this.type = type;
        javaClass = type.javaClass;
    }

    public static void fill(JavaType type) {
        new JavaMembers(type).fill();
    }

    /** The name under which Python source can write a member whose own name is a keyword. */
    public static String spelling(String name) {
        return KEYWORDS.contains(name) ? name + "_" : name;
    }

    /** Whether an entry of a class's dict can be used without an instance. */
    public static boolean isStatic(Object member) {
        return member instanceof NestedClass
                || member instanceof JavaMethod
                || (member instanceof JavaField field && field.isStatic());
    }

    /** Takes the protected members out of a list of names, unless they are wanted. */
    public static PyList visible(PyType cls, Object names, boolean withProtected) {
        PyList kept = new PyList();
        for (Object name : Iteration.toArray(names)) {
            Object member = cls.lookup((PyStr) name);
            boolean hidden = member instanceof JavaMethod method
                    ? method.isProtected()
                    : member instanceof JavaField field && field.isProtected();
            if (withProtected || !hidden) {
                kept.append(name);
            }
        }
        return kept;
    }

    private void fill() {
        collectMethods(javaClass);
        for (Class<?> ancestor = javaClass; ancestor != null; ancestor = ancestor.getSuperclass()) {
            for (Method method : type.has(TypeFlags.SUBCLASSABLE) ? ancestor.getDeclaredMethods() : new Method[0]) {
                if (Modifier.isProtected(method.getModifiers()) && !method.isSynthetic()) {
                    addCandidate(method, ancestor);
                }
            }
        }
        if (Map.class.isAssignableFrom(javaClass)) {
            // Python code expects get(key, default).
            methods.get("getOrDefault").forEach(methods.get("get")::putIfAbsent);
        }
        methods.forEach((name, candidates) -> add(name, method(name, List.copyOf(candidates.values()))));
        if (JavaType.isAccessible(javaClass)) {
            addFields(false);
            for (Class<?> nested : javaClass.getClasses()) {
                add(nested.getSimpleName(), new NestedClass(nested));
            }
        }
        addProperties();
        addFields(true);
        if (javaClass.isRecord()) {
            RecordMethods.addComponents(type);
        }
        String constructors = javaClass.isInterface() ? "" : type.constructors().describe();
        type.dict().putString("__doc__", PyStr.of((javaClass.toGenericString() + "\n\n" + constructors).strip()));
    }

    /** The methods of a class that is not accessible are reached through its accessible supertypes. */
    private void collectMethods(Class<?> from) {
        if (!JavaType.isAccessible(from)) {
            if (from.getSuperclass() != null) {
                collectMethods(from.getSuperclass());
            }
            for (Class<?> implemented : from.getInterfaces()) {
                collectMethods(implemented);
            }
            return;
        }
        Method[] found = from.getMethods();
        Arrays.sort(found, Comparator.comparing(Method::isBridge));
        for (Method method : found) {
            boolean foreignStatic = from.isInterface() && from != javaClass && Modifier.isStatic(method.getModifiers());
            if (!foreignStatic && !(method.isBridge() && isBridged(method, found))) {
                addCandidate(method, from);
            }
        }
    }

    /** A bridge either leads to a more specific method, or makes public one that a hidden superclass declares. */
    private static boolean isBridged(Method bridge, Method[] siblings) {
        for (Class<?> above = bridge.getDeclaringClass().getSuperclass();
                above != null && !JavaType.isAccessible(above);
                above = above.getSuperclass()) {
            for (Method hidden : above.getDeclaredMethods()) {
                if (hidden.getName().equals(bridge.getName())
                        && Arrays.equals(hidden.getParameterTypes(), bridge.getParameterTypes())) {
                    return false;
                }
            }
        }
        return Arrays.stream(siblings)
                .anyMatch(other -> !other.isBridge()
                        && other.getName().equals(bridge.getName())
                        && other.getParameterCount() == bridge.getParameterCount());
    }

    private void addCandidate(Method method, Class<?> owner) {
        Candidate candidate = new Candidate(method, owner, javaClass, type.generics);
        methods.computeIfAbsent(method.getName(), name -> new LinkedHashMap<>())
                .putIfAbsent(candidate.parameterClasses(), candidate);
    }

    private Object method(String name, List<Candidate> candidates) {
        JavaMethod.Family family =
                new JavaMethod.Family(type, name, new Overloads(type.name() + "." + name, candidates));
        if (name.startsWith("__") && JavaOperator.isOperator(name)) {
            return new JavaOperator(family);
        }
        boolean plain =
                !family.visible.candidates.isEmpty() && candidates.stream().noneMatch(Candidate::isStatic);
        return plain ? new JavaInstanceMethod(family) : new JavaMethod(family, null);
    }

    private void addFields(boolean protectedOnes) {
        for (Field field : protectedOnes ? javaClass.getDeclaredFields() : javaClass.getFields()) {
            if (Modifier.isProtected(field.getModifiers()) == protectedOnes
                    && (field.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0) {
                add(field.getName(), new JavaField(field, type.generics));
            }
        }
    }

    private void addProperties() {
        Map<String, BeanProperty> properties = new TreeMap<>();
        methods.forEach((name, candidates) -> {
            int prefix = name.startsWith("is") ? 2 : name.startsWith("get") || name.startsWith("set") ? 3 : 0;
            if (prefix == 0 || name.length() == prefix || !Character.isUpperCase(name.charAt(prefix))) {
                return;
            }
            int count = name.startsWith("set") ? 1 : 0;
            if (candidates.values().stream()
                    .anyMatch(one -> one.parameters.length == count && !one.isStatic() && !one.isProtected())) {
                BeanProperty property =
                        properties.computeIfAbsent(propertyName(name.substring(prefix)), BeanProperty::new);
                if (count == 1) {
                    property.setter = name;
                } else {
                    property.getter = name;
                }
            }
        });
        properties.forEach((name, property) -> {
            if (property.getter != null && isDeprecated(name)) {
                type.dict().putString(name, property);
            }
            add(name, property);
        });
    }

    /** AWT keeps old methods such as {@code size} and {@code layout} beside the properties that replaced them. */
    private boolean isDeprecated(String name) {
        return methods.containsKey(name)
                && methods.get(name).values().stream()
                        .allMatch(one -> one.member.isAnnotationPresent(Deprecated.class));
    }

    /** The JavaBeans rule: {@code getName} gives {@code name}, but {@code getURL} gives {@code URL}. */
    private static String propertyName(String capitalized) {
        boolean acronym = capitalized.length() > 1 && Character.isUpperCase(capitalized.charAt(1));
        return acronym ? capitalized : Character.toLowerCase(capitalized.charAt(0)) + capitalized.substring(1);
    }

    private void add(String name, Object member) {
        type.dict().setDefault(PyStr.intern(name), member);
        type.dict().setDefault(PyStr.intern(spelling(name)), member);
    }
}
