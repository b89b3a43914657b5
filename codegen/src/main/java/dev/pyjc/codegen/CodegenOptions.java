package dev.pyjc.codegen;

/**
 * How to compile one module. The mode and the future features come with the tree.
 *
 * @param className the binary name of the main class
 * @param optimize 1 drops assertions, and 2 docstrings as well
 * @param splitThreshold the method size, in bytes, at which all code is split; 0 splits only what the JVM requires
 * @param verify whether to check the classes with ASM's analyzer, which must then be on the class path
 */
public record CodegenOptions(String className, int optimize, int splitThreshold, boolean verify) {
    /** Takes the last two settings from the system properties {@code pyjc.split} and {@code pyjc.verify}. */
    public CodegenOptions(String className, int optimize) {
        this(className, optimize, Integer.getInteger("pyjc.split", 0), Boolean.getBoolean("pyjc.verify"));
    }
}
