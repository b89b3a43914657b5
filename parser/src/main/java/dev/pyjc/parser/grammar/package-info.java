/**
 * The grammar, as recursive descent: a rule returns null and consumes nothing when it does not match. A text that fails
 * is parsed a second time with the rules for common mistakes switched on, which name the fault as CPython does.
 */
package dev.pyjc.parser.grammar;
