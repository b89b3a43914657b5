/** The {@code mmap} module: files mapped by {@link java.nio.channels.FileChannel#map}, and anonymous memory as an array. */
package dev.pyjc.stdlib.mmap;
