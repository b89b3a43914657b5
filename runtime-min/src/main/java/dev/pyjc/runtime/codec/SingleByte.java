package dev.pyjc.runtime.codec;

import dev.pyjc.runtime.bytes.Buffer;
import dev.pyjc.runtime.text.PyStr;
import java.nio.charset.StandardCharsets;

/** ASCII and Latin-1, in which each byte below a limit stands for the code point of the same value. */
public final class SingleByte {
    public static final int ASCII = 0x80;
    public static final int LATIN_1 = 0x100;

    private SingleByte() {}

    /** Encodes text with the codec whose limit is {@link #ASCII} or {@link #LATIN_1}. */
    public static byte[] encode(PyStr text, int limit, String errors) {
        if (text.isAscii()) {
            return text.narrow().getBytes(StandardCharsets.ISO_8859_1);
        }
        Encoding run = new Encoding(text, limit == ASCII ? "ascii" : "latin-1", errors);
        while (run.hasMore()) {
            if (run.peek() < limit) {
                run.out.append(run.peek());
                run.position++;
                continue;
            }
            int end = run.position + 1;
            while (end < text.length() && text.codePointAt(end) >= limit) {
                end++;
            }
            run.replace("ordinal not in range(" + limit + ")", end, limit);
        }
        return run.out.toArray();
    }

    /** Decodes bytes with the codec whose limit is {@link #ASCII} or {@link #LATIN_1}. */
    public static PyStr decode(Buffer data, int limit, String errors) {
        String text = new String(
                data.array,
                data.offset,
                data.length,
                limit == ASCII ? StandardCharsets.US_ASCII : StandardCharsets.ISO_8859_1);
        if (text.indexOf(Utf8.REPLACEMENT_CHARACTER) < 0) {
            return PyStr.ofNarrow(text);
        }
        Decoding run = new Decoding(data, errors);
        while (run.remaining() > 0) {
            if (run.peek(0) < limit) {
                run.emit(run.peek(0), 1);
            } else {
                run.fail("ascii", "ordinal not in range(128)", 1);
            }
        }
        return run.out.build();
    }
}
