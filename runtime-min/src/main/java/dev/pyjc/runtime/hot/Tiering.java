package dev.pyjc.runtime.hot;

import dev.pyjc.runtime.code.Entry;
import dev.pyjc.runtime.code.Frame;
import dev.pyjc.runtime.code.LinkedCode;
import dev.pyjc.runtime.hot.rewrite.Request;
import dev.pyjc.runtime.hot.rewrite.Specializer;
import dev.pyjc.runtime.jit.Forwarders;
import dev.pyjc.runtime.object.Stamps;
import java.util.HashMap;
import java.util.Map;

/**
 * The life of warm code. Its sites record until it is hot. Then it is specialised on that profile: as a whole for later
 * calls, and from the head of a loop for a frame that is still running. Specialised code handles what it did not expect
 * in the general way, and counts that as a miss. Many misses, or a new loop, start the next generation.
 */
public final class Tiering {
    private static final int MAX_REPAIRS = 3;
    private static final int MAX_GENERATIONS = 32;

    /** Every miss is recorded at first, and then one in so many. */
    private static final int SAMPLING = 31;

    private static final int UNSAMPLED = 1000;

    private static final long LONG_NANOSECONDS = 15_000_000;

    /** HotSpot compiles a running loop after 60,000 backward jumps, and looks at that count every 1,024. */
    public static final int JUMPS_TO_COMPILE = 60_400;

    final Profile profile;
    private final LinkedCode code;

    /** The classes of this generation that take over at the head of a loop, by its site. */
    private final Map<Integer, Entry> loops = new HashMap<>();

    private int heat = Thresholds.RECORDING;
    private int generation;
    private int entryGeneration;
    private int settledEntries;
    private int number;
    private int repairs;
    private long misses;

    /** What the profile and the stamps had come to when this generation began. */
    private int changes;

    private boolean recordedEntry;

    /**
     * Whether the last run was handed over and then took long. Such code goes on using the class of its loop, which HotSpot
     * has compiled, where a class for its entry would have to be compiled anew.
     */
    private boolean runsLong;

    private boolean handedOver;

    /** Whether the code stays as it is. */
    private boolean settled;

    public Tiering(LinkedCode code) {
        this.code = code;
        profile = new Profile(code.info.siteCount);
        settled = code.info.split;
    }

    /** Counts an entry to the method that the compiler wrote, and returns the mode of its frame. */
    public int countEntry() {
        if (settled) {
            return heat < JUMPS_TO_COMPILE && ++settledEntries < Forwarders.THRESHOLD ? Frame.COUNTING : settle();
        }
        if (entryGeneration > 0) {
            return Frame.PLAIN;
        }
        heat = Math.min(heat + 1, Thresholds.HOT);
        profile.note(
                0, null,
                null); // Unless a run has been recorded from its start, the profile may know only the last loop.
        if (heat == Thresholds.HOT && recordedEntry && !runsLong) {
            specializeEntry();
        }
        recordedEntry = true;
        runsLong = false;
        return Frame.RECORDING;
    }

    private int settle() {
        if (heat < JUMPS_TO_COMPILE) {
            heat = JUMPS_TO_COMPILE;
        }
        return Frame.PLAIN;
    }

    /** Counts a turn in a frame that counts or records. The result is that of {@link LoopOps#turn}. */
    public boolean countTurn(Frame frame, int site, int running) {
        if (settled) {
            return turnIdly(frame);
        }
        if (running == 0) {
            frame.mode = Frame.RECORDING;
            profile.note(site, null, null);
            heat = Math.min(heat + 1, Thresholds.HOT);
            return ++frame.turns > Thresholds.LONG_RUN && heat == Thresholds.HOT && transfer(frame, site, running);
        }
        frame.mode = Frame.PLAIN;
        return running < generation && ++frame.turns > Thresholds.LONG_RUN / SAMPLING && transfer(frame, site, running);
    }

    /** Notes how long a run has taken after it was handed over. */
    void noteRun(long nanoseconds) {
        runsLong = nanoseconds > LONG_NANOSECONDS;
    }

    /** A turn of a Python loop is far longer than HotSpot expects, so its count is made up with turns that do nothing. */
    private boolean turnIdly(Frame frame) {
        if (heat >= JUMPS_TO_COMPILE) {
            frame.mode = Frame.PLAIN;
            return false;
        }
        heat++;
        return true;
    }

    /** Counts a turn of a loop that the running method knows nothing of. */
    public boolean countNewTurn(Frame frame, int site, int running) {
        if (settled || generation >= MAX_GENERATIONS) {
            return false;
        }
        countMiss(frame);
        if (repairs < MAX_REPAIRS || frame.turns > Thresholds.LONG_RUN / 2) {
            frame.mode = Frame.RECORDING;
            profile.note(site, null, null);
        }
        return ++frame.turns > Thresholds.LONG_RUN && transfer(frame, site, running);
    }

    /** Counts a miss of specialised code, whose frame has been adopted. */
    public void countMiss(Frame frame) {
        if (settled || repairs == MAX_REPAIRS) {
            return;
        }
        long count = ++misses;
        if (count < UNSAMPLED || count % SAMPLING == 0) {
            frame.mode = Frame.RECORDING;
        }
        if (count >= Thresholds.MISSES << 2 * repairs) {
            repair();
        }
    }

    private synchronized void repair() {
        misses = UNSAMPLED;
        if (changes != currentChanges()) {
            repairs++;
            advance();
            if (entryGeneration > 0) {
                specializeEntry();
            }
        }
    }

    private int currentChanges() {
        return profile.novelties + Stamps.withdrawals();
    }

    private void advance() {
        generation++;
        misses = 0;
        changes = currentChanges();
        loops.clear();
    }

    private synchronized boolean transfer(Frame frame, int site, int running) {
        if (running == generation) {
            advance();
        }
        Entry target = loops.get(site);
        if (target == null) {
            target = specialize(site);
            loops.put(site, target);
        }
        frame.transfer = target == null ? null : new Transfer(this, target);
        return target != null;
    }

    private synchronized void specializeEntry() {
        if (generation == 0) {
            advance();
        }
        if (entryGeneration < generation && (code.info.isFunction() || code.info.heapSize >= 0)) {
            Entry entry = specialize(0);
            code.entry = entry != null ? entry : code.entry;
            entryGeneration = generation;
        }
    }

    /** Returns a class that starts at the entry, site 0, or at the head of a loop; or null if none can be made. */
    private Entry specialize(int site) {
        if (number == 0) {
            number = HotCodeTable.add(code);
        }
        handedOver |= site != 0;
        Entry entry = settled
                ? null
                : Specializer.specialize(new Request(code, profile, number, generation, repairs > 0, handedOver, site));
        settled = entry == null;
        return entry;
    }
}
