/**
 * The static methods that generated code calls. One that can raise or run Python code takes the frame and the index of
 * its site last: it notes that index as the frame's position, and finds its cache or constant under it. Fast paths are
 * kept short, so that the JIT inlines them.
 */
package dev.pyjc.runtime.intrinsic;
