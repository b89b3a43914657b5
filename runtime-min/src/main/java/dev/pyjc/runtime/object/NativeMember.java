package dev.pyjc.runtime.object;

/** A descriptor that belongs to one type under one name. */
public interface NativeMember {
    PyType owner();

    PyStr name();
}
