/**
 * Modules that turn values into packed bytes and back: {@code _struct}, {@code array} and {@code binascii}. Native sizes
 * and byte order are those of 64-bit little-endian Linux on every host.
 */
package dev.pyjc.stdlib.binary;
