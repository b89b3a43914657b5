/**
 * The import system. CPython's own {@code importlib} defines its behaviour, and is started on first need; until a
 * program installs hooks or asks for something unusual, a short way in Java finds and runs modules with the same result.
 */
package dev.pyjc.runtime.imports;
