/**
 * What the typed classes of a library JAR call. The public members of this package and the texts that they take are
 * part of the stored library format: a change to either needs a new {@code BundleFormat.VERSION}.
 */
package dev.pyjc.interop.typed;
