package dev.pyjc.stdlib.cjk;

import dev.pyjc.runtime.bytes.ByteBuilder;
import dev.pyjc.runtime.codec.Decoding;
import dev.pyjc.runtime.text.PyStr;

/** HZ (RFC 1843): GB 2312 in seven bits, between tilde escapes. The state tells whether it is inside them. */
final class HzCodec extends MultibyteCodec {
    HzCodec() {
        super("hz");
    }

    @Override
    int encodeStep(byte[] state, PyStr text, int position, boolean last, ByteBuilder out) {
        int c = text.codePointAt(position);
        if (c < 0x80) {
            out.appendAscii(shiftBack(state)).appendAscii(c == '~' ? "~~" : Character.toString(c));
            return 1;
        }
        int code = Designation.GB2312.encode(c);
        if (code == CodeTable.NONE) {
            return ILLEGAL;
        }
        out.appendAscii(state[0] == 0 ? "~{" : "").appendInteger(code, 2, true);
        state[0] = 1;
        return 1;
    }

    @Override
    String shiftBack(byte[] state) {
        boolean inside = state[0] != 0;
        state[0] = 0;
        return inside ? "~}" : "";
    }

    @Override
    int decodeStep(byte[] state, Decoding run) {
        int first = run.peek(0);
        boolean inside = state[0] != 0;
        if (first >= 0x80) {
            return ILLEGAL;
        }
        if (first != '~' && !inside) {
            return output(run, first, 1, ILLEGAL);
        }
        if (run.remaining() < 2) {
            return INCOMPLETE;
        }
        int second = run.peek(1);
        if (first != '~') {
            return output(run, Designation.GB2312.decode(first << Byte.SIZE | second), 2, ILLEGAL);
        }
        if (second == (inside ? '}' : '{')) {
            state[0] = (byte) (inside ? 0 : 1);
            return 2;
        }
        if (inside) {
            return ILLEGAL;
        }
        return second == '\n' ? 2 : output(run, second == '~' ? '~' : CodeTable.NONE, 2, ILLEGAL);
    }
}
