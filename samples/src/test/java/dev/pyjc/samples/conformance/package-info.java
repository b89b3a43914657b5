/**
 * Runs CPython's own tests, unmodified. A sorted list per module holds the tests that pass, so that progress is a diff
 * and a test that stops passing fails the build.
 */
package dev.pyjc.samples.conformance;
