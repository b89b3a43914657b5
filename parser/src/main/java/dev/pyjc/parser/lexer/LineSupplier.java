package dev.pyjc.parser.lexer;

/** Hands the tokenizer its input a line at a time. */
public interface LineSupplier {
    /** Returns the next line as UTF-8, with its ending if it has one; an empty array at the end of the input. */
    byte[] nextLine();
}
