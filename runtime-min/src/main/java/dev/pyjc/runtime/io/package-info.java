/**
 * The {@code _io} module: raw, buffered and text streams, their in-memory forms, and {@code open}. Each layer calls
 * the one beneath it directly when that is an exact built-in type, and through Python methods otherwise.
 */
package dev.pyjc.runtime.io;
