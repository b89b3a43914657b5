package dev.pyjc.stdlib.regex;

import dev.pyjc.runtime.bytes.Buffer;
import dev.pyjc.runtime.bytes.Buffers;
import dev.pyjc.runtime.bytes.PyBytes;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.text.PyStr;
import dev.pyjc.runtime.text.StrBuilder;
import dev.pyjc.stdlib.support.ByteSink;

/** Joins the pieces of a substitution into a str or bytes, with the errors of {@code join}. */
final class RegexOutput {
    private final StrBuilder text;
    private final ByteSink bytes;
    private int pieces;

    RegexOutput(boolean binary) {
        text = binary ? null : new StrBuilder();
        bytes = binary ? new ByteSink() : null;
    }

    void addSlice(Object string, int from, int to) {
        if (from < to && text != null && string instanceof PyStr source) {
            text.append(source, from, to);
            pieces++;
        } else if (from < to) {
            add(RegexSubject.slice(string, from, to));
        }
    }

    void add(Object piece) {
        if (text != null && piece instanceof PyStr string) {
            text.append(string);
        } else if (bytes != null && Buffers.supports(piece)) {
            Buffer buffer = Buffers.read(piece);
            bytes.write(buffer.array, buffer.offset, buffer.length);
        } else {
            String expected = text != null ? "str instance" : "a bytes-like object";
            throw Errors.typeError(
                    "sequence item " + pieces + ": expected " + expected + ", " + Types.name(piece) + " found");
        }
        pieces++;
    }

    Object build() {
        return text != null ? text.build() : PyBytes.of(bytes.toBytes());
    }
}
