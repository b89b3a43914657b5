package dev.pyjc.samples;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;

/** How a process ended, and what it printed. */
public record Outcome(int status, String out, String err) {
    /** Asserts the exit status, and that no Java stack trace was shown. */
    public Outcome exits(int expected) {
        assertEquals(expected, status, this::toString);
        assertFalse(err.contains("\tat "), this::toString);
        return this;
    }

    /** Asserts success with exactly these lines on standard output. */
    public Outcome prints(String... lines) {
        assertEquals(List.of(lines), out.lines().toList(), this::toString);
        return exits(0);
    }

    /** Asserts that standard error holds each of the texts. */
    public Outcome says(String... texts) {
        for (String text : texts) {
            assertTrue(err.contains(text), () -> "no '" + text + "' in " + this);
        }
        return this;
    }

    /** Asserts success with nothing on standard error. */
    public Outcome quietly() {
        assertEquals("", err);
        return exits(0);
    }
}
