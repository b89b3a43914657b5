package dev.pyjc.processor;

import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** Writes the Java expressions that turn Python values into parameters, and results into Python values. */
final class Conversions {
    private static final String RUNTIME = "dev.pyjc.runtime.";
    private static final String STR = RUNTIME + "text.PyStr";

    private final ProcessingEnvironment environment;

    Conversions(ProcessingEnvironment environment) {
        this.environment = environment;
    }

    String name(TypeMirror type) {
        return environment.getTypeUtils().erasure(type).toString();
    }

    /** A value that is known to have the type. */
    String cast(TypeMirror type, String value) {
        return name(type).equals("java.lang.Object") ? value : "((" + name(type) + ") " + value + ")";
    }

    /** Converts an argument that is null when absent. {@code what} names it in error messages. */
    String argument(TypeMirror type, String value, String fallback, String what) {
        String javaType = name(type);
        boolean primitive = type.getKind().isPrimitive();
        if (fallback == null) {
            return convert(type, value, what, false);
        }
        boolean none = fallback.equals("None");
        if (none || fallback.equals(Signature.ABSENT)) {
            if (primitive) {
                throw new DeclarationException("a " + javaType + " parameter needs a default that it can hold");
            }
            if (javaType.equals("java.lang.Object")) {
                return none ? "(" + value + " == null ? Py.NONE : " + value + ")" : value;
            }
            String absent = value + " == null" + (none ? " || " + value + " == Py.NONE" : "");
            return "(" + absent + " ? null : " + convert(type, value, what, none) + ")";
        }
        if (primitive) {
            return "(" + value + " == null ? " + primitiveLiteral(javaType, fallback) + " : "
                    + convert(type, value, what, false) + ")";
        }
        return convert(
                type, "(" + value + " == null ? (Object) " + literal(fallback) + " : " + value + ")", what, false);
    }

    private String convert(TypeMirror type, String value, String what, boolean orNone) {
        String label = JavaText.quote(what);
        String check = orNone ? "Coerce.instanceOrNull(" : "Coerce.instance(";
        String text = orNone
                ? "((PyStr) " + check + value + ", PyStr.TYPE, " + label + "))"
                : "Coerce.str(" + value + ", " + label + ")";
        return switch (name(type)) {
            case "java.lang.Object" -> value;
            case "long" -> "Convert.toLong(" + value + ")";
            case "int" -> "Convert.toInt(" + value + ")";
            case "double" -> "Convert.toDouble(" + value + ")";
            case "boolean" -> "Convert.truth(" + value + ")";
            case "java.math.BigInteger" -> "Convert.toBigInteger(" + value + ")";
            case "java.lang.String" -> text + ".toString()";
            case STR -> text;
            case RUNTIME + "bytes.Buffer" -> RUNTIME + "bytes.Buffers.read(" + value + ")";
            default -> cast(type, check + value + ", " + pythonType(type) + ", " + label + ")");
        };
    }

    private String pythonType(TypeMirror type) {
        Element element = environment.getTypeUtils().asElement(type);
        boolean declared = element != null
                && element.getEnclosedElements().stream()
                        .anyMatch(field -> field.getSimpleName().contentEquals("TYPE")
                                && field.getModifiers().contains(Modifier.STATIC));
        if (!declared && type.getKind() != TypeKind.ERROR) {
            throw new DeclarationException("a parameter cannot be a " + type + ": it declares no static TYPE");
        }
        return name(type) + ".TYPE";
    }

    private static String primitiveLiteral(String javaType, String text) {
        return switch (text) {
            case "True" -> javaType.equals("boolean") ? "true" : "1";
            case "False" -> javaType.equals("boolean") ? "false" : "0";
            case "sys.maxsize" -> javaType.equals("int") ? "Integer.MAX_VALUE" : "Long.MAX_VALUE";
            default ->
                javaType.equals("boolean")
                        ? String.valueOf(!text.equals("0"))
                        : text.replace("0o", "0") + (javaType.equals("long") ? "L" : "");
        };
    }

    private static String literal(String text) {
        if (text.startsWith("'")) {
            return "PyStr.intern(\"" + text.substring(1, text.length() - 1).replace("\"", "\\\"") + "\")";
        }
        if (text.startsWith("b'")) {
            return RUNTIME + "bytes.PyBytes.of(" + literal(text.substring(1))
                    + ".narrow().getBytes(java.nio.charset.StandardCharsets.ISO_8859_1))";
        }
        if (text.matches("-?(\\d+|0[xo][0-9a-fA-F]+)") || text.equals("sys.maxsize")) {
            return "Long.valueOf(" + primitiveLiteral("long", text) + ")";
        }
        if (text.matches("-?[\\d.]+(e-?\\d+)?")) {
            return "Double.valueOf(" + text + ")";
        }
        return switch (text) {
            case "True" -> "Boolean.TRUE";
            case "False" -> "Boolean.FALSE";
            case "()" -> RUNTIME + "collection.PyTuple.EMPTY";
            default -> throw new DeclarationException("cannot use " + text + " as a default");
        };
    }

    /** Statements that evaluate a Java expression and return it as a Python value. */
    String result(TypeMirror type, String expression) {
        return switch (type.getKind()) {
            case VOID -> expression + "; return Py.NONE;";
            case LONG, INT, SHORT, BYTE -> "return Long.valueOf(" + expression + ");";
            case DOUBLE, FLOAT -> "return Double.valueOf(" + expression + ");";
            case BOOLEAN -> "return Boolean.valueOf(" + expression + ");";
            case CHAR -> throw new DeclarationException("a char is not a Python value");
            default -> {
                String javaType = name(type);
                if (javaType.equals("java.lang.Integer") || javaType.matches("java\\.util\\..*|.*(?<!byte)\\[]")) {
                    throw new DeclarationException(javaType + " is not a Python value");
                }
                yield "return Coerce.result(" + expression + ");";
            }
        };
    }
}
