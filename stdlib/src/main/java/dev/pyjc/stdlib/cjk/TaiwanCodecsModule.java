package dev.pyjc.stdlib.cjk;

import dev.pyjc.runtime.bind.Export;
import dev.pyjc.runtime.bind.NativeModule;

/** The codecs for traditional Chinese. */
@NativeModule("_codecs_tw")
final class TaiwanCodecsModule {
    private TaiwanCodecsModule() {}

    /** The codec of this name. */
    @Export
    static Object getcodec(Object name) {
        return CjkCodecs.find(name, "big5", "cp950");
    }
}
