package dev.pyjc.parser.ast;

/** What a comprehension builds. */
public enum CompKind {
    LIST("<listcomp>", "list comprehension"),
    SET("<setcomp>", "set comprehension"),
    DICT("<dictcomp>", "dict comprehension"),
    GENERATOR("<genexpr>", "generator expression");

    private final String scopeName;
    private final String description;

    CompKind(String scopeName, String description) {
        this.scopeName = scopeName;
        this.description = description;
    }

    /** Returns the name of its scope and code object. */
    public String scopeName() {
        return scopeName;
    }

    /** Returns what error messages call it. */
    public String description() {
        return description;
    }
}
