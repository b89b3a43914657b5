/**
 * Message digests, HMAC and key derivation: {@code _hashlib} and the single-algorithm modules beside it. MD5, SHA-1 and
 * SHA-2 come from the JDK; BLAKE2, SHA-3, SHAKE and scrypt are written here.
 */
package dev.pyjc.stdlib.hash;
