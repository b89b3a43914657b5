package dev.pyjc.cli.typed;

import dev.pyjc.interop.typed.Instance;
import dev.pyjc.interop.typed.Library;
import dev.pyjc.interop.typed.Operation;
import java.lang.invoke.MethodHandles;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** Writes a typed class as Java source with Javadoc, for the sources JAR. */
final class SourceWriter {
    private static final String INDENT = "    ";

    private final StringBuilder out = new StringBuilder();
    private final Set<String> imports = new TreeSet<>();
    private final Registry registry;

    /** The simple names of the library's classes, which hide those of other packages. */
    private final Set<String> ownNames;

    SourceWriter(Registry registry, Set<String> ownNames) {
        this.registry = registry;
        this.ownNames = ownNames;
    }

    String writeRegistry() {
        String library = nameOf(Library.class.getName());
        out.append("/** Connects the typed classes to their Python code. */\n");
        out.append("final class " + registry.simpleName() + " {\n");
        line("static final " + library + " " + Registry.FIELD + " = new " + library + "("
                + nameOf(MethodHandles.class.getName()) + ".lookup(), " + quoted(registry.bundle()) + ");\n");
        line("static {");
        for (JavaClass each : registry.classes()) {
            line(INDENT + Registry.FIELD + ".add(" + each.name + ".class, " + quoted(Registry.namesOf(each)) + ");");
        }
        line("}");
        return finish();
    }

    String write(JavaClass model) {
        String origin = model.kind == JavaClass.Kind.MODULE ? "module " : "class ";
        out.append(new Docstring(model.doc)
                .render("", "The Python " + origin + model.place.replace(':', '.') + ".", null));
        out.append("@" + nameOf(SuppressWarnings.class.getName()) + "(\"unchecked\")\n" + header(model) + " {\n");
        for (JavaClass.Member member : model.members) {
            out.append(new Docstring(member.doc()).render(INDENT, "The member " + member.pythonName() + ".", null));
            line(member.name() + (member.equals(model.members.get(model.members.size() - 1)) ? ";\n" : ","));
        }
        for (JavaClass.Constant constant : model.constants) {
            out.append(new Docstring(constant.doc()).render(INDENT, "", null));
            line("public static final " + nameOf(constant.type()) + " " + constant.name() + " = "
                    + literal(constant.value()) + ";\n");
        }
        List<JavaMethod> methods = model.methods();
        for (int i = 0; i < methods.size(); i++) {
            line("private static final " + nameOf(Operation.class.getName()) + " $" + i + " = " + registry.simpleName()
                    + "." + Registry.FIELD + ".operation("
                    + quoted(methods.get(i).descriptor()) + ");");
        }
        out.append('\n');
        if (model.kind == JavaClass.Kind.MODULE) {
            line("private " + model.name + "() {}");
        } else if (model.kind == JavaClass.Kind.CLASS) {
            line((model.subclasses.isEmpty() ? "private " : "") + model.name + "(" + handle() + " handle) {");
            line(INDENT + "super(handle);");
            line("}");
        }
        for (int i = 0; i < methods.size(); i++) {
            writeMethod(model, methods.get(i), "$" + i);
        }
        return finish();
    }

    private String handle() {
        return nameOf(Instance.class.getName()) + ".Handle";
    }

    private String header(JavaClass model) {
        String head = model.kind == JavaClass.Kind.ENUM
                ? "public enum " + model.name
                : "public " + (model.subclasses.isEmpty() ? "final" : "sealed") + " class " + model.name;
        if (model.kind == JavaClass.Kind.CLASS) {
            head += " extends " + (model.parent == null ? nameOf(Instance.class.getName()) : model.parent.name);
        }
        return head
                + clause(" implements ", model.interfaces)
                + clause(
                        " permits ",
                        model.subclasses.stream().map(subclass -> subclass.type).toList());
    }

    private String clause(String keyword, List<JavaType> types) {
        return types.isEmpty() ? "" : keyword + types.stream().map(this::nameOf).collect(Collectors.joining(", "));
    }

    private void writeMethod(JavaClass model, JavaMethod method, String field) {
        String parameters = method.parameters().stream()
                .map(parameter -> nameOf(parameter.type()) + " " + parameter.name())
                .collect(Collectors.joining(", "));
        if (method.isVariadic()) {
            parameters = parameters.replaceFirst("\\[]( \\S+)$", "...$1");
        }
        List<String> arguments = new ArrayList<>(method.hasReceiver() ? List.of("this") : List.of());
        method.parameters().forEach(parameter -> arguments.add(parameter.name()));
        String call = arguments.size() <= ClassFileWriter.MAX_DIRECT
                ? field + ".call(" + String.join(", ", arguments) + ")"
                : field + ".apply(new " + nameOf(JavaType.OBJECT) + "[] {" + String.join(", ", arguments) + "})";
        String head = method.isConstructor()
                ? model.name
                : (method.isStatic() ? "static " : "") + nameOf(method.result()) + " " + method.name();
        out.append('\n').append(new Docstring(method.doc()).render(INDENT, method.note(), method));
        line("public " + head + "(" + parameters + ") {");
        if (method.isConstructor()) {
            line(INDENT + "this((" + handle() + ") " + call + ");");
        } else if (method.result().equals(JavaType.VOID)) {
            line(INDENT + call + ";");
        } else {
            boolean plain = method.result().equals(JavaType.OBJECT);
            line(INDENT + "return " + (plain ? "" : "(" + nameOf(method.result().boxed()) + ") ") + call + ";");
        }
        line("}");
    }

    private void line(String text) {
        out.append(INDENT).append(text).append('\n');
    }

    private String finish() {
        String imported = imports.stream().map(name -> "import " + name + ";\n").collect(Collectors.joining());
        return "// Generated by pyjc.\npackage " + registry.javaPackage() + ";\n\n" + imported + "\n" + out + "}\n";
    }

    private String nameOf(JavaType type) {
        String arguments = type.arguments().isEmpty() ? "" : clause("<", type.arguments()) + ">";
        return nameOf(type.name()) + arguments + "[]".repeat(type.dimensions());
    }

    private String nameOf(String fullName) {
        String simple = fullName.substring(fullName.lastIndexOf('.') + 1);
        if (simple.equals(fullName) || fullName.equals(registry.javaPackage() + "." + simple)) {
            return simple;
        } else if (ownNames.contains(simple)) {
            return fullName;
        } else if (!fullName.equals("java.lang." + simple)) {
            imports.add(fullName);
        }
        return simple;
    }

    private static String literal(Object value) {
        if (value instanceof Double real && real.isInfinite()) {
            return (real < 0 ? "-" : "") + "1.0 / 0.0";
        }
        return value instanceof String text ? quoted(text) : value + (value instanceof Long ? "L" : "");
    }

    private static String quoted(String text) {
        StringBuilder literal = new StringBuilder("\"");
        text.chars().forEach(unit -> {
            if (unit == '"' || unit == '\\') {
                literal.append('\\').append((char) unit);
            } else if (unit < ' ' || unit > '~') {
                // A Unicode escape for a line break would end the line before javac reads the literal.
                literal.append(unit < ' ' ? String.format("\\%03o", unit) : String.format("\\u%04x", unit));
            } else {
                literal.append((char) unit);
            }
        });
        return literal.append('"').toString();
    }
}
