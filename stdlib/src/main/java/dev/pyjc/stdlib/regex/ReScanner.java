package dev.pyjc.stdlib.regex;

import dev.pyjc.runtime.bind.Field;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.object.PyObject;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.system.Concurrency;

/** Finds successive matches in one subject. */
final class ReScanner extends PyObject {
    static final PyType TYPE = PyType.builtin("_sre.SRE_Scanner", ReScanner.class);

    @Field
    final RePattern pattern;

    private final RegexMatcher matcher;
    /** Where the next match may start, or -1 after a failure. */
    private int position;

    private boolean mustAdvance;

    ReScanner(RePattern pattern, RegexMatcher matcher) {
        super(TYPE);
        this.pattern = pattern;
        this.matcher = matcher;
        this.position = matcher.pos;
    }

    @Method
    synchronized Object match() {
        return advance(position >= 0 && matcher.match(position, mustAdvance));
    }

    @Method
    Object search() {
        if (Concurrency.active) {
            synchronized (this) {
                return searchOn();
            }
        }
        return searchOn();
    }

    private ReMatch searchOn() {
        return advance(position >= 0 && matcher.search(position, mustAdvance));
    }

    private ReMatch advance(boolean found) {
        if (!found) {
            position = -1;
            return null;
        }
        int[] spans = matcher.registers;
        position = spans[1];
        mustAdvance = spans[0] == spans[1];
        return new ReMatch(pattern, matcher);
    }
}
