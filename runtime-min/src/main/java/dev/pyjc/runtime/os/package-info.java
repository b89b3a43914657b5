/**
 * What a kernel gives CPython, built on the JDK for each interpreter: descriptors, pipes, waiting for readiness, a
 * working directory and an environment. Failures are {@link java.io.IOException}s, which {@link
 * dev.pyjc.runtime.os.IoErrors} turns into {@code OSError}.
 */
package dev.pyjc.runtime.os;
