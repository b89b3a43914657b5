/** Conversion of values in both directions. Numbers, text and bytes are converted; Python containers and callables cross as live views that any Java thread may use. */
package dev.pyjc.interop.values;
