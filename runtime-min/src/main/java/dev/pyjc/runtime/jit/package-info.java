/**
 * Steers the JVM's just-in-time compilers. Most programs run for seconds, so how soon code is compiled matters as much
 * as how well: these classes keep the units of compilation small.
 */
package dev.pyjc.runtime.jit;
