/**
 * The tokenizer. It reads UTF-8 a line at a time, so that the same code serves the parser and Python's {@code tokenize}
 * module, and it splits f-strings and t-strings into their literal parts and the tokens of their fields.
 */
package dev.pyjc.parser.lexer;
