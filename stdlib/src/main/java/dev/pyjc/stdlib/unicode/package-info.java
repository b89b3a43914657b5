/**
 * The {@code unicodedata} module: character names, normalisation and the properties that {@code str} does not need.
 * Each of the three has its own generated table, read on first use.
 */
package dev.pyjc.stdlib.unicode;
