package dev.pyjc.runtime.generator;

import dev.pyjc.runtime.code.Activation;

/** A Python object that wraps suspended code. */
public interface Resumable {
    Activation activation();
}
