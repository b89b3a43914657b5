/**
 * Generators, coroutines and asynchronous generators, and the protocols by which one drives another. Each wraps an
 * {@link dev.pyjc.runtime.code.Activation}, which runs the compiled state machine.
 */
package dev.pyjc.runtime.generator;
