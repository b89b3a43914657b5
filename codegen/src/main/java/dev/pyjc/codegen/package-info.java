/**
 * Turns a checked syntax tree into JVM classes. {@link dev.pyjc.codegen.Codegen} is the entry point; the package
 * {@code lower} translates Python's constructs, and {@code emit} writes the class files.
 */
package dev.pyjc.codegen;
