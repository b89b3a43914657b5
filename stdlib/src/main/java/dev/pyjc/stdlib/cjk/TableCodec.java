package dev.pyjc.stdlib.cjk;

import dev.pyjc.runtime.bytes.ByteBuilder;
import dev.pyjc.runtime.codec.Decoding;
import dev.pyjc.runtime.text.PyStr;

/** A codec without state, whose every code is in one table. */
class TableCodec extends MultibyteCodec {
    private final CharacterSet set;

    TableCodec(String name, CharacterSet set) {
        super(name);
        this.set = set;
    }

    @Override
    int encodeStep(byte[] state, PyStr text, int position, boolean last, ByteBuilder out) {
        CodeTable table = set.table();
        int c = text.codePointAt(position);
        if (table.startsPair(c)) {
            if (!last && position + 1 == text.length()) {
                return INCOMPLETE;
            }
            if (append(out, table.encode(pairAt(text, position)))) {
                return 2;
            }
        }
        return append(out, table.encode(c)) ? 1 : ILLEGAL;
    }

    @Override
    int decodeStep(byte[] state, Decoding run) {
        CodeTable table = set.table();
        int code = run.peek(0);
        int single = table.decode(code);
        if (single != CodeTable.NONE || (name.startsWith("shift_jis") && !table.isLead(code))) {
            return output(run, single, 1, ILLEGAL);
        }
        int size = code == CodeTable.SHIFT_THREE && name.startsWith("euc_j") ? 3 : 2;
        if (run.remaining() < size) {
            return INCOMPLETE;
        }
        for (int i = 1; i < size; i++) {
            code = code << Byte.SIZE | run.peek(i);
        }
        return output(run, table.decode(code), size, ILLEGAL);
    }

    private static boolean append(ByteBuilder out, int code) {
        if (code != CodeTable.NONE) {
            out.appendInteger(code, code > 0xFFFF ? 3 : code > 0xFF ? 2 : 1, true);
        }
        return code != CodeTable.NONE;
    }
}
