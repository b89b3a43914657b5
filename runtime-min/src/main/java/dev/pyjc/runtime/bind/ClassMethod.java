package dev.pyjc.runtime.bind;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** A class method of a built-in type: a static Java method that takes the class first. */
@Retention(RetentionPolicy.SOURCE)
@Target(ElementType.METHOD)
public @interface ClassMethod {
    /** The Python parameter list without self. When empty, every parameter is required and positional-only. */
    String value() default "";

    /** The Python name, where it differs from the Java name. */
    String name() default "";
}
