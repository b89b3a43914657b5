package dev.pyjc.runtime.bind;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Writes the attribute that the {@link Getter} of the same name reads. */
@Retention(RetentionPolicy.SOURCE)
@Target(ElementType.METHOD)
public @interface Setter {
    /** The Python name, where it differs from the Java name. */
    String value() default "";

    /** The Python name, where it differs from the Java name. */
    String name() default "";

    /** Whether {@code del} reaches the method, as a null value. */
    boolean deletable() default false;
}
