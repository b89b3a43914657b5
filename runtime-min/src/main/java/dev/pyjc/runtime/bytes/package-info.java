/**
 * {@code bytes}, {@code bytearray}, {@code memoryview} and the buffer protocol. Native code reads any bytes-like object
 * through {@link dev.pyjc.runtime.bytes.Buffers}; the methods of the two byte-string types are written once, against
 * {@link dev.pyjc.runtime.bytes.ByteString}.
 */
package dev.pyjc.runtime.bytes;
