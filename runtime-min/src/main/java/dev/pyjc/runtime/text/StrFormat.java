package dev.pyjc.runtime.text;

import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.number.FormatSpec;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.ops.Attributes;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.ops.Items;

/** {@code str.format}, {@code str.format_map} and {@code str.__format__}. */
public final class StrFormat {
    private static final int MAX_DEPTH = 2;

    private final Object[] arguments;
    private final int positional;
    private final PyStr[] keywords;
    private final Object mapping;
    private int nextAutomatic;
    private boolean manual;

    private StrFormat(Object[] arguments, PyStr[] keywords, Object mapping) {
        this.arguments = arguments;
        this.keywords = keywords;
        this.positional = arguments.length - (keywords == null ? 0 : keywords.length);
        this.mapping = mapping;
    }

    /** A copy in which the arguments take the place of the fields in braces. */
    @Method
    static PyStr format(PyStr self, Object[] args, PyStr[] names) {
        return new StrFormat(args, names, null).expand(self, MAX_DEPTH);
    }

    /** A copy in which the values of a mapping take the place of the fields in braces. */
    @Method(name = "format_map")
    static PyStr formatMap(PyStr self, Object mapping) {
        return new StrFormat(Py.NO_ARGS, null, mapping).expand(self, MAX_DEPTH);
    }

    /** The string, cut and padded as the specification says. */
    @Method
    public static PyStr __format__(PyStr self, PyStr specification) {
        if (specification.length() == 0) {
            return Convert.str(self);
        }
        FormatSpec spec = FormatSpec.parse(specification, self, 's', '<');
        if (spec.type != 's') {
            throw spec.unknownType(self);
        }
        String misfit = numericOption(spec);
        if (misfit != null) {
            throw Errors.valueError(misfit + " not allowed in string format specifier");
        }
        return spec.pad(
                self.substring(0, spec.precision < 0 ? self.length() : Math.min(spec.precision, self.length())));
    }

    private static String numericOption(FormatSpec spec) {
        if (spec.sign != 0) {
            return spec.sign == ' ' ? "Space" : "Sign";
        }
        if (spec.noNegativeZero) {
            return "Negative zero coercion (z)";
        }
        if (spec.alternate) {
            return "Alternate form (#)";
        }
        return spec.align == '=' ? "'=' alignment" : null;
    }

    private PyStr expand(PyStr template, int depth) {
        if (depth == 0) {
            throw Errors.valueError("Max string recursion exceeded");
        }
        StrBuilder out = new StrBuilder(template.length() + 16);
        for (FormatScanner step = new FormatScanner(template); step.advance(); ) {
            out.append(template, step.literalStart, step.literalEnd);
            if (step.name != null) {
                Object value = convert(resolve(step.name), step.conversion);
                out.append(Convert.format(
                        value, step.nested ? expand(step.specification, depth - 1) : step.specification));
            }
        }
        return out.build();
    }

    private Object resolve(PyStr name) {
        FieldPath path = new FieldPath(name);
        Object value = argument(path.first());
        for (Object step = path.next(); step != null; step = path.next()) {
            value = path.attribute ? Attributes.get(value, (PyStr) step) : Items.get(value, step);
        }
        return value;
    }

    private Object argument(Object selector) {
        if (selector instanceof Long index) {
            if (nextAutomatic > 0) {
                throw Errors.valueError("cannot switch from automatic field numbering to manual field specification");
            }
            manual = true;
            return positionalArgument(index);
        }
        PyStr keyword = (PyStr) selector;
        if (keyword.length() > 0) {
            return keywordArgument(keyword);
        }
        if (manual) {
            throw Errors.valueError("cannot switch from manual field specification to automatic field numbering");
        }
        return positionalArgument(nextAutomatic++);
    }

    private Object positionalArgument(long index) {
        if (mapping != null) {
            throw Errors.valueError("Format string contains positional fields");
        }
        if (index >= positional) {
            throw Errors.indexError("Replacement index " + index + " out of range for positional args tuple");
        }
        return arguments[(int) index];
    }

    private Object keywordArgument(PyStr keyword) {
        if (mapping != null) {
            return Items.get(mapping, keyword);
        }
        for (int i = positional; i < arguments.length; i++) {
            if (keywords[i - positional].equals(keyword)) {
                return arguments[i];
            }
        }
        throw Errors.keyError(keyword);
    }

    private static Object convert(Object value, int conversion) {
        return switch (conversion) {
            case 0 -> value;
            case 'r' -> Convert.repr(value);
            case 's' -> Convert.str(value);
            case 'a' -> StrRepr.ascii(value);
            default -> {
                boolean visible = conversion > ' ' && conversion < 0x7F;
                String shown = visible ? Character.toString(conversion) : "\\x" + Integer.toHexString(conversion);
                throw Errors.valueError("Unknown conversion specifier " + shown);
            }
        };
    }
}
