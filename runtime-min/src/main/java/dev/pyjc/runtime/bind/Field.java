package dev.pyjc.runtime.bind;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Shows a Java field as an attribute. Null reads as None. */
@Retention(RetentionPolicy.SOURCE)
@Target(ElementType.FIELD)
public @interface Field {
    /** The Python name, where it differs from the Java name. */
    String value() default "";

    /** The Python name, where it differs from the Java name. */
    String name() default "";

    /** Whether Python code may assign to it. */
    boolean writable() default false;
}
