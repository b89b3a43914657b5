/**
 * The generic operations on any value: calls, attributes, arithmetic, comparison, hashing, items, iteration and
 * conversion. Each has a short path for the common exact types and otherwise asks the type for its special method.
 */
package dev.pyjc.runtime.ops;
