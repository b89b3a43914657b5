/** The {@code _lzma} module. It stands on XZ for Java, which is bundled only with programs that import it. */
package dev.pyjc.stdlib.lzma;
