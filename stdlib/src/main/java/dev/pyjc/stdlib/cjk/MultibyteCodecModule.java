package dev.pyjc.stdlib.cjk;

import dev.pyjc.runtime.bind.Init;
import dev.pyjc.runtime.bind.NativeModule;
import dev.pyjc.runtime.object.PyModule;
import dev.pyjc.runtime.object.PyType;
import java.util.List;

/** The base classes of the incremental and stream forms of the CJK codecs. */
@NativeModule("_multibytecodec")
final class MultibyteCodecModule {
    private MultibyteCodecModule() {}

    @Init
    static void init(PyModule module) {
        for (PyType type :
                List.of(MultibyteEncoder.TYPE, MultibyteDecoder.TYPE, MultibyteReader.TYPE, MultibyteWriter.TYPE)) {
            module.add(type.name(), type);
        }
    }
}
