package dev.pyjc.runtime.number;

import dev.pyjc.runtime.bind.ClassMethod;
import dev.pyjc.runtime.bind.Constructor;
import dev.pyjc.runtime.collection.DictCursor;
import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.Exc;
import dev.pyjc.runtime.object.PyObject;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.ops.Attributes;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.system.Warnings;
import dev.pyjc.runtime.text.PyStr;
import java.util.Arrays;

/** The ways to make a complex number: from text, from another number, or from two parts. */
final class ComplexConstruction {
    private ComplexConstruction() {}

    @Constructor("*args, **kwargs")
    static Object create(PyType cls, Object[] args, PyDict kwargs) {
        boolean hasKeywords = kwargs != null && kwargs.size() > 0;
        PyComplex value = args.length == 1 && !hasKeywords ? convert(args[0]) : fromArguments(args, kwargs);
        return cls == PyComplex.TYPE ? value.__complex__() : new PyComplex(cls, value.real, value.imag);
    }

    /** Convert a number to a complex number. */
    @ClassMethod("number, /")
    static Object from_number(PyType cls, Object number) {
        PyComplex value = PyComplex.from(number).__complex__();
        return cls == PyComplex.TYPE ? value : Calls.call(cls, value);
    }

    private static PyComplex convert(Object source) {
        if (source instanceof PyStr text) {
            return parse(text);
        }
        PyComplex converted = bySpecialMethod(source);
        if (converted != null) {
            return converted;
        }
        if (!FloatMethods.isConvertible(source)) {
            throw Errors.typeError("complex() argument must be a string or a number, not " + Types.name(source));
        }
        return new PyComplex(Convert.toDouble(source), 0);
    }

    /** The result of {@code __complex__}, or null when there is no such method. */
    static PyComplex bySpecialMethod(Object source) {
        Object method = source instanceof PyObject ? Attributes.special(source, "__complex__") : null;
        if (method == null) {
            return null;
        }
        Object result = Calls.call(method);
        if (Types.of(result) != PyComplex.TYPE) {
            ConversionResults.rejectInexact("__complex__", PyComplex.TYPE, result);
        }
        return (PyComplex) result;
    }

    /** Binds {@code (real=0, imag=0)} by hand, because one positional argument means something else. */
    private static PyComplex fromArguments(Object[] args, PyDict kwargs) {
        int count = args.length + (kwargs == null ? 0 : kwargs.size());
        if (count > 2) {
            throw Errors.typeError("complex() takes at most 2 arguments (" + count + " given)");
        }
        Object[] parts = Arrays.copyOf(args, 2);
        if (kwargs != null) {
            for (DictCursor cursor = kwargs.cursor(); cursor.advance(); ) {
                String name = cursor.key.toString();
                int position = name.equals("real") ? 0 : name.equals("imag") ? 1 : -1;
                if (position < 0) {
                    throw Errors.typeError("complex() got an unexpected keyword argument '" + name + "'");
                }
                if (parts[position] != null) {
                    throw Errors.typeError("argument for complex() given by name ('" + name + "') and position ("
                            + (position + 1) + ")");
                }
                parts[position] = cursor.value;
            }
        }
        return fromParts(parts[0] == null ? (Object) 0L : parts[0], parts[1]);
    }

    private static PyComplex fromParts(Object real, Object imag) {
        PyComplex first = bySpecialMethod(real);
        if (first == null && !FloatMethods.isConvertible(real)) {
            throw Errors.typeError(notReal("real", real));
        }
        if (imag != null && !(imag instanceof PyComplex) && !FloatMethods.isConvertible(imag)) {
            throw Errors.typeError(notReal("imag", imag));
        }
        if (first != null && !FloatMethods.isConvertible(real)) {
            Warnings.warn(Exc.DeprecationWarning, notReal("real", real), 1);
        }
        double realPart = first != null ? first.real : FloatMethods.fromNumber(real);
        if (imag == null) {
            return new PyComplex(realPart, first != null ? first.imag : 0);
        }
        double imagPart;
        if (imag instanceof PyComplex second) {
            Warnings.warn(Exc.DeprecationWarning, notReal("imag", imag), 1);
            realPart -= second.imag;
            imagPart = second.real;
        } else {
            imagPart = FloatMethods.fromNumber(imag);
        }
        return new PyComplex(realPart, first != null ? imagPart + first.imag : imagPart);
    }

    private static String notReal(String parameter, Object value) {
        return "complex() argument '" + parameter + "' must be a real number, not " + Types.name(value);
    }

    private static PyComplex parse(PyStr source) {
        String text = NumberSyntax.withoutUnderscores(NumberSyntax.strip(NumberSyntax.toAscii(source)));
        if (text == null) {
            throw Errors.valueError("could not convert string to complex: " + Convert.repr(source));
        }
        if (text.startsWith("(") && text.endsWith(")")) {
            text = NumberSyntax.strip(text.substring(1, text.length() - 1));
        }
        int firstEnd = FloatText.scan(text, 0);
        if (firstEnd > 0 && firstEnd == text.length()) {
            return new PyComplex(FloatText.valueOf(text), 0);
        }
        if (firstEnd > 0 && FloatText.skipSign(text, firstEnd) > firstEnd) {
            return new PyComplex(
                    FloatText.valueOf(text.substring(0, firstEnd)), parseImaginary(text.substring(firstEnd)));
        }
        return new PyComplex(0, parseImaginary(text));
    }

    /** Reads a float followed by "j". A bare or signed "j" stands for one. */
    private static double parseImaginary(String text) {
        if (text.endsWith("j") || text.endsWith("J")) {
            String number = text.substring(0, text.length() - 1);
            if (FloatText.skipSign(number, 0) == number.length()) {
                return number.equals("-") ? -1 : 1;
            }
            if (FloatText.scan(number, 0) == number.length()) {
                return FloatText.valueOf(number);
            }
        }
        throw Errors.valueError("complex() arg is a malformed string");
    }
}
