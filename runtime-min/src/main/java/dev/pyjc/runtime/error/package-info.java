/**
 * Python's exception types and objects. One Java throwable, {@link dev.pyjc.runtime.error.PyError}, carries any of them
 * through the JVM, and {@link dev.pyjc.runtime.error.Errors} makes them.
 */
package dev.pyjc.runtime.error;
