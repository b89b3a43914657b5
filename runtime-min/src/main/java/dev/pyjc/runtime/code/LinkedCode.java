package dev.pyjc.runtime.code;

import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.jit.Forwarders;
import dev.pyjc.runtime.jit.OutOfLine;
import dev.pyjc.runtime.object.PyCell;
import dev.pyjc.runtime.text.PyStr;
import java.util.Arrays;

/** A code object under particular globals: its caches, and the ways to run it. Its functions all share this. */
public final class LinkedCode {
    /** The most parameters that a generated method takes one by one. */
    static final int MAX_DIRECT = 4;

    public final PyCode code;
    public final GlobalScope scope;
    final CodeInfo info;
    final boolean localsAreGlobals;
    CodeHost host;
    final int id;
    /** The number of positional arguments that are the parameters as they stand, or -1 if all calls need binding. */
    final int plainCount;
    /** The same, if those arguments can also go straight to the generated method. */
    final int directCount;

    /** The length of the array that {@link #invoke} takes. */
    final int slotCount;

    private volatile Object[] sites;

    /** The same as {@link #sites} once the code is hot, and until then null. */
    Object[] hotSites;

    private int entries;
    private int turns;

    LinkedCode(PyCode code, GlobalScope scope, boolean localsAreGlobals) {
        this.code = code;
        this.scope = scope;
        this.localsAreGlobals = localsAreGlobals;
        info = code.info;
        host = info.table.host(info.part);
        id = info.id;
        boolean isFunction = (info.flags & CodeFlags.OPTIMIZED) != 0;
        plainCount = info.parameterCount == info.positionalCount ? info.positionalCount : -1;
        directCount = isFunction && info.heapSize < 0 ? plainCount : -1;
        slotCount = Math.max(info.parameterCount, info.heapSize);
    }

    /** Counts an entry to code that is not yet hot, and returns its sites. Site 0, the entry, holds this object. */
    @OutOfLine
    Object[] warm() {
        Object[] known = sites;
        if (known == null) {
            known = linkSites();
        }
        if (++entries > Forwarders.THRESHOLD) {
            noteHot();
        } else if (entries == Warmup.REHEARSAL_ENTRY && info.rehearsed) {
            rehearse();
        }
        return known;
    }

    /** Calls the method to no effect: see {@link Warmup}. */
    private void rehearse() {
        Object[] parameters = new Object[info.parameterCount];
        PyCell[] closure = new PyCell[info.freeCount];
        for (int i = 0; i < Warmup.IDLE_CALLS; i++) {
            dispatch(null, parameters, closure);
        }
    }

    /** Takes the dispatcher out of the way to code that has run before. */
    void noteHot() {
        if (hotSites == null) {
            host = info.directHost();
            hotSites = sites;
        }
    }

    @OutOfLine
    private Object[] linkSites() {
        Object[] made = new Object[info.siteCount];
        TableReader reader = info.siteReader();
        for (int i = 0; i < made.length; i++) {
            int site = reader.number();
            if (site != TableFormat.SITE_PLAIN) {
                made[i] = linkSite(CodeInfo.kindOf(site), CodeInfo.operandOf(site));
            }
        }
        made[0] = this;
        sites = made;
        return made;
    }

    @OutOfLine
    private Object linkSite(int kind, int entry) {
        CodeTable table = info.table;
        switch (kind) {
            case TableFormat.SITE_ATTRIBUTE:
                return table.name(entry).intern();
            case TableFormat.SITE_GLOBAL:
                return scope.site(entry);
            case TableFormat.SITE_NAME:
                boolean global = localsAreGlobals && scope.globals.type() == PyDict.TYPE;
                return global ? scope.site(entry) : new GlobalSite(table.name(entry), scope, true);
            case TableFormat.SITE_CODE:
                return new LinkedCode((PyCode) table.get(entry), scope, false);
            case TableFormat.SITE_KEYWORDS:
                return new KeywordSite(names(entry));
            case TableFormat.SITE_AWAITED:
                return Frame.AWAITED;
            case TableFormat.SITE_SUPER:
                return new SuperSite(table.name(entry));
            case TableFormat.SITE_CLASS_PATTERN:
                return new ClassPatternSite(names(entry));
            default:
                return table.get(entry);
        }
    }

    private PyStr[] names(int entry) {
        Object[] items = ((PyTuple) info.table.get(entry)).items();
        return Arrays.copyOf(items, items.length, PyStr[].class);
    }

    Object enter(PyCell[] closure) {
        Frame frame = Frame.enter(this);
        try {
            return frame.leave(host.call(id, frame, closure));
        } catch (Throwable thrown) {
            throw frame.unwind(thrown);
        }
    }

