/**
 * Child processes on {@link java.lang.ProcessBuilder}: starting them with the interpreter's directory, environment
 * and descriptors, signalling them and waiting for them. It also serves the descriptors and semaphores that {@code
 * multiprocessing} shares with its workers.
 */
package dev.pyjc.stdlib.process;
