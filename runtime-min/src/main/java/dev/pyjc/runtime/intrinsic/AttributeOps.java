package dev.pyjc.runtime.intrinsic;

import dev.pyjc.runtime.code.Frame;
import dev.pyjc.runtime.ops.Attributes;
import dev.pyjc.runtime.site.AttributeSite;

/** Reads, writes and deletes attributes through the cache of each site. */
public final class AttributeOps {
    private AttributeOps() {}

    public static Object get(Object target, Frame frame, int site) {
        frame.position = site;
        return ((AttributeSite) frame.sites[site]).get(target);
    }

    /** Returns the value of a plain instance attribute, or null. */
    public static Object peek(Object target, Frame frame, int site) {
        return ((AttributeSite) frame.sites[site]).peek(target);
    }

    public static void set(Object value, Object target, Frame frame, int site) {
        frame.position = site;
        ((AttributeSite) frame.sites[site]).set(target, value);
    }

    public static void delete(Object target, Frame frame, int site) {
        Attributes.delete(target, NameOps.name(frame, site));
    }

    /** The first step of a method call: returns the unbound method, or null if the attribute is anything else. */
    public static Object method(Object target, Frame frame, int site) {
        return ((AttributeSite) frame.sites[site]).method(target);
    }

    /** The second step: returns the receiver for that method, or without one, the attribute's value. */
    public static Object receiver(Object target, Object method, Frame frame, int site) {
        return method != null ? target : get(target, frame, site);
    }
}
