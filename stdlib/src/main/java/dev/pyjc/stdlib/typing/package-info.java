/**
 * The native part of {@code typing}. The classes that it exports live in the runtime, as the syntax for type parameters
 * needs them too.
 */
package dev.pyjc.stdlib.typing;
