/**
 * The module {@code marshal}. Data is in CPython's format and can be exchanged with it; code objects hold JVM classes,
 * so only pyjc reads those.
 */
package dev.pyjc.stdlib.marshal;
