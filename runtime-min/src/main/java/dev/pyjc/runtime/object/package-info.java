/**
 * The object model: objects and their shapes, types and their method lookup, and the descriptors and callables that
 * every other package builds on. The Python-visible methods of {@code object} and {@code type} are in
 * {@code dev.pyjc.runtime.type}.
 */
package dev.pyjc.runtime.object;
