package dev.pyjc.stdlib.cjk;

import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.Exc;
import dev.pyjc.runtime.text.PyStr;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;

/** The codecs by name. */
final class CjkCodecs {
    private CjkCodecs() {}

    /** The codec of a name, which must be among those that the asking module offers. */
    static MultibyteCodec find(Object name, String... offered) {
        if (!(name instanceof PyStr)) {
            throw Errors.typeError("encoding name must be a string.");
        }
        if (!List.of(offered).contains(name.toString())) {
            throw Errors.of(Exc.LookupError, "no such codec is supported.");
        }
        return create(name.toString());
    }

    private static MultibyteCodec create(String name) {
        return switch (name) {
            case "gb18030" -> new Gb18030Codec();
            case "hz" -> new HzCodec();
            case "euc_kr" -> new EucKrCodec();
            case "big5hkscs" -> new TableCodec(name, CharacterSet.BIG5_HKSCS);
            case "shift_jisx0213" -> new TableCodec(name, CharacterSet.SHIFT_JIS_2000);
            case "euc_jisx0213" -> new TableCodec(name, CharacterSet.EUC_JIS_2000);
            default ->
                name.startsWith("iso2022")
                        ? new Iso2022Codec(name, designations(name))
                        : new TableCodec(name, CharacterSet.valueOf(name.toUpperCase(Locale.ROOT)));
        };
    }

    private static Designation[] designations(String name) {
        List<Designation> sets = new ArrayList<>(List.of(Designation.JIS_X_0208));
        switch (name) {
            case "iso2022_kr" -> sets.set(0, Designation.KS_X_1001);
            case "iso2022_jp_3" ->
                Collections.addAll(sets, Designation.JIS_X_0213_2000_PLANE_1, Designation.JIS_X_0213_2000_PLANE_2);
            case "iso2022_jp_2004" ->
                Collections.addAll(sets, Designation.JIS_X_0213_2004_PLANE_1, Designation.JIS_X_0213_2004_PLANE_2);
            default -> {
                if (!name.equals("iso2022_jp")) {
                    sets.add(Designation.JIS_X_0212);
                }
                if (name.equals("iso2022_jp_2")) {
                    Collections.addAll(sets, Designation.KS_X_1001, Designation.GB2312);
                } else if (name.equals("iso2022_jp_ext")) {
                    sets.add(Designation.JIS_KATAKANA);
                }
                Collections.addAll(sets, Designation.JIS_ROMAN, Designation.JIS_X_0208_1978);
            }
        }
        return sets.toArray(new Designation[0]);
    }
}
