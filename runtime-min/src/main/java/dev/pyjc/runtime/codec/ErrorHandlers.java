package dev.pyjc.runtime.codec;

import dev.pyjc.runtime.bind.Binding;
import dev.pyjc.runtime.bind.Export;
import dev.pyjc.runtime.bind.MemberTable;
import dev.pyjc.runtime.bytes.ByteBuilder;
import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.Exc;
import dev.pyjc.runtime.error.PyBaseException;
import dev.pyjc.runtime.imports.Imports;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyModule;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.ops.Attributes;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.text.PyStr;
import dev.pyjc.runtime.text.StrBuilder;
import dev.pyjc.runtime.text.StrRepr;

/** The standard handlers of encoding and decoding errors. */
final class ErrorHandlers {
    private static final String[] NAMES = {
        "strict", "ignore", "replace", "xmlcharrefreplace", "backslashreplace", "namereplace"
    };
    private static final int ESCAPE_BASE = 0xDC00;
    private static final int MAX_ESCAPED_AT_ONCE = 4;

    private ErrorHandlers() {}

    /** The handlers as built-in functions, by the names that select them. */
    static PyDict byName() {
        PyModule holder = new PyModule("codecs");
        MemberTable.fill(holder, "codecs", Binding.load("dev.pyjc.runtime.codec.ErrorHandlers_Binding"));
        PyDict functions = holder.dict();
        PyDict handlers = new PyDict();
        for (String name : NAMES) {
            handlers.putString(name, functions.getString(name + "_errors"));
        }
        handlers.putString("surrogatepass", functions.getString("surrogatepass"));
        handlers.putString("surrogateescape", functions.getString("surrogateescape"));
        return handlers;
    }

    /** Raises the error. */
    @Export(name = "strict_errors")
    static void strict(Object exception) {
        if (exception instanceof PyBaseException) {
            throw Errors.raise(exception);
        }
        throw Errors.typeError("codec must pass exception instance");
    }

    /** Skips what cannot be converted. */
    @Export(name = "ignore_errors")
    static Object ignore(Object exception) {
        return new CodecFailure(exception).replaceWith(PyStr.EMPTY);
    }

    /** Puts a question mark or U+FFFD in the place of what cannot be converted. */
    @Export(name = "replace_errors")
    static Object replace(Object exception) {
        CodecFailure failure = new CodecFailure(exception);
        boolean encoding = failure.text != null && !failure.translating;
        int count = failure.text == null ? 1 : failure.end - failure.start;
        return failure.replaceWith(new StrBuilder()
                .repeat(encoding ? '?' : Utf8.REPLACEMENT_CHARACTER, count)
                .build());
    }

    /** Writes characters that cannot be encoded as XML character references. */
    @Export(name = "xmlcharrefreplace_errors")
    static Object xmlReference(Object exception) {
        CodecFailure failure = encodingFailure(exception);
        StrBuilder out = new StrBuilder();
        for (int i = failure.start; i < failure.end; i++) {
            out.append("&#").append((long) failure.text.codePointAt(i)).append(';');
        }
        return failure.replaceWith(out.build());
    }

    /** Writes what cannot be converted as backslash escapes. */
    @Export(name = "backslashreplace_errors")
    static Object backslash(Object exception) {
        CodecFailure failure = new CodecFailure(exception);
        StrBuilder out = new StrBuilder();
        for (int i = failure.start; i < failure.end; i++) {
            out.append(StrRepr.hexEscape(failure.text == null ? failure.bytes[i] & 0xFF : failure.text.codePointAt(i)));
        }
        return failure.replaceWith(out.build());
    }

    /** Writes characters that cannot be encoded as escapes that hold their names. */
    @Export(name = "namereplace_errors")
    static Object named(Object exception) {
        CodecFailure failure = encodingFailure(exception);
        Object nameOf = Attributes.get(Imports.module("unicodedata"), "name");
        StrBuilder out = new StrBuilder();
        for (int i = failure.start; i < failure.end; i++) {
            int c = failure.text.codePointAt(i);
            Object name = Calls.call(nameOf, PyStr.ofCodePoint(c), Py.NONE);
            out.append(name == Py.NONE ? StrRepr.hexEscape(c) : "\\N{" + name + "}");
        }
        return failure.replaceWith(out.build());
    }

    /** Lets lone surrogates through the UTF codecs. */
    @Export
    static Object surrogatepass(Object exception) {
        return SurrogatePass.handle(exception);
    }

    /** Decodes stray bytes as the surrogates U+DC80 to U+DCFF, and encodes those as the bytes again. */
    @Export
    static Object surrogateescape(Object exception) {
        CodecFailure failure = new CodecFailure(exception);
        if (failure.translating) {
            throw CodecFailure.unsupported(exception);
        }
        if (failure.text == null) {
            StrBuilder out = new StrBuilder();
            int end = Math.min(failure.end, failure.start + MAX_ESCAPED_AT_ONCE);
            for (int i = failure.start; i < end && failure.bytes[i] < 0; i++) {
                out.appendCodePoint(ESCAPE_BASE + (failure.bytes[i] & 0xFF));
            }
            if (out.length() == 0) {
                throw Errors.raise(exception);
            }
            return PyTuple.of(out.build(), (long) failure.start + out.length());
        }
        ByteBuilder out = new ByteBuilder();
        for (int i = failure.start; i < failure.end; i++) {
            if (!isEscapedByte(failure.text.codePointAt(i))) {
                throw Errors.raise(exception);
            }
            out.append(failure.text.codePointAt(i));
        }
        return failure.replaceWith(out.build());
    }

    private static boolean isEscapedByte(int c) {
        return c >= ESCAPE_BASE + 0x80 && c <= ESCAPE_BASE + 0xFF;
    }

    private static CodecFailure encodingFailure(Object exception) {
        if (!Types.isInstance(exception, Exc.UnicodeEncodeError)) {
            throw CodecFailure.unsupported(exception);
        }
        return new CodecFailure(exception);
    }
}
