/**
 * Writes class files. {@link dev.pyjc.codegen.emit.Emitter} buffers one method and tracks its operand stack, so stack
 * map frames need no data-flow pass. Nothing here knows Python's statements or expressions.
 */
package dev.pyjc.codegen.emit;
