/**
 * The modules {@code _thread} and {@code _queue}. A Python thread is a Java platform thread with a large stack, and
 * there is no global interpreter lock.
 */
package dev.pyjc.stdlib.thread;
