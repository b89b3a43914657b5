package dev.pyjc.runtime.bind;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** The {@code __new__} of a built-in type: a static Java method that takes the class first. */
@Retention(RetentionPolicy.SOURCE)
@Target(ElementType.METHOD)
public @interface Constructor {
    /** The Python parameter list without self. When empty, every parameter is required and positional-only. */
    String value() default "";
}
