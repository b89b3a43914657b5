package dev.pyjc.runtime.bind;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Reads a computed attribute. A static Java method takes self. */
@Retention(RetentionPolicy.SOURCE)
@Target(ElementType.METHOD)
public @interface Getter {
    /** The Python name, where it differs from the Java name. */
    String value() default "";

    /** The Python name, where it differs from the Java name. */
    String name() default "";

    /** Whether it shows as a member descriptor, as it does in CPython, although Java computes it. */
    boolean stored() default false;
}
