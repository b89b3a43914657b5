/**
 * The interpreter as a whole: its state and that of its threads, the {@code sys} module, warnings, signals, and the
 * start and end of a program. Several interpreters can live in one JVM, as none of this state is static.
 */
package dev.pyjc.runtime.system;
