/**
 * Translates Python's statements and expressions to JVM instructions, most of them calls of the helpers in {@code
 * dev.pyjc.runtime.intrinsic}. A {@code Unit} holds the state of one code object, and each kind of construct has a
 * class that lowers it.
 */
package dev.pyjc.codegen.lower;
