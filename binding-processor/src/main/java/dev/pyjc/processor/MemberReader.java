package dev.pyjc.processor;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;

/** Turns the annotated methods and fields of one class into {@link Member}s. */
final class MemberReader {
    private static final List<String> DIRECT = List.of("first", "second", "third");
    private static final String RAW_LAYOUT = "!";
    private static final String RAW_TEXT = "*args, **kwargs";
    private static final Map<String, Character> CALLABLES =
            Map.of("Method", 'm', "ClassMethod", 'c', "StaticMethod", 's', "Constructor", 'n', "Export", 'f');

    private final ProcessingEnvironment environment;
    private final TypeElement holder;
    private final Conversions conversions;
    private String constructorText = "";

    MemberReader(ProcessingEnvironment environment, TypeElement holder) {
        this.environment = environment;
        this.holder = holder;
        conversions = new Conversions(environment);
    }

    /** The parameters of a call of the class, a line break, and its docstring. Valid once all members are read. */
    String describeClass() {
        return describe(constructorText, holder);
    }

    List<Member> read(Element element) {
        List<Member> members = new ArrayList<>();
        if (element instanceof ExecutableElement method) {
            readMethod(method, members);
        } else if (element instanceof VariableElement field) {
            readField(field, members);
        }
        if (!members.isEmpty() && element.getModifiers().contains(Modifier.PRIVATE)) {
            throw new DeclarationException("a built-in member cannot be private");
        }
        return members;
    }

    /** A class that overrides the general form of a call, and declares no {@code __call__}, gets one. */
    List<Member> implied(List<Member> declared) {
        boolean callable = ElementFilter.methodsIn(holder.getEnclosedElements()).stream()
                .anyMatch(method -> method.getSimpleName().contentEquals("call")
                        && !isStatic(method)
                        && isRaw(method.getParameters()));
        if (!callable || declared.stream().anyMatch(member -> member.name().equals("__call__"))) {
            return List.of();
        }
        String body = "return " + conversions.cast(holder.asType(), "self") + ".call(args, names);";
        return List.of(new Member('m', "__call__", RAW_LAYOUT, RAW_TEXT + "\nCalls the object.", body, true));
    }

    private void readField(VariableElement field, List<Member> members) {
        Annotation constant = Annotation.find(field, "Constant");
        Annotation stored = Annotation.find(field, "Field");
        if (constant == null && stored == null) {
            return;
        }
        String name = attributeName(constant != null ? constant : stored, field);
        String read = conversions.result(field.asType(), target(field));
        members.add(new Member(constant != null ? 'k' : 'v', name, "", describe("", field), read, false));
        if (stored != null && stored.flag("writable")) {
            boolean deletable = conversions.name(field.asType()).equals("java.lang.Object");
            String value = conversions.argument(field.asType(), "first", null, name);
            members.add(new Member(
                    deletable ? 'd' : 'w', name, "", "\n", target(field) + " = " + value + "; return Py.NONE;", false));
        }
    }

    private void readMethod(ExecutableElement method, List<Member> members) {
        for (Map.Entry<String, Character> kind : CALLABLES.entrySet()) {
            Annotation annotation = Annotation.find(method, kind.getKey());
            if (annotation != null) {
                members.add(callable(method, kind.getValue(), annotation));
            }
        }
        Annotation getter = Annotation.find(method, "Getter");
        if (getter != null) {
            String body = invocation(method, true, List.of());
            members.add(new Member(
                    getter.flag("stored") ? 'v' : 'g',
                    attributeName(getter, method),
                    "",
                    describe("", method),
                    body,
                    false));
        }
        Annotation setter = Annotation.find(method, "Setter");
        if (setter != null) {
            String name = attributeName(setter, method);
            TypeMirror type = lastParameter(method);
            String absent = setter.flag("deletable") && !type.getKind().isPrimitive() ? Signature.ABSENT : null;
            String body = invocation(method, true, List.of(conversions.argument(type, "first", absent, name)));
            members.add(new Member(setter.flag("deletable") ? 'd' : 'w', name, "", "\n", body, false));
        }
        if (Annotation.find(method, "Init") != null) {
            String body = invocation(method, false, List.of(conversions.cast(lastParameter(method), "first")));
            members.add(new Member('i', "init", "", "\n", body, false));
        }
        if (Annotation.find(method, "RichCompare") != null) {
            for (String op : List.of("LT", "LE", "EQ", "NE", "GT", "GE")) {
                String body = invocation(method, true, List.of("dev.pyjc.runtime.ops.CompareOp." + op, "first"));
                members.add(new Member(
                        'm', "__" + op.toLowerCase(Locale.ROOT) + "__", "value /", "value, /\n", body, false));
            }
        }
    }

