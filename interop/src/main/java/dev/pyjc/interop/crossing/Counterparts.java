package dev.pyjc.interop.crossing;

/** The Java classes that were generated for the Python classes of a library. Each method gives null for no match. */
public interface Counterparts {
    /** A Python value as an instance of the most specific generated class. */
    Object toJava(Object value);

    /** The Python value behind an instance of a generated class. */
    Object toPython(Object java);
}
