/**
 * The modules beneath {@code os}: {@code posix} and {@code nt}, which share their functions and of which each
 * interpreter can import one, and the small modules for users, locks and terminals. What the JVM cannot do is left
 * out, so that libraries take their fallback.
 */
package dev.pyjc.stdlib.posix;
