/**
 * Java applications that host Python. {@code EmbeddingTest} compiles them again with nothing but a built JAR on the
 * class path, and runs each in a JVM of its own, so they cannot use JUnit.
 */
package dev.pyjc.samples.hosts;
