/**
 * The types int, bool, float and complex: their exact arithmetic, their conversions to and from text, and their Python
 * methods. Exact ints, floats and bools are plain Java boxes, so their methods are static and take self first.
 */
package dev.pyjc.runtime.number;
