package dev.pyjc.parser;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pyjc.parser.scope.Scope;
import dev.pyjc.parser.scope.Symbol;
import org.junit.jupiter.api.Test;

/** Where name resolution puts variables. */
class ScopeTest {
    private static Scope first(String text) {
        return Library.compile(text).symbols().module().children().get(0);
    }

    @Test
    void aCellPassesThroughAClassThatBindsTheSameName() {
        Scope function = first("def f(x):\n class C:\n  x = 1\n  def m(self): return x, super()");
        Scope body = function.children().get(0);
        Scope method = body.children().get(0);
        assertEquals("[x:CELL]", function.cells().toString());
        assertEquals(Symbol.Kind.NAME, body.resolve("x").kind());
        assertEquals(Symbol.Kind.FREE, body.cell("x").kind());
        assertEquals("[__class__:FREE, x:FREE]", method.frees().toString());
        assertEquals("f.<locals>.C.m", method.qualifiedName());
    }

    @Test
    void anInlinedComprehensionSharesItsFrameButNotItsTargets() {
        Scope function = first("def f(x, y): return [(z := x + y) for x in x]");
        Scope comprehension = function.children().get(0);
        assertNotSame(function.resolve("x"), comprehension.resolve("x"));
        assertSame(function.resolve("y"), comprehension.resolve("y"));
        assertEquals("[x:LOCAL, y:LOCAL, z:LOCAL]", function.locals().toString());
    }

    @Test
    void annotationsInAClassReadItsNamespaceFirst() {
        Scope annotations = first("class C:\n __a: __T").annotationScope();
        assertEquals("_C__T", annotations.resolve("__T").name());
        assertTrue(annotations.resolve("__T").readsClassFirst());
        assertEquals("[__classdict__:FREE]", annotations.frees().toString());
    }
}
