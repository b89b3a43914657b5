/**
 * Implements {@code dev.pyjc.api} on an interpreter. Every call from the host passes the {@link
 * dev.pyjc.interop.hosting.Gate}, which makes it cancellable and translates its errors.
 */
package dev.pyjc.interop.hosting;
