/**
 * The {@code _codecs} module, with the codecs that a program reaches only through {@code encodings}: UTF-7, UTF-16,
 * UTF-32, character maps and the escape codecs. The registry and the three built-in codecs are in the runtime.
 */
package dev.pyjc.stdlib.codec;
