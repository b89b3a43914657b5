package dev.pyjc.stdlib.cjk;

import dev.pyjc.runtime.bind.Export;
import dev.pyjc.runtime.bind.NativeModule;

/** The codecs for Chinese as written in Hong Kong. */
@NativeModule("_codecs_hk")
final class HongKongCodecsModule {
    private HongKongCodecsModule() {}

    /** The codec of this name. */
    @Export
    static Object getcodec(Object name) {
        return CjkCodecs.find(name, "big5hkscs");
    }
}
