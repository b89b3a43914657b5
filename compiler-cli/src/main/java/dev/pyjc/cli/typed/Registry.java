package dev.pyjc.cli.typed;

import java.util.List;
import java.util.stream.Collectors;

/**
 * The hidden class that holds a library's {@code Library} object, for its typed classes to share.
 *
 * @param classes those that stand for Python classes, in the order of their numbers
 */
record Registry(String javaPackage, String bundle, List<JavaClass> classes) {
    static final String FIELD = "LIBRARY";

    /** It has the bundle's name in it, so that two libraries can share a package. */
    String simpleName() {
        return "Library_" + bundle;
    }

    String internalName() {
        return javaPackage.replace('.', '/') + "/" + simpleName();
    }

    /** The text that {@code Library.add} takes. */
    static String namesOf(JavaClass type) {
        return type.place
                + type.members.stream().map(member -> " " + member.pythonName()).collect(Collectors.joining());
    }
}
