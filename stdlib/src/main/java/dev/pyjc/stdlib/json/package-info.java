/**
 * The {@code _json} module: the scanner and encoder that the json package uses when they are present. The encoder
 * writes into one buffer, and neither calls back into Python for the default hooks.
 */
package dev.pyjc.stdlib.json;
