/**
 * The Python files and compiled modules that travel inside a JAR. Each JAR that pyjc writes has one index; the indexes
 * on the class path are joined into a read-only file tree that the import system and the file layer both consult.
 */
package dev.pyjc.runtime.bundle;
