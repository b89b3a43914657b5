/** The {@code _bz2} module. It stands on Commons Compress, which is bundled only with programs that import it. */
package dev.pyjc.stdlib.bz2;
