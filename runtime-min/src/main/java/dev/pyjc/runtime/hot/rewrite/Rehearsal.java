package dev.pyjc.runtime.hot.rewrite;

import dev.pyjc.runtime.code.CodeInfo;
import dev.pyjc.runtime.code.Entry;
import dev.pyjc.runtime.code.LinkedCode;
import dev.pyjc.runtime.hot.Tiering;

/**
 * Gets a new method with loops out of the JVM's interpreter. HotSpot compiles a running loop only after 60,000 backward
 * jumps, and a method after 2,000 only if it has been called 100 times. Those counts suit Java, but a turn of a Python
 * loop is many times longer. So both are made up with calls and jumps that do nothing, in less than a millisecond.
 * The jumps stop just short of the count: beyond it, HotSpot would optimise the method before it has any profile.
 */
final class Rehearsal {
    private static final int CALLS = 100;

    private Rehearsal() {}

    static int jumpsPerCall(Request request) {
        return Tiering.JUMPS_TO_COMPILE / (request.start == 0 ? CALLS : 1);
    }

    static void run(Entry entry, Request request) {
        if (request.start != 0) {
            entry.proceed(null, null);
            return;
        }
        CodeInfo info = request.code.info;
        for (int i = 0; i < CALLS; i++) {
            switch (info.heapSize >= 0 ? -1 : info.parameterCount) {
                case -1 -> entry.run(null, null, 0, null);
                case 0 -> entry.enter(null, null);
                case 1 -> entry.enter(null, null, null);
                case 2 -> entry.enter(null, null, null, null);
                case 3 -> entry.enter(null, null, null, null, null);
                case LinkedCode.MAX_DIRECT -> entry.enter(null, null, null, null, null, null);
                default -> entry.enterMany(null, null, null);
            }
        }
    }
}
