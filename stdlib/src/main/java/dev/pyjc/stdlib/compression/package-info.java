/**
 * What the compression modules share: the decompressor object with {@code max_length}, and an adapter that lets a
 * library's input stream be fed piece by piece. The modules have their own packages, as each needs its own library.
 */
package dev.pyjc.stdlib.compression;
