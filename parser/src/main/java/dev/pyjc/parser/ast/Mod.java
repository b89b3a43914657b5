package dev.pyjc.parser.ast;

import java.util.List;

/** The root of a tree: one kind for each mode of {@code compile}. */
public sealed interface Mod {
    /** A file, or the text given to {@code exec}. */
    record Module(List<Stmt> body, List<TypeIgnore> typeIgnores) implements Mod {}

    /** One input at the prompt, whose expression statements print their values. */
    record Interactive(List<Stmt> body) implements Mod {}

    /** The text given to {@code eval}. */
    record Expression(Expr body) implements Mod {}

    /** A signature type comment, which can be parsed but not compiled. */
    record FunctionType(List<Expr> argtypes, Expr returns) implements Mod {}
}
