/**
 * Conversion between text and bytes: UTF-8, ASCII and Latin-1, the registry of codecs, and the error handlers. The three
 * built-in codecs work without importing {@code encodings}; any other name goes through the registry.
 */
package dev.pyjc.runtime.codec;
