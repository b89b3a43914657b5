/**
 * The native modules through which Python code examines source text and code: tokens, symbol tables and spelling
 * suggestions. Each is a thin view of what the compiler or the runtime already has.
 */
package dev.pyjc.stdlib.introspection;
