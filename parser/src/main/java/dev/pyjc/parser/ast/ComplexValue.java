package dev.pyjc.parser.ast;

/** A complex constant. */
public record ComplexValue(double real, double imag) {}
