package dev.pyjc.interop.members;

import dev.pyjc.runtime.bytes.Buffer;
import dev.pyjc.runtime.bytes.Buffers;
import java.lang.reflect.Constructor;

/** The overload chosen for certain kinds of arguments. Once it is hot, it calls through a generated class. */
final class Plan {
    private static final int HOT = 100;

    final Overloads overloads;
    final Candidate candidate;
    final boolean spread;
    final Object[] kinds;
    final Plan next;

    private int calls;

    Plan(Overloads overloads, Candidate candidate, boolean spread, Object[] kinds, Plan next) {
        this.overloads = overloads;
        this.candidate = candidate;
        this.spread = spread;
        this.kinds = kinds;
        this.next = next;
    }

    /** Calls it on a Java object, which is null for a static method, and gives a Python value. A constructor gives its Java object. */
    Object call(Object target, Object[] args) {
        if (calls < HOT && ++calls == HOT) {
            overloads.compile(this);
        }
        Object[] converted = candidate.convert(args, spread);
        Object result = candidate.invoke(target, converted);
        for (int i = 0; i < Math.min(args.length, converted.length); i++) {
            if (converted[i] instanceof byte[] filled && Buffers.supports(args[i])) {
                copyBack(filled, Buffers.read(args[i]));
            }
        }
        return candidate.member instanceof Constructor ? result : candidate.result.toPython(result);
    }

    /** What Java wrote into a byte array reaches the bytearray that was passed. */
    private static void copyBack(byte[] filled, Buffer original) {
        if (!original.readOnly && original.length == filled.length) {
            System.arraycopy(filled, 0, original.array, original.offset, filled.length);
        }
    }
}
