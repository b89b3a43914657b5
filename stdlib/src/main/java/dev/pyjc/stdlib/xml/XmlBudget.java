package dev.pyjc.stdlib.xml;

/** Stops documents that blow a small input up into a huge text or a huge amount of memory. */
final class XmlBudget {
    private static final long EXPANSION_THRESHOLD = 8 << 20;
    private static final double MAX_EXPANSION = 100;
    /** Roughly what the objects for one declaration or open element take beyond their text. */
    private static final int OBJECT_SIZE = 64;

    long memoryThreshold = 64 << 20;
    double maxMemoryFactor = 100;

    private long input;
    private long expansion;
    private long memory;

    void read(int bytes) {
        input += bytes;
    }

    void expand(int bytes) {
        expansion += bytes;
        if (input + expansion >= EXPANSION_THRESHOLD && input + expansion > MAX_EXPANSION * input) {
            throw XmlError.AMPLIFICATION_LIMIT_BREACH.here();
        }
    }

    void retain(String text) {
        memory += OBJECT_SIZE + 2L * text.length();
        if (memory >= memoryThreshold && memory > maxMemoryFactor * input) {
            throw XmlError.NO_MEMORY.here();
        }
    }

    void release(String text) {
        memory -= OBJECT_SIZE + 2L * text.length();
    }
}
