package dev.pyjc.stdlib.introspection;

import dev.pyjc.runtime.bind.Init;
import dev.pyjc.runtime.bind.NativeModule;
import dev.pyjc.runtime.object.PyModule;

/** The compiler's tokenizer. Use it through the tokenize module. */
@NativeModule("_tokenize")
final class TokenizeModule {
    private TokenizeModule() {}

    @Init
    static void init(PyModule module) {
        module.add("TokenizerIter", TokenIterator.TYPE);
    }
}
