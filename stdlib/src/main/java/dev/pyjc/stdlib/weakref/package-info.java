/**
 * The modules {@code _weakref} and {@code gc}. Weak references are Java's own, so they are cleared by the JVM's
 * collector and not at the moment when the last strong reference goes.
 */
package dev.pyjc.stdlib.weakref;
