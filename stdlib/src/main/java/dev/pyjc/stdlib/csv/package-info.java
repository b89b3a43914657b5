/** The {@code _csv} module. A dialect is a checked, immutable set of options for the reader and the writer. */
package dev.pyjc.stdlib.csv;
