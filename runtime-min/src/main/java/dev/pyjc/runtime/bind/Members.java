package dev.pyjc.runtime.bind;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Names further classes that declare members of this type or module. */
@Retention(RetentionPolicy.SOURCE)
@Target(ElementType.TYPE)
public @interface Members {
    /** The classes, whose annotated methods are static. */
    Class<?>[] value();
}
