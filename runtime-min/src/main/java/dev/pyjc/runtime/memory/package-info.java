/**
 * What happens when objects become unreachable. There are no reference counts: the JVM's collector finds dead objects,
 * and their callbacks and {@code __del__} methods run afterwards at a safe point of a Python thread.
 */
package dev.pyjc.runtime.memory;
