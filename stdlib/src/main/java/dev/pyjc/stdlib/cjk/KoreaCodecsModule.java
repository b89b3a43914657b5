package dev.pyjc.stdlib.cjk;

import dev.pyjc.runtime.bind.Export;
import dev.pyjc.runtime.bind.NativeModule;

/** The codecs for Korean. */
@NativeModule("_codecs_kr")
final class KoreaCodecsModule {
    private KoreaCodecsModule() {}

    /** The codec of this name. */
    @Export
    static Object getcodec(Object name) {
        return CjkCodecs.find(name, "euc_kr", "johab", "cp949");
    }
}
