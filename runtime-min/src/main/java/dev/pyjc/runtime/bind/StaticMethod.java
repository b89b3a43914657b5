package dev.pyjc.runtime.bind;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** A static method of a built-in type. */
@Retention(RetentionPolicy.SOURCE)
@Target(ElementType.METHOD)
public @interface StaticMethod {
    /** The Python parameter list without self. When empty, every parameter is required and positional-only. */
    String value() default "";

    /** The Python name, where it differs from the Java name. */
    String name() default "";
}
