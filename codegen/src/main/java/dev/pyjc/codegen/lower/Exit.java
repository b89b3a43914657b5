package dev.pyjc.codegen.lower;

/** A way to leave a block early. A RETURN carries its value on the operand stack. */
enum Exit {
    BREAK,
    CONTINUE,
    RETURN
}
