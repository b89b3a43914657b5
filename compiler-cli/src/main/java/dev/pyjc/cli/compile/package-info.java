/**
 * Turns source files into compressed JAR entries, on all cores and through a cache. The same code compiles a user's
 * modules and, when pyjc itself is built, the standard library.
 */
package dev.pyjc.cli.compile;
