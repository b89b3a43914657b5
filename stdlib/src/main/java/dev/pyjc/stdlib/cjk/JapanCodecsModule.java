package dev.pyjc.stdlib.cjk;

import dev.pyjc.runtime.bind.Export;
import dev.pyjc.runtime.bind.NativeModule;

/** The codecs for Japanese. */
@NativeModule("_codecs_jp")
final class JapanCodecsModule {
    private JapanCodecsModule() {}

    /** The codec of this name. */
    @Export
    static Object getcodec(Object name) {
        return CjkCodecs.find(
                name,
                "shift_jis",
                "cp932",
                "euc_jp",
                "shift_jis_2004",
                "euc_jis_2004",
                "euc_jisx0213",
                "shift_jisx0213");
    }
}
