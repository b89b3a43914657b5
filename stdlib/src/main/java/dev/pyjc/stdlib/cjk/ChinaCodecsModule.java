package dev.pyjc.stdlib.cjk;

import dev.pyjc.runtime.bind.Export;
import dev.pyjc.runtime.bind.NativeModule;

/** The codecs for simplified Chinese. */
@NativeModule("_codecs_cn")
final class ChinaCodecsModule {
    private ChinaCodecsModule() {}

    /** The codec of this name. */
    @Export
    static Object getcodec(Object name) {
        return CjkCodecs.find(name, "gb2312", "gbk", "gb18030", "hz");
    }
}
