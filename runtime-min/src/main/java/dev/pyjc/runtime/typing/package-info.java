/**
 * The objects that annotations, type parameters and t-strings evaluate to. They are here, and not with the native
 * modules, because the syntax and the built-in types make them without any import.
 */
package dev.pyjc.runtime.typing;
