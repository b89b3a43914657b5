package dev.pyjc.stdlib.compile;

import dev.pyjc.parser.source.ParserHost;
import dev.pyjc.runtime.text.PyStr;
import dev.pyjc.runtime.unicode.UnicodeData;
import dev.pyjc.stdlib.unicode.NormalForm;
import dev.pyjc.stdlib.unicode.UnicodeNames;

/** Gives the parser Python's own Unicode tables, so that results do not vary with the JDK. It needs no interpreter. */
public class UnicodeHost extends ParserHost {
    @Override
    public boolean isIdentifierStart(int codePoint) {
        return UnicodeData.isIdentifierStart(codePoint);
    }

    @Override
    public boolean isIdentifierPart(int codePoint) {
        return UnicodeData.isIdentifierPart(codePoint);
    }

    @Override
    public boolean isPrintable(int codePoint) {
        return UnicodeData.isPrintable(codePoint);
    }

    @Override
    public String normalize(String identifier) {
        return NormalForm.NFKC.normalize(PyStr.of(identifier)).toString();
    }

    @Override
    public int codePointNamed(String name) {
        return UnicodeNames.lookup(name);
    }
}
