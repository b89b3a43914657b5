/**
 * Reads the methods that the compiler wrote, and writes small classes while a program runs. It knows only the
 * instructions that generated code uses, and is so much smaller than ASM that it loads in a few milliseconds.
 */
package dev.pyjc.runtime.classfile;
