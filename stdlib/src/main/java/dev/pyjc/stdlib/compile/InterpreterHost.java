package dev.pyjc.stdlib.compile;

import dev.pyjc.parser.source.Source;
import dev.pyjc.parser.source.SourceDecoder;
import dev.pyjc.parser.source.SyntaxException;
import dev.pyjc.runtime.bytes.Buffer;
import dev.pyjc.runtime.bytes.Buffers;
import dev.pyjc.runtime.codec.Codecs;
import dev.pyjc.runtime.codec.Utf8;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.Exc;
import dev.pyjc.runtime.error.PyError;
import dev.pyjc.runtime.number.IntText;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.ops.Attributes;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.system.Warnings;
import dev.pyjc.runtime.text.PyStr;
import java.nio.charset.StandardCharsets;

/** Connects one run of the front end to the codecs, limits and warning filters of the current interpreter. */
public final class InterpreterHost extends UnicodeHost {
    private final PyStr fileName;
    private boolean warned;

    public InterpreterHost(PyStr fileName) {
        this.fileName = fileName;
    }

    boolean hasWarned() {
        return warned;
    }

    @Override
    public String decode(byte[] bytes, String encoding) {
        try {
            PyStr text = Codecs.decode(Buffer.of(bytes), encoding, "strict");
            return new String(Utf8.encode(text), StandardCharsets.UTF_8);
        } catch (PyError error) {
            if (error.matches(Exc.LookupError) || error.matches(Exc.ValueError)) {
                throw new IllegalArgumentException(Convert.str(error.value).toString(), error);
            }
            throw error;
        }
    }

    @Override
    public int maxIntegerDigits() {
        return IntText.maxDigits();
    }

    @Override
    public boolean warn(String message, String file, int line) {
        warned = true;
        try {
            Warnings.warnExplicit(Exc.SyntaxWarning, message, fileName, line);
            return false;
        } catch (PyError error) {
            if (error.matches(Exc.SyntaxWarning)) {
                return true;
            }
            throw error;
        }
    }

    /** Returns the source in a str or bytes-like object, or null for any other object. */
    public Source read(Object text) {
        if (text instanceof PyStr string) {
            return Source.ofUtf8(Utf8.encode(string), fileName.toString());
        }
        return Buffers.supports(text) ? SourceDecoder.decode(Buffers.bytes(text), fileName.toString(), this) : null;
    }

    /** Returns the Python exception for a fault in {@code source}, which is null if it could not be decoded. */
    public PyError toPython(SyntaxException fault, Source source) {
        PyType type =
                switch (fault.kind()) {
                    case SYNTAX -> Exc.SyntaxError;
                    case INDENTATION -> Exc.IndentationError;
                    case TAB -> Exc.TabError;
                    case INCOMPLETE_INPUT -> Exc.IncompleteInputError;
                    case TOO_COMPLEX -> Exc.MemoryError;
                    case TOO_DEEP -> Exc.RecursionError;
                    case RESERVED_NAME -> Exc.ValueError;
                };
        SyntaxException.Location place = fault.location();
        if (!type.isSubtype(Exc.SyntaxError) || place.fileName() == null) {
            return Errors.of(type, fault.getMessage());
        }
        PyTuple details = PyTuple.of(
                fileName,
                (long) place.line(),
                (long) place.offset(),
                place.text() == null ? Py.NONE : PyStr.of(place.text()),
                (long) place.endLine(),
                (long) place.endOffset());
        PyError error = Errors.withArgs(type, PyStr.of(fault.getMessage()), details);
        if (source != null) {
            Object text = PyStr.of(source.text());
            Attributes.set(
                    error.value,
                    "_metadata",
                    PyTuple.of((long) fault.statementLine(), (long) fault.statementColumn(), text));
        }
        return error;
    }
}
