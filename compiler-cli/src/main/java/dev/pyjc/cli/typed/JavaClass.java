package dev.pyjc.cli.typed;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** The model of one typed class. */
final class JavaClass {
    /** What the class stands for. The class of a module has only static members. */
    enum Kind {
        MODULE,
        CLASS,
        ENUM
    }

    /** A static field with a literal value. */
    record Constant(String name, JavaType type, Object value, String doc) {}

    /** A member of an enum. */
    record Member(String name, String pythonName, String doc) {}

    private static final Set<String> OF_OBJECT = Set.of(
            "getClass()",
            "hashCode()",
            "toString()",
            "equals(Ljava/lang/Object;)",
            "clone()",
            "finalize()",
            "notify()",
            "notifyAll()",
            "wait()",
            "wait(J)");
    private static final Pattern OF_ENUM = Pattern.compile(
            "(name|ordinal|values|getDeclaringClass|describeConstable)\\(\\)" + "|(valueOf|compareTo)\\(L[^;]*;\\)");

    final String name;
    final JavaType type;
    final Kind kind;
    final String place;
    final List<Constant> constants = new ArrayList<>();
    final List<Member> members = new ArrayList<>();
    final List<JavaType> interfaces = new ArrayList<>();
    final List<JavaClass> subclasses = new ArrayList<>();
    final Set<String> fieldNames = new HashSet<>();
    String doc = "";

    /** Null if there is no typed superclass. */
    JavaClass parent;

    private final Map<String, JavaMethod> methods = new LinkedHashMap<>();

    JavaClass(String name, JavaType type, Kind kind, String place) {
        this.name = name;
        this.type = type;
        this.kind = kind;
        this.place = place;
    }

    List<JavaMethod> methods() {
        return List.copyOf(methods.values());
    }

    /** The method with a key, in this class or the nearest superclass that has one; otherwise null. */
    JavaMethod find(String key) {
        JavaMethod own = methods.get(key);
        return own != null || parent == null ? own : parent.find(key);
    }

    /** Adds a method, with underscores after its name if Java would confuse it with another. */
    void add(JavaMethod method) {
        String key = method.key();
        if (method.isConstructor()) {
            methods.putIfAbsent(key, method);
            return;
        }
        JavaMethod inherited = parent == null ? null : parent.find(key);
        boolean sameMember = inherited != null
                && inherited.pythonName().equals(method.pythonName())
                && inherited.isStatic() == method.isStatic();
        if (OF_OBJECT.contains(key)
                || (kind == Kind.ENUM && OF_ENUM.matcher(key).matches())
                || methods.containsKey(key)
                || (inherited != null && !sameMember)) {
            add(method.renamed(method.name() + "_"));
        } else if (inherited == null || mayOverride(method, inherited)) {
            methods.put(key, method);
        } else if (method.isStatic()) {
            add(method.renamed(method.name() + "_"));
        }
        // Otherwise the inherited method serves, since Python chooses the implementation.
    }

    private boolean mayOverride(JavaMethod method, JavaMethod inherited) {
        JavaType result = method.result();
        boolean narrower = result.name().equals(type.name())
                ? descendsFrom(inherited.result()) || inherited.result().equals(JavaType.OBJECT)
                : inherited.result().equals(JavaType.OBJECT) && !result.isPrimitive();
        return method.joined(JavaType::signature).equals(inherited.joined(JavaType::signature))
                && (narrower || result.signature().equals(inherited.result().signature()));
    }

    private boolean descendsFrom(JavaType ancestor) {
        return type.signature().equals(ancestor.signature()) || (parent != null && parent.descendsFrom(ancestor));
    }
}
