package dev.pyjc.runtime.hot;

import dev.pyjc.runtime.jit.OutOfLine;
import java.util.ArrayList;
import java.util.List;

/** What the sites of some code have met. It is only a guide, so threads may lose each other's updates. */
public final class Profile {
    /** A site that meets more kinds is left to the general operation. */
    private static final int MAX_KINDS = 4;

    private static final Kind TOO_MANY = new Kind(null, null, null);

    private final Kind[] kinds;
    private final int[] counts;
    private final int[] arities;

    /** Changes whenever a site meets something new. */
    int novelties;

    Profile(int siteCount) {
        kinds = new Kind[siteCount];
        counts = new int[siteCount];
        arities = new int[siteCount];
    }

    @OutOfLine
    void note(int site, Object first, Object second) {
        counts[site] = Math.min(counts[site], Integer.MAX_VALUE - 1) + 1;
        Kind head = kinds[site];
        if (head == TOO_MANY) {
            return;
        }
        int length = 0;
        for (Kind kind = head; kind != null; kind = kind.next, length++) {
            if (kind.first == first && kind.second == second) {
                kind.count++;
                return;
            }
        }
        kinds[site] = length < MAX_KINDS ? new Kind(first, second, head) : TOO_MANY;
        novelties++;
    }

    void noteArity(int site, int count) {
        arities[site] = count;
    }

    /** Returns how often a site has run while it recorded. Site 0 counts the entries. */
    public int countAt(int site) {
        return counts[site];
    }

    /** Returns the number of arguments of a call that has run. */
    public int arityAt(int site) {
        return arities[site];
    }

    /** Returns what a site has met, the most frequent first, or nothing if that is too much. */
    public List<Kind> kindsAt(int site) {
        List<Kind> sorted = new ArrayList<>();
        for (Kind kind = kinds[site]; kind != null && kind != TOO_MANY; kind = kind.next) {
            int place = 0;
            while (place < sorted.size() && sorted.get(place).count > kind.count) {
                place++;
            }
            sorted.add(place, kind);
        }
        return sorted;
    }
}
