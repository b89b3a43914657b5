/**
 * Time-zone files made from the JDK's rules. The shipped {@code tzdata} package serves them to {@code zoneinfo} on a
 * machine that has none of its own.
 */
package dev.pyjc.stdlib.tzdata;
