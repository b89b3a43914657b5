package dev.pyjc.runtime.hot;

import dev.pyjc.runtime.code.LinkedCode;
import dev.pyjc.runtime.system.Interpreter;
import java.lang.ref.WeakReference;
import java.util.Arrays;

/** Numbers the specialised code of one interpreter, without keeping it alive. */
public final class HotCodeTable {
    private static final class Place extends WeakReference<LinkedCode> {
        Place(LinkedCode code) {
            super(code);
        }
    }

    private volatile Place[] places = new Place[64];
    private int next = 1;

    private HotCodeTable() {}

    /** Returns a number above 0 that no other living code has. */
    static int add(LinkedCode code) {
        Interpreter interpreter = Interpreter.current();
        synchronized (HotCodeTable.class) {
            if (interpreter.hotCode == null) {
                interpreter.hotCode = new HotCodeTable();
            }
            return interpreter.hotCode.place(code);
        }
    }

    private int place(LinkedCode code) {
        while (next == places.length || (places[next] != null && !places[next].refersTo(null))) {
            if (next < places.length) {
                next++;
            } else {
                startAgain();
            }
        }
        places[next] = new Place(code);
        return next++;
    }

    /** Goes back to the first place, in a table of which at least half is free. */
    private void startAgain() {
        int living = 0;
        for (Place place : places) {
            living += place != null && !place.refersTo(null) ? 1 : 0;
        }
        if (2 * living >= places.length) {
            places = Arrays.copyOf(places, 2 * places.length);
        }
        next = 1;
    }

    /** Returns the code with a number, or null if it has been collected. */
    public LinkedCode get(int number) {
        return places[number].get();
    }
}
