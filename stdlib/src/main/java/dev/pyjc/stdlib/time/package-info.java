/**
 * The module {@code time}. Local time follows the C library: the variable TZ, then the system's zone files, and only
 * then the JDK's rules, so that offsets and zone abbreviations agree with CPython's.
 */
package dev.pyjc.stdlib.time;
