/**
 * Code objects, functions, frames and tracebacks. A generated class holds only methods and one table; everything that
 * depends on a module's globals lives in a {@link dev.pyjc.runtime.code.LinkedCode}, made when the code first runs.
 */
package dev.pyjc.runtime.code;
