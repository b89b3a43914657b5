/**
 * The Chinese, Japanese and Korean codecs: {@code _multibytecodec} and the {@code _codecs_*} modules. The mappings come
 * from the JDK's charsets, corrected where CPython differs; the state machines and error positions are written here.
 */
package dev.pyjc.stdlib.cjk;
