package dev.pyjc.parser;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pyjc.parser.ast.Expr;
import dev.pyjc.parser.ast.Mod;
import dev.pyjc.parser.ast.Stmt;
import dev.pyjc.parser.source.ParseOptions;
import dev.pyjc.parser.source.SourceDecoder;
import dev.pyjc.parser.source.SyntaxException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Files as people save them, and the report for those that cannot be read. */
class SourceFormsTest {
    private static final String TEXT = "caf\u00e9\n\u20ac";
    private static final String PROGRAM = "if x:\n\tpass\n\f\n'''" + TEXT + "'''";

    private static Object lastConstant(String text, Charset encoding) {
        Mod tree = Parser.parse(SourceDecoder.decode(text.getBytes(encoding), "a.py"), ParseOptions.defaults());
        List<Stmt> body = ((Mod.Module) tree).body();
        return ((Expr.Constant) ((Stmt.ExprStmt) body.get(body.size() - 1)).value()).value();
    }

    private static SyntaxException failure(String text, Charset encoding) {
        return assertThrows(SyntaxException.class, () -> lastConstant(text, encoding));
    }

    @Test
    void readsEveryLineEndingAndMark() {
        for (String ending : List.of("\n", "\r\n", "\r")) {
            String text = PROGRAM.replace("\n", ending);
            assertEquals(TEXT, lastConstant(text, StandardCharsets.UTF_8));
            assertEquals(TEXT, lastConstant("\ufeff" + text + ending, StandardCharsets.UTF_8));
            String header = "#!/bin/python" + ending + "# -*- coding: cp1252 -*-" + ending;
            assertEquals(TEXT, lastConstant(header + text, Charset.forName("windows-1252")));
        }
    }

    @Test
    void namesTheLineOfUndeclaredBytes() {
        SyntaxException error = failure(PROGRAM, StandardCharsets.ISO_8859_1);
        assertEquals(4, error.location().line());
        assertTrue(error.getMessage().startsWith("Non-UTF-8 code starting with '\\xe9'"), error.getMessage());
    }

    @Test
    void rejectsAWrongCodingLine() {
        assertEquals(
                "unknown encoding: nope",
                failure("# coding=nope", StandardCharsets.UTF_8).getMessage());
        assertEquals(
                "encoding problem: iso-8859-1 with BOM",
                failure("\ufeff# coding: latin-1", StandardCharsets.UTF_8).getMessage());
    }

    @Test
    void pointsAtTheFaultInCharacters() {
        assertEquals(
                """
                  File "a.py", line 2
                    f('\u00e9', a b)
                           ^^^
                SyntaxError: invalid syntax. Perhaps you forgot a comma?\
                """,
                failure("if x:\n    f('\u00e9', a b)\n", StandardCharsets.UTF_8).render());
    }

    @Test
    void reportsExcessiveNesting() {
        for (String text : List.of(
                "(".repeat(100_000),
                "-".repeat(100_000) + "1",
                "lambda:".repeat(100_000) + "1",
                "1" + "+1".repeat(100_000),
                "a" + ".b".repeat(100_000))) {
            String message = assertThrows(SyntaxException.class, () -> Library.compile(text))
                    .getMessage();
            assertTrue(message.matches(".*(nested|too complex|recursion depth).*"), message);
        }
    }
}
