package dev.pyjc.runtime.object;

/** A descriptor that belongs to one type under one name. */
interface NativeMember {
    PyType owner();

    PyStr name();
}
