/**
 * The modules that the library imports on Windows: {@code _winapi}, {@code _overlapped}, {@code msvcrt} and
 * {@code winreg}. They call nothing of Windows itself. A handle is a descriptor of the interpreter's table, and
 * overlapped operations are retried whenever their file is ready.
 */
package dev.pyjc.stdlib.windows;
