package dev.pyjc.runtime.jit;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Has HotSpot compile a method once, and not again inside each caller. On a class it holds for all public methods. The
 * build of {@code pyjc.jar} brings this about, by padding the method to a length that HotSpot does not inline.
 */
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.METHOD, ElementType.TYPE})
public @interface OutOfLine {}
