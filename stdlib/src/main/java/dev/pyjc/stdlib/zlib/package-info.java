/**
 * The {@code zlib} module. The JDK's zlib does raw deflate; the zlib and gzip framing, window sizes and copying, which
 * the JDK does not offer, are added here.
 */
package dev.pyjc.stdlib.zlib;
