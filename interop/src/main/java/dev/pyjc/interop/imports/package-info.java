/** Importing Java packages and classes, and the {@code jvm} module. */
package dev.pyjc.interop.imports;
