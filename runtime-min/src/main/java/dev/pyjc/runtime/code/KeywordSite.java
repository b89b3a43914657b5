package dev.pyjc.runtime.code;

import dev.pyjc.runtime.text.PyStr;

/** A call with keyword arguments. It remembers code whose parameters they fill just as they stand. */
public final class KeywordSite {
    public final PyStr[] names;
    private PyCode inOrder;

    KeywordSite(PyStr[] names) {
        this.names = names;
    }

    /** Tells whether {@code count} arguments, of which the names label the last, can be passed on by position. */
    boolean fills(LinkedCode linked, int count) {
        return linked.info.parameterCount == count && (linked.code == inOrder || check(linked, count));
    }

    private boolean check(LinkedCode linked, int count) {
        CodeInfo info = linked.info;
        int positional = count - names.length;
        if (info.heapSize >= 0
                || (info.flags & CodeFlags.OPTIMIZED) == 0
                || info.positionalCount + info.keywordOnlyCount != count
                || positional < info.positionalOnlyCount
                || positional > info.positionalCount) {
            return false;
        }
        PyStr[] declared = linked.code.variableNames();
        for (int i = 0; i < names.length; i++) {
            if (declared[positional + i] != names[i]) {
                return false;
            }
        }
        inOrder = linked.code;
        return true;
    }
}
