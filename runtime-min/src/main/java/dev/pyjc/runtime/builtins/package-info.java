/**
 * The module {@code builtins}. Its functions are grouped by topic, one class each, beside the iterator types that it
 * names.
 */
package dev.pyjc.runtime.builtins;
