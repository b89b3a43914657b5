package dev.pyjc.runtime.intrinsic;

import dev.pyjc.runtime.code.Frame;
import dev.pyjc.runtime.collection.PyList;
import dev.pyjc.runtime.error.ExceptionGroups;
import dev.pyjc.runtime.error.PyBaseException;
import dev.pyjc.runtime.error.PyError;

/** The state of a {@code try} with {@code except*} clauses: what is still unmatched, and what the clauses raised. */
public final class GroupHandling extends Handling {
    private final PyList raised = new PyList();
    private Object rest;
    private PyBaseException matched;

    private GroupHandling(Throwable thrown, Frame frame) {
        super(thrown, frame);
        rest = error.value;
    }

    public static Object begin(Throwable thrown, Frame frame) {
        return new GroupHandling(thrown, frame);
    }

    /** Takes the exceptions of the given types from those that remain, and tells whether there were any. */
    public static boolean split(Object types, Object handling, Frame frame, int site) {
        frame.position = site;
        GroupHandling self = (GroupHandling) handling;
        Object[] parts = ExceptionGroups.match(self.rest, types);
        if (!(parts[0] instanceof PyBaseException group)) {
            return false;
        }
        self.matched = group;
        self.rest = parts[1];
        self.makeCurrent(group);
        return true;
    }

    public static Object matched(Object handling) {
        return ((GroupHandling) handling).matched;
    }

    /** Keeps what a clause has raised, for when all clauses have run. */
    public static void collect(Throwable thrown, Object handling) {
        GroupHandling self = (GroupHandling) handling;
        self.raised.append(self.frame.caught(thrown).value);
    }

    /** Raises what is unmatched together with what the clauses raised, unless that is nothing. */
    public static void finish(Object handling) {
        GroupHandling self = (GroupHandling) handling;
        self.raised.append(self.rest);
        if (ExceptionGroups.prepareReraise(self.error.value, self.raised) instanceof PyBaseException result) {
            self.frame.rethrowing = true;
            throw new PyError(result);
        }
    }
}
