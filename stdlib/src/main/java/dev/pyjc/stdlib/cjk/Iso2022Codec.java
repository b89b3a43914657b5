package dev.pyjc.stdlib.cjk;

import dev.pyjc.runtime.bytes.ByteBuilder;
import dev.pyjc.runtime.codec.Decoding;
import dev.pyjc.runtime.text.PyStr;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;

/** The ISO 2022 codecs. The state is the marks of the sets in G0 to G3 and then some flags, as on CPython. */
final class Iso2022Codec extends MultibyteCodec {
    private static final int ESCAPE = 0x1B;
    private static final int SHIFT_OUT = 0x0E;
    private static final int SHIFT_IN = 0x0F;
    private static final int MAX_ESCAPE_SIZE = 16;

    private static final byte ASCII = 'B';
    private static final byte LATIN_1 = 'A';
    private static final byte GREEK = 'F';

    private static final int FLAGS = 4;
    private static final byte SHIFTED = 1;
    private static final byte IN_UNKNOWN_ESCAPE = 2;

    private final List<Designation> sets;

    /** Whether the sets go in G1 and are reached by shifting out, as in Korean. */
    private final boolean shifts;

    /** Whether the upper half of Latin-1 or Greek can be put in G2. */
    private final boolean hasG2;

    /** Takes the sets in the order in which the encoder tries them. */
    Iso2022Codec(String name, Designation... sets) {
        super(name);
        this.sets = List.of(sets);
        this.shifts = name.equals("iso2022_kr");
        this.hasG2 = name.equals("iso2022_jp_2");
    }

    @Override
    byte[] initialState(boolean encoding) {
        byte[] state = new byte[STATE_SIZE];
        Arrays.fill(state, 0, encoding ? 2 : 3, ASCII);
        return state;
    }

    @Override
    String shiftBack(byte[] state) {
        String back = (state[FLAGS] == SHIFTED ? "\017" : "") + (state[0] == ASCII ? "" : "\033(B");
        state[FLAGS] = 0;
        state[0] = ASCII;
        return back;
    }

    @Override
    int encodeStep(byte[] state, PyStr text, int position, boolean last, ByteBuilder out) {
        int c = text.codePointAt(position);
        if (c < 0x80) {
            out.appendAscii(shiftBack(state)).append(c);
            return 1;
        }
        if (sets.stream().anyMatch(set -> set.startsPair(c))) {
            if (!last && position + 1 == text.length()) {
                return INCOMPLETE;
            }
            if (pairAt(text, position) != CodeTable.NONE && append(state, pairAt(text, position), out)) {
                return 2;
            }
        }
        return append(state, c, out) ? 1 : ILLEGAL;
    }

    private boolean append(byte[] state, int value, ByteBuilder out) {
        for (Designation set : sets) {
            int code = set.encode(value);
            if (code != CodeTable.NONE) {
                designate(state, set, out);
                out.appendInteger(code, set.width(), true);
                return true;
            }
        }
        return false;
    }

    private void designate(byte[] state, Designation set, ByteBuilder out) {
        int register = shifts ? 1 : 0;
        if (state[register] != (byte) set.mark) {
            String middle = shifts ? "$)" : set.width() == 1 ? "(" : set == Designation.JIS_X_0208 ? "$" : "$(";
            out.append(ESCAPE).appendAscii(middle).append(set.mark & ~Designation.DOUBLE_BYTE);
            state[register] = (byte) set.mark;
        }
        if (shifts && state[FLAGS] != SHIFTED) {
            out.append(SHIFT_OUT);
            state[FLAGS] = SHIFTED;
        }
    }

    @Override
    int decodeStep(byte[] state, Decoding run) {
        int c = run.peek(0);
        if ((state[FLAGS] & IN_UNKNOWN_ESCAPE) != 0) {
            setFlag(state, IN_UNKNOWN_ESCAPE, !endsEscape(c));
            return output(run, c, 1, ILLEGAL);
        }
        if (c == ESCAPE) {
            return decodeEscape(state, run);
        }
        if (shifts && (c == SHIFT_IN || c == SHIFT_OUT)) {
            setFlag(state, SHIFTED, c == SHIFT_OUT);
            return 1;
        }
        if (c == '\n') {
            setFlag(state, SHIFTED, false);
        }
        Designation set = find(state[state[FLAGS] & SHIFTED] & 0xFF);
        if (c < ' ' || c >= 0x80 || set == null) {
            return output(run, c < 0x80 ? c : CodeTable.NONE, 1, ILLEGAL);
        }
        if (run.remaining() < set.width()) {
            return INCOMPLETE;
        }
        return output(run, set.decode(set.width() == 1 ? c : c << Byte.SIZE | run.peek(1)), set.width(), -set.width());
    }

    private int decodeEscape(byte[] state, Decoding run) {
        if (run.remaining() < 2) {
            return INCOMPLETE;
        }
        if (hasG2 && run.peek(1) == 'N') {
            return run.remaining() < 3 ? INCOMPLETE : output(run, decodeG2(state[2], run.peek(2)), 3, -3);
        }
        if ("()$.&".indexOf(run.peek(1)) < 0) {
            setFlag(state, IN_UNKNOWN_ESCAPE, true);
            return output(run, ESCAPE, 1, ILLEGAL);
        }
        StringBuilder middle = new StringBuilder();
        for (int i = 1; i < MAX_ESCAPE_SIZE; i++) {
            if (i == run.remaining()) {
                return INCOMPLETE;
            }
            boolean revision = !shifts && run.peek(i) == '@' && run.peek(i - 1) == '&';
            if (endsEscape(run.peek(i)) && !revision) {
                return select(state, middle.toString(), run.peek(i)) ? i + 1 : -(i + 1);
            }
            middle.append((char) run.peek(i));
        }
        return ILLEGAL;
    }

    /** Carries out an escape sequence, and tells whether it is one that this codec knows. */
    private boolean select(byte[] state, String middle, int last) {
        int register =
                switch (middle) {
                    case "(", "$", "$(", "&@\033$" -> 0;
                    case ")", "$)" -> 1;
                    case "." -> hasG2 ? 2 : -1;
                    default -> -1;
                };
        int mark = middle.contains("$") ? last | Designation.DOUBLE_BYTE : last;
        boolean known = mark == ASCII || find(mark) != null || (hasG2 && (mark == LATIN_1 || mark == GREEK));
        if (register >= 0 && known) {
            state[register] = (byte) mark;
        }
        return register >= 0 && known;
    }

    private static int decodeG2(byte mark, int code) {
        if (code >= 0x80) {
            return CodeTable.NONE;
        }
        if (mark != GREEK) {
            return mark == LATIN_1 ? code | 0x80 : code;
        }
        char greek = new String(new byte[] {(byte) (code | 0x80)}, Charset.forName("ISO-8859-7")).charAt(0);
        return greek == 0xFFFD ? CodeTable.NONE : greek;
    }

    private Designation find(int mark) {
        for (Designation set : sets) {
            if (set.mark == mark) {
                return set;
            }
        }
        return null;
    }

    private static void setFlag(byte[] state, byte flag, boolean on) {
        state[FLAGS] = (byte) (on ? state[FLAGS] | flag : state[FLAGS] & ~flag);
    }

    private static boolean endsEscape(int c) {
        return c >= '@' && c <= 'Z';
    }
}
