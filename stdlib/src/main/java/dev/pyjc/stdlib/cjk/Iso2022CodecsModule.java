package dev.pyjc.stdlib.cjk;

import dev.pyjc.runtime.bind.Export;
import dev.pyjc.runtime.bind.NativeModule;

/** The codecs for Japanese and Korean in ISO 2022. */
@NativeModule("_codecs_iso2022")
final class Iso2022CodecsModule {
    private Iso2022CodecsModule() {}

    /** The codec of this name. */
    @Export
    static Object getcodec(Object name) {
        return CjkCodecs.find(
                name,
                "iso2022_kr",
                "iso2022_jp",
                "iso2022_jp_1",
                "iso2022_jp_2",
                "iso2022_jp_2004",
                "iso2022_jp_3",
                "iso2022_jp_ext");
    }
}
