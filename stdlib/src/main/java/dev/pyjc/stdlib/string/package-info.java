/**
 * The {@code _string} module, on which {@code string.Formatter} stands. It exposes the parsers that {@code str.format}
 * uses, so both read a template in the same way.
 */
package dev.pyjc.stdlib.string;
