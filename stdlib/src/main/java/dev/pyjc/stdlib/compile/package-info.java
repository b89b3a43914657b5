/**
 * Compiling at run time, for {@code exec}, {@code eval}, {@code compile} and the import of source files. It joins the
 * parser and the code generator to a running interpreter, and is loaded only when a program needs it.
 */
package dev.pyjc.stdlib.compile;
