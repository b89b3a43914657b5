package dev.pyjc.parser.ast;

/** Whether an expression is read, assigned or deleted. */
public enum ExprContext {
    LOAD,
    STORE,
    DEL
}
