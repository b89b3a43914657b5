/**
 * Decides when code is hot, and records what its sites meet until then. {@link dev.pyjc.runtime.hot.Tiering} has the
 * life of one piece of code; the package {@code rewrite} makes its specialised classes.
 */
package dev.pyjc.runtime.hot;
