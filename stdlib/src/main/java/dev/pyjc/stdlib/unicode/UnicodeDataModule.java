package dev.pyjc.stdlib.unicode;

import dev.pyjc.runtime.bind.Init;
import dev.pyjc.runtime.bind.NativeModule;
import dev.pyjc.runtime.object.PyModule;
import dev.pyjc.runtime.ops.Attributes;

/** The Unicode Character Database. */
@NativeModule("unicodedata")
final class UnicodeDataModule {
    private static final String[] FUNCTIONS = {
        "bidirectional", "category", "combining", "decimal", "decomposition", "digit", "east_asian_width",
        "is_normalized", "lookup", "mirrored", "name", "normalize", "numeric", "unidata_version"
    };

    private UnicodeDataModule() {}

    @Init
    static void init(PyModule module) {
        CharacterDatabase current = new CharacterDatabase(false);
        for (String name : FUNCTIONS) {
            module.add(name, Attributes.get(current, name));
        }
        module.add("UCD", CharacterDatabase.TYPE);
        module.add("ucd_3_2_0", new CharacterDatabase(true));
    }
}
