package dev.pyjc.interop.imports;

import dev.pyjc.interop.members.JavaMembers;
import dev.pyjc.runtime.collection.PyList;
import dev.pyjc.runtime.object.PyModule;
import dev.pyjc.runtime.text.PyStr;
import java.util.stream.Stream;

/** The module for a Java package. Its classes and subpackages appear as they are asked for. */
final class JavaPackage extends PyModule {
    private final String name;

    JavaPackage(String name) {
        super(name);
        this.name = name;
    }

    @Override
    protected Object supply(PyStr attribute) {
        String simple = attribute.toString();
        JavaPackages packages = JavaPackages.current();
        if (simple.equals("__all__")) {
            // With java.lang's Exception in its place, "except Exception" would miss every Python error.
            return PyList.wrap(packages.publicClasses(name).stream()
                    .filter(simpleName -> !(name.equals("java.lang") && simpleName.equals("Exception")))
                    .map(PyStr::of)
                    .toArray());
        }
        if (simple.startsWith("__") && simple.endsWith("__")) {
            return null;
        }
        Object member = JavaImporter.find(name + "." + simple);
        if (member instanceof JavaPackage) {
            return JavaImporter.importPackage(name + "." + simple);
        }
        if (member != null) {
            dict().put(attribute, member);
        }
        return member;
    }

    /** The names for {@code dir()}, without making a Python class for each. */
    @Override
    protected Object[] suppliedNames() {
        JavaPackages packages = JavaPackages.current();
        return Stream.concat(packages.publicClasses(name).stream(), packages.subpackages(name).stream())
                .map(simple -> PyStr.of(JavaMembers.spelling(simple)))
                .toArray();
    }
}
