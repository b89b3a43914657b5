package dev.pyjc.runtime.bind;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Runs once the other members are in place, with the module or with the dict of the type. */
@Retention(RetentionPolicy.SOURCE)
@Target(ElementType.METHOD)
public @interface Init {}