    Object enter(Object first, PyCell[] closure) {
        Frame frame = Frame.enter(this);
        try {
            return frame.leave(host.call(id, frame, first, closure));
        } catch (Throwable thrown) {
            throw frame.unwind(thrown);
        }
    }

    Object enter(Object first, Object second, PyCell[] closure) {
        Frame frame = Frame.enter(this);
        try {
            return frame.leave(host.call(id, frame, first, second, closure));
        } catch (Throwable thrown) {
            throw frame.unwind(thrown);
        }
    }

    Object enter(Object first, Object second, Object third, PyCell[] closure) {
        Frame frame = Frame.enter(this);
        try {
            return frame.leave(host.call(id, frame, first, second, third, closure));
        } catch (Throwable thrown) {
            throw frame.unwind(thrown);
        }
    }

    Object enter(Object first, Object second, Object third, Object fourth, PyCell[] closure) {
        Frame frame = Frame.enter(this);
        try {
            return frame.leave(host.call(id, frame, first, second, third, fourth, closure));
        } catch (Throwable thrown) {
            throw frame.unwind(thrown);
        }
    }

    /** Runs a function's code. It takes over an array of {@link #slotCount} that starts with the parameters. */
    @OutOfLine
    Object invoke(PyFunction function, Object[] parameters) {
        PyCell[] closure = function.closure;
        if ((info.flags & CodeFlags.OPTIMIZED) == 0) {
            return runBody(scope.globals, closure);
        }
        if (info.heapSize >= 0) {
            return runOnHeap(function, withCells(parameters, closure), null);
        }
        return enterWith(parameters, closure);
    }

    /** Runs code whose variables are JVM locals, with exactly its parameters. The array is not changed. */
    @OutOfLine
    Object enterWith(Object[] parameters, PyCell[] closure) {
        Frame frame = Frame.enter(this);
        try {
            return frame.leave(dispatch(frame, parameters, closure));
        } catch (Throwable thrown) {
            throw frame.unwind(thrown);
        }
    }

    /** Runs the body of a module or class, whose variables are the items of {@code namespace}. */
    @OutOfLine
    Object runBody(Object namespace, PyCell[] closure) {
        if (info.heapSize >= 0) {
            return runOnHeap(null, withCells(new Object[info.heapSize], closure), namespace);
        }
        Frame frame = Frame.enter(this);
        frame.hold(null, namespace);
        try {
            return frame.leave(host.call(id, frame, closure));
        } catch (Throwable thrown) {
            throw frame.unwind(thrown);
        }
    }

    @OutOfLine
    private Object runOnHeap(PyFunction function, Object[] heap, Object namespace) {
        if ((info.flags & CodeFlags.RESUMABLE) != 0) {
            return new Activation(this, function, heap, namespace).owner();
        }
        Frame frame = Frame.enter(this);
        frame.hold(heap, namespace);
        try {
            return frame.leave(host.run(id, frame, heap, 0, null));
        } catch (Throwable thrown) {
            throw frame.unwind(thrown);
        }
    }

    private Object[] withCells(Object[] heap, PyCell[] closure) {
        int firstFree = info.variableCount() - info.freeCount;
        for (int i = 0; i < info.freeCount; i++) {
            heap[firstFree + i] = closure[i];
        }
        for (int slot = 0; info.hasCells && slot < firstFree; slot++) {
            if (info.isCell(slot) && !info.isHidden(slot)) {
                heap[slot] = new PyCell(heap[slot]);
            }
        }
        return heap;
    }

    private Object dispatch(Frame frame, Object[] parameters, PyCell[] closure) {
        return switch (parameters.length) {
            case 0 -> host.call(id, frame, closure);
            case 1 -> host.call(id, frame, parameters[0], closure);
            case 2 -> host.call(id, frame, parameters[0], parameters[1], closure);
            case 3 -> host.call(id, frame, parameters[0], parameters[1], parameters[2], closure);
            case MAX_DIRECT ->
                host.call(id, frame, parameters[0], parameters[1], parameters[2], parameters[3], closure);
            default -> host.callMany(id, frame, parameters, closure);
        };
    }

    /** Tells whether loops of this code may still be waiting for HotSpot to notice them. */
    boolean countsTurns() {
        return turns < Warmup.ALL_TURNS && entries < (info.rehearsed ? Warmup.REHEARSAL_ENTRY : Warmup.IDLE_CALLS);
    }

    /** Counts a turn of a loop, and tells whether it is to be an idle one. */
    boolean countTurn() {
        return ++turns > Warmup.REAL_TURNS;
    }
}
