package dev.pyjc.stdlib.cjk;

import dev.pyjc.runtime.bytes.ByteBuilder;
import dev.pyjc.runtime.codec.Decoding;
import dev.pyjc.runtime.text.PyStr;
import java.util.List;

/** EUC-KR, with the eight-byte sequences that spell out the syllables its table lacks (KS X 1001, annex 3). */
final class EucKrCodec extends TableCodec {
    private static final int JAMO_ROW = 0xA4;
    private static final int FILLER = 0xD4;
    private static final int SEQUENCE_SIZE = 8;
    private static final int FIRST_SYLLABLE = 0xAC00;

    /** The distance from a compatibility jamo to its byte. */
    private static final int JAMO_OFFSET = 0x3131 - 0xA1;

    private static final String LEADS = "ㄱㄲㄴㄷㄸㄹㅁㅂㅃㅅㅆㅇㅈㅉㅊㅋㅌㅍㅎ";
    private static final String VOWELS = "ㅏㅐㅑㅒㅓㅔㅕㅖㅗㅘㅙㅚㅛㅜㅝㅞㅟㅠㅡㅢㅣ";
    private static final String TAILS = (char) (FILLER + JAMO_OFFSET) + "ㄱㄲㄳㄴㄵㄶㄷㄹㄺㄻㄼㄽㄾㄿㅀㅁㅂㅄㅅㅆㅇㅈㅊㅋㅌㅍㅎ";

    EucKrCodec() {
        super("euc_kr", CharacterSet.EUC_KR);
    }

    @Override
    int encodeStep(byte[] state, PyStr text, int position, boolean last, ByteBuilder out) {
        int used = super.encodeStep(state, text, position, last, out);
        int index = text.codePointAt(position) - FIRST_SYLLABLE;
        int perLead = VOWELS.length() * TAILS.length();
        if (used > 0 || index < 0 || index >= LEADS.length() * perLead) {
            return used;
        }
        out.append(JAMO_ROW).append(FILLER);
        out.append(JAMO_ROW).append(LEADS.charAt(index / perLead) - JAMO_OFFSET);
        out.append(JAMO_ROW).append(VOWELS.charAt(index % perLead / TAILS.length()) - JAMO_OFFSET);
        out.append(JAMO_ROW).append(TAILS.charAt(index % TAILS.length()) - JAMO_OFFSET);
        return 1;
    }

    @Override
    int decodeStep(byte[] state, Decoding run) {
        if (run.remaining() < 2 || run.peek(0) != JAMO_ROW || run.peek(1) != FILLER) {
            return super.decodeStep(state, run);
        }
        if (run.remaining() < SEQUENCE_SIZE) {
            return INCOMPLETE;
        }
        int index = 0;
        int at = 2;
        for (String jamo : List.of(LEADS, VOWELS, TAILS)) {
            int part = jamo.indexOf(run.peek(at + 1) + JAMO_OFFSET);
            if (run.peek(at) != JAMO_ROW || part < 0) {
                return ILLEGAL;
            }
            index = index * jamo.length() + part;
            at += 2;
        }
        return output(run, FIRST_SYLLABLE + index, SEQUENCE_SIZE, ILLEGAL);
    }
}