    private Member callable(ExecutableElement method, char kind, Annotation annotation) {
        if ("csn".indexOf(kind) >= 0 && !isStatic(method)) {
            throw new DeclarationException("this kind of member must be static");
        }
        String name = kind == 'n'
                ? "__new__"
                : annotation.text("name", method.getSimpleName().toString());
        boolean receives = kind != 's' && kind != 'f';
        List<? extends VariableElement> parameters = method.getParameters();
        if (receives && isStatic(method)) {
            if (parameters.isEmpty()) {
                throw new DeclarationException("a static member takes self or the class first");
            }
            parameters = parameters.subList(1, parameters.size());
        }
        String text = annotation.text("value", null);
        if (isRaw(parameters)) {
            String body = invocation(method, receives, List.of("args", "names"));
            return new Member(kind, name, RAW_LAYOUT, describe(text == null ? RAW_TEXT : text, method), body, true);
        }
        Signature signature = text != null
                ? Signature.parse(text)
                : Signature.positional(parameters.stream()
                        .map(parameter -> parameter.getSimpleName().toString())
                        .toList());
        boolean constructs = kind == 'n' || name.equals("__init__");
        if (constructs && !signature.text().equals(RAW_TEXT)) {
            constructorText = signature.text().isEmpty() ? " " : signature.text();
        }
        String body = invocation(method, receives, arguments(signature, parameters, constructs ? "" : name + "() "));
        boolean wide = parameters.size() > DIRECT.size();
        return new Member(kind, name, signature.layout(), describe(signature.text(), method), body, wide);
    }

    private List<String> arguments(Signature signature, List<? extends VariableElement> parameters, String subject) {
        List<Signature.Parameter> declared = signature.parameters();
        if (declared.size() != parameters.size()) {
            throw new DeclarationException("the signature names " + declared.size()
                    + " parameters, but the method takes " + parameters.size());
        }
        List<String> arguments = new ArrayList<>();
        for (int i = 0; i < declared.size(); i++) {
            Signature.Parameter parameter = declared.get(i);
            TypeMirror type = parameters.get(i).asType();
            String value = declared.size() > DIRECT.size() ? "args[" + i + "]" : DIRECT.get(i);
            int position = signature.positionOnly(parameter);
            boolean alone = declared.size() == 1 && parameter.fallback() == null;
            String what = position == 0 ? " '" + parameter.name() + "'" : alone ? "" : " " + position;
            arguments.add(
                    parameter.isVariadic()
                            ? conversions.cast(type, value)
                            : conversions.argument(type, value, parameter.fallback(), subject + "argument" + what));
        }
        return arguments;
    }

    private String invocation(ExecutableElement method, boolean receives, List<String> arguments) {
        List<String> all = new ArrayList<>(arguments);
        if (receives && isStatic(method) && !method.getParameters().isEmpty()) {
            all.add(0, conversions.cast(method.getParameters().get(0).asType(), "self"));
        }
        if (all.size() != method.getParameters().size()) {
            throw new DeclarationException("this member must take " + all.size() + " parameters");
        }
        return conversions.result(method.getReturnType(), target(method) + "(" + String.join(", ", all) + ")");
    }

    private String target(Element member) {
        String owner =
                isStatic(member) ? holder.getQualifiedName().toString() : conversions.cast(holder.asType(), "self");
        return owner + "." + member.getSimpleName();
    }

    private boolean isRaw(List<? extends VariableElement> parameters) {
        return parameters.size() == 2
                && conversions.name(parameters.get(0).asType()).equals("java.lang.Object[]")
                && conversions.name(parameters.get(1).asType()).endsWith("PyStr[]");
    }

    private String describe(String signature, Element element) {
        return signature + "\n"
                + JavaText.docstring(environment.getElementUtils().getDocComment(element));
    }

    private static TypeMirror lastParameter(ExecutableElement method) {
        if (method.getParameters().isEmpty()) {
            throw new DeclarationException("this member must take a value");
        }
        return method.getParameters().get(method.getParameters().size() - 1).asType();
    }

    private static String attributeName(Annotation annotation, Element element) {
        return annotation.text(
                "value", annotation.text("name", element.getSimpleName().toString()));
    }

    private static boolean isStatic(Element element) {
        return element.getModifiers().contains(Modifier.STATIC);
    }
}
