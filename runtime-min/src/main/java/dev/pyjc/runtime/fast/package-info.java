/**
 * The guards and short ways that specialised code calls, with constants that the JIT folds. One that may not apply says
 * so by its result, null, -1 or false, and has then done nothing. Library JARs never name these classes.
 */
package dev.pyjc.runtime.fast;
