package dev.pyjc.codegen;

import java.util.Map;

/**
 * The result of compiling a module. {@code PyCode.define} loads it from memory, and {@code PyCode.load} from a class
 * loader that has the classes.
 *
 * @param className the binary name of the main class
 * @param classes the class files by binary name, the main class first
 */
public record CompiledModule(String className, Map<String, byte[]> classes) {}
