package dev.pyjc.runtime.bind;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Gives a type all six comparison methods from one Java method that takes a CompareOp and the other operand. */
@Retention(RetentionPolicy.SOURCE)
@Target(ElementType.METHOD)
public @interface RichCompare {}
