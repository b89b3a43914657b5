package dev.pyjc.runtime.object;

import dev.pyjc.runtime.text.PyStr;

/** A descriptor that belongs to one type under one name. */
public interface NativeMember {
    PyType owner();

    PyStr name();
}
