package dev.pyjc.cli.typed;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Decides which typed classes a library has, and what they are called. They all lie in one package. */
final class LibraryPlanner {
    private final ModuleIndex index;
    private final ClassFacts facts;
    private final Hints hints;
    private final String javaPackage;
    private final Map<PythonClass, JavaClass> byPythonClass = new LinkedHashMap<>();
    private final Set<PythonClass> planned = new HashSet<>();
    private final List<JavaClass> moduleClasses = new ArrayList<>();

    /** In lower case, since class files may be unpacked where case does not count. */
    private final Set<String> takenNames = new HashSet<>();

    LibraryPlanner(ModuleIndex index, String javaPackage) {
        this.index = index;
        this.facts = new ClassFacts(index);
        this.hints = new Hints(index, this::typeOf);
        this.javaPackage = javaPackage;
    }

    /** Plans the classes of some modules. The earlier a module comes, the better its claim to a short name. */
    void plan(List<String> moduleNames) {
        Map<Definitions, JavaClass> homes = new LinkedHashMap<>();
        for (String name : moduleNames) {
            Definitions module = index.module(name);
            homes.put(module, nameClasses(module));
        }
        planClasses();
        homes.forEach(this::addModuleMembers);
        planClasses();
    }

    /** The classes that stand for Python classes, in the order of their numbers. */
    List<JavaClass> numberedClasses() {
        return List.copyOf(byPythonClass.values());
    }

    List<JavaClass> allClasses() {
        return Stream.concat(moduleClasses.stream(), byPythonClass.values().stream())
                .toList();
    }

    /** Returns the class for the module's functions. A Python class that is named like the module takes them too. */
    private JavaClass nameClasses(Definitions module) {
        String moduleName = module.module.name();
        String simple = JavaNames.capitalized(moduleName.substring(moduleName.lastIndexOf('.') + 1));
        List<PythonClass> classes = new ArrayList<>();
        for (String name : index.publicNames(module)) {
            if (index.member(moduleName, name) instanceof PythonClass type && facts.hasJavaClass(type)) {
                classes.add(type);
            }
        }
        JavaClass home = classes.stream()
                .filter(type -> type.qualifiedName.equalsIgnoreCase(simple))
                .map(this::classOf)
                .findFirst()
                .orElse(null);
        if (home == null) {
            String name = freeName(simple, JavaNames.capitalized(moduleName));
            home = new JavaClass(name, JavaType.of(javaPackage + "." + name, ""), JavaClass.Kind.MODULE, moduleName);
            moduleClasses.add(home);
        }
        classes.forEach(this::classOf);
        return home;
    }

    private String freeName(String preferred, String qualified) {
        String name = JavaNames.className(preferred);
        if (takenNames.contains(name.toLowerCase(Locale.ROOT))) {
            name = JavaNames.className(qualified);
        }
        while (!takenNames.add(name.toLowerCase(Locale.ROOT))) {
            name += "_";
        }
        return name;
    }

    private boolean isPublished(PythonClass type) {
        return byPythonClass.containsKey(type)
                || (!type.qualifiedName.matches("(.*\\.)?_.*") && facts.hasJavaClass(type));
    }

    private JavaType typeOf(PythonClass type) {
        return isPublished(type) ? classOf(type).type : JavaType.OBJECT;
    }

    private JavaClass classOf(PythonClass type) {
        JavaClass known = byPythonClass.get(type);
        if (known == null) {
            String outer = type.outer.owner != null ? type.outer.owner.qualifiedName : type.outer.module.name();
            String name = freeName(type.node.name(), JavaNames.capitalized(outer) + type.node.name());
            known = new JavaClass(
                    name,
                    JavaType.of(javaPackage + "." + name, "#" + byPythonClass.size()),
                    facts.isEnum(type) ? JavaClass.Kind.ENUM : JavaClass.Kind.CLASS,
                    type.place());
            byPythonClass.put(type, known);
        }
        return known;
    }

    /** Planning one class may bring in more, through its hints and bases. */
    private void planClasses() {
        while (planned.size() < byPythonClass.size()) {
            List.copyOf(byPythonClass.keySet()).forEach(this::planClass);
        }
    }

    private void planClass(PythonClass type) {
        if (!planned.add(type)) {
            return;
        }
        JavaClass target = classOf(type);
        for (PythonClass ancestor :
                target.kind == JavaClass.Kind.ENUM ? List.<PythonClass>of() : facts.ancestry(type)) {
            if (target.parent == null
                    && isPublished(ancestor)
                    && !facts.ancestry(ancestor).contains(type)) {
                planClass(ancestor);
                target.parent = classOf(ancestor);
                target.parent.subclasses.add(target);
            }
        }
        new ClassPlanner(index, hints, type, target).plan();
        for (Definition member : type.members.byName.values()) {
            if (member instanceof PythonClass nested) {
                typeOf(nested);
            }
        }
    }

    private void addModuleMembers(Definitions module, JavaClass home) {
        String moduleName = module.module.name();
        home.doc = home.doc.isEmpty() ? module.doc : home.doc;
        MemberPlanner planner = new MemberPlanner(index, hints, home, moduleName, null);
        List<String> names = index.publicNames(module);
        for (String name : names) {
            if (index.member(moduleName, name) instanceof Definition.Routine routine) {
                planner.addFunction(name, routine);
            }
        }
        for (String name : names) {
            if (index.member(moduleName, name) instanceof Definition.Variable variable
                    && !hints.isTypeDefinition(variable)) {
                planner.addVariable(name, variable, true, variable.scope() == module);
            }
        }
    }
}
