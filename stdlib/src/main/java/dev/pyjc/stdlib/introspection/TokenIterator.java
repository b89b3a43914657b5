package dev.pyjc.stdlib.introspection;

import dev.pyjc.parser.lexer.Cursor;
import dev.pyjc.parser.lexer.LineSupplier;
import dev.pyjc.parser.lexer.Tok;
import dev.pyjc.parser.lexer.Token;
import dev.pyjc.parser.lexer.Tokenizer;
import dev.pyjc.parser.source.SyntaxException;
import dev.pyjc.runtime.bind.Constructor;
import dev.pyjc.runtime.bytes.Buffers;
import dev.pyjc.runtime.bytes.PyBytes;
import dev.pyjc.runtime.codec.Codecs;
import dev.pyjc.runtime.codec.Utf8;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.Exc;
import dev.pyjc.runtime.error.PyError;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyIterator;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.ops.Attributes;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.text.PyStr;
import dev.pyjc.stdlib.compile.InterpreterHost;

/** Yields a tuple of type, text, start, end and line for each token that a readline function supplies. */
final class TokenIterator extends PyIterator {
    static final PyType TYPE = PyType.builtin("_tokenize.TokenizerIter", TokenIterator.class);

    /** Draws lines from a Python callable, as str or, when there is an encoding, as bytes. */
    private record Lines(Object readline, String encoding) implements LineSupplier {
        @Override
        public byte[] nextLine() {
            Object line;
            try {
                line = Calls.call(readline);
            } catch (PyError error) {
                if (error.matches(Exc.StopIteration)) {
                    return new byte[0];
                }
                throw error;
            }
            if (encoding == null ? !(line instanceof PyStr) : !(line instanceof PyBytes)) {
                throw Errors.typeError(
                        "readline() returned a non-" + (encoding == null ? "string" : "bytes") + " object");
            }
            return Utf8.encode(
                    encoding == null ? (PyStr) line : Codecs.decode(Buffers.read(line), encoding, "replace"));
        }
    }

    private final InterpreterHost host = new InterpreterHost(PyStr.of("<string>"));
    private final Tokenizer tokenizer;
    private final boolean verbatim;
    private boolean finished;
    private PyStr lastLine;
    private int lastLineStart = -1;
    private int lastLineEnd;

    private TokenIterator(Object readline, boolean verbatim, String encoding) {
        super(TYPE);
        this.verbatim = verbatim;
        this.tokenizer = new Tokenizer(new Lines(readline, encoding), verbatim, host);
    }

    @Constructor("readline, /, *, extra_tokens, encoding=?")
    static Object create(PyType cls, Object readline, boolean verbatim, String encoding) {
        return new TokenIterator(readline, verbatim, encoding);
    }

    @Override
    public synchronized Object next() {
        if (finished) {
            return null;
        }
        try {
            Token token = tokenizer.next();
            finished = token.type == Tok.ENDMARKER;
            return describe(token);
        } catch (SyntaxException fault) {
            finished = true;
            PyError error = host.toPython(reworded(fault), null);
            if (tokenizer.hasLayoutFault()) {
                Attributes.set(error.value, "end_lineno", Py.NONE);
                Attributes.set(error.value, "end_offset", Py.NONE);
                if (Attributes.get(error.value, "text") instanceof PyStr text) {
                    Attributes.set(error.value, "text", Calls.method(text, "removesuffix", PyStr.of("\n")));
                }
            }
            throw error;
        }
    }

    /** Input that ends inside a statement has its own message here, which the tokenize module passes on. */
    private SyntaxException reworded(SyntaxException fault) {
        Cursor cursor = tokenizer.cursor();
        if (!tokenizer.hasLayoutFault() || !cursor.isExhausted()) {
            return fault;
        }
        return new SyntaxException(
                SyntaxException.Kind.SYNTAX,
                "unexpected EOF in multi-line statement",
                new SyntaxException.Location("<string>", cursor.line(), 0, cursor.line(), -1, null));
    }

    private Object describe(Token token) {
        Cursor cursor = tokenizer.cursor();
        int type = token.type >= Tok.FALSE ? Tok.NAME : token.type;
        if (verbatim && (type == Tok.ENDMARKER || (type == Tok.DEDENT && cursor.isExhausted()))) {
            PyTuple place = PyTuple.of(token.line + 1L, 0L);
            return PyTuple.of((long) type, PyStr.EMPTY, place, place, PyStr.EMPTY);
        }
        boolean placed = token.column >= 0;
        boolean lineBreak = type == Tok.NEWLINE || type == Tok.NL;
        boolean implied = lineBreak && cursor.hasImplicitNewline();
        int lastStart = token.endLine == token.line ? token.start - token.column : cursor.lineStart();
        int end = type == Tok.NEWLINE && !verbatim ? token.end - 1 : token.end;
        int start = placed ? token.start - token.column : cursor.lineStart();
        return PyTuple.of(
                (long) (verbatim && type > Tok.DEDENT && type < Tok.OP ? Tok.OP : type),
                implied ? PyStr.EMPTY : PyStr.of(cursor.text(token.start, end)),
                PyTuple.of((long) token.line, placed ? width(start, token.start) : -1L),
                PyTuple.of((long) token.endLine, placed ? width(lastStart, end) : -1L),
                linesFrom(start));
    }

    /** Counts the code points between two offsets. */
    private long width(int start, int end) {
        byte[] buffer = tokenizer.cursor().buffer();
        long count = 0;
        for (int i = start; i < end; i++) {
            count += (buffer[i] & 0xC0) == 0x80 ? 0 : 1;
        }
        return count;
    }

    /** Returns the text from an offset to the end of the current line; the tokens of one line share it. */
    private PyStr linesFrom(int start) {
        Cursor cursor = tokenizer.cursor();
        int end = cursor.isExhausted() ? start : cursor.lineEnd() - (cursor.hasImplicitNewline() ? 1 : 0);
        if (start != lastLineStart || end != lastLineEnd) {
            lastLineStart = start;
            lastLineEnd = end;
            lastLine = PyStr.of(cursor.text(start, end));
        }
        return lastLine;
    }
}
