/**
 * How a Java method becomes a Python built-in. The annotations declare members, the binding processor turns each
 * annotated class into a {@link dev.pyjc.runtime.bind.Binding} at build time, and the classes here bind arguments and
 * fill the dicts of types and modules on first use.
 */
package dev.pyjc.runtime.bind;
