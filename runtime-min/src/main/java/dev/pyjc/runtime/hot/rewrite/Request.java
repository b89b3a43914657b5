package dev.pyjc.runtime.hot.rewrite;

import dev.pyjc.runtime.code.LinkedCode;
import dev.pyjc.runtime.hot.Profile;

/** What to specialise. */
public final class Request {
    final LinkedCode code;
    final Profile profile;
    final int number;
    final int generation;

    /** Whether an earlier generation has expected too little. */
    final boolean repairs;

    /** Whether a single run of the code has made many turns. */
    final boolean loopsLong;

    /** The site of the loop at whose head the class is to take over, or 0 for the entry. */
    final int start;

    public Request(
            LinkedCode code,
            Profile profile,
            int number,
            int generation,
            boolean repairs,
            boolean loopsLong,
            int start) {
        this.loopsLong = loopsLong;
        this.code = code;
        this.profile = profile;
        this.number = number;
        this.generation = generation;
        this.repairs = repairs;
        this.start = start;
    }
}
