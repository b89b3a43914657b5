package dev.pyjc.stdlib.regex;

import dev.pyjc.runtime.bind.Constant;
import dev.pyjc.runtime.bind.Export;
import dev.pyjc.runtime.bind.NativeModule;
import dev.pyjc.runtime.bytes.Buffers;
import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.collection.PyList;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.number.Ints;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.text.PyStr;

/** The matching engine under the re module. */
@NativeModule("_sre")
final class SreModule {
    @Constant
    static final int MAGIC = 20230612;

    @Constant
    static final int CODESIZE = 4;

    @Constant
    static final long MAXREPEAT = 0xFFFF_FFFFL;

    @Constant
    static final int MAXGROUPS = Integer.MAX_VALUE / 2;

    private SreModule() {}

    @Export("pattern, flags, code, groups, groupindex, indexgroup")
    static Object compile(Object pattern, int flags, PyList code, int groups, PyDict groupindex, PyTuple indexgroup) {
        int[] words = new int[code.size()];
        for (int i = 0; i < words.length; i++) {
            Object word = Ints.unwrap(code.get(i));
            if (word == null) {
                throw Errors.typeError("an integer is required");
            }
            if (!(word instanceof Long small) || small < 0 || small > MAXREPEAT) {
                throw Errors.overflowError("regular expression code size limit exceeded");
            }
            words[i] = small.intValue();
        }
        if (pattern != Py.NONE && !(pattern instanceof PyStr) && !Buffers.supports(pattern)) {
            throw Errors.typeError("expected string or bytes-like object, got '" + Types.name(pattern) + "'");
        }
        if (groups < 0 || groups >= MAXGROUPS || words.length == 0 || words[words.length - 1] != SreCode.SUCCESS) {
            throw SreCode.invalid();
        }
        return new RePattern(pattern, flags, words, groups, groupindex, indexgroup);
    }

    /** Return a quicker stand-in for re._compiler.compile. */
    @Export("compile, /")
    static Object _quicken(Object compile) {
        return new QuickCompile(compile);
    }

    /** Create a template from the list of literals and group numbers that re._parser gives. */
    @Export("pattern, items, /")
    static Object template(Object pattern, PyList items) {
        return new ReTemplate(items);
    }

    @Export
    static int getcodesize() {
        return CODESIZE;
    }

    @Export("character, /")
    static boolean ascii_iscased(int character) {
        return RegexCharacters.asciiLower(character) != RegexCharacters.asciiUpper(character);
    }

    @Export("character, /")
    static boolean unicode_iscased(int character) {
        return character != RegexCharacters.lower(character) || character != RegexCharacters.upper(character);
    }

    @Export("character, /")
    static int ascii_tolower(int character) {
        return RegexCharacters.asciiLower(character);
    }

    @Export("character, /")
    static int unicode_tolower(int character) {
        return RegexCharacters.lower(character);
    }
}
