package dev.pyjc.runtime.code;

import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.hot.Thresholds;
import dev.pyjc.runtime.hot.Tiering;
import dev.pyjc.runtime.jit.Forwarders;
import dev.pyjc.runtime.jit.OutOfLine;
import dev.pyjc.runtime.object.PyCell;
import dev.pyjc.runtime.system.ThreadState;
import dev.pyjc.runtime.text.PyStr;
import java.util.Arrays;

/** A code object under particular globals: its caches, and the ways to run it. Its functions all share this. */
public final class LinkedCode extends Entry {
    /** The most parameters that a generated method takes one by one. */
    public static final int MAX_DIRECT = 4;

    /** What a site of the kind {@link TableFormat#SITE_INTERMEDIATE} holds. */
    public static final Object INTERMEDIATE = new Object();

    public final PyCode code;
    public final GlobalScope scope;
    public final CodeInfo info;

    /** The number of positional arguments that can go straight to an {@link Entry}, or -1 if all calls need binding. */
    public final int directCount;

    /** The length of the array that {@link #invoke} takes. */
    public final int slotCount;

    /** The quickest way in: this object, until the code is specialised. */
    public Entry entry = this;

    /** Null until the code is warm. */
    public Tiering tiering;

    final boolean localsAreGlobals;

    /** The number of positional arguments that are the parameters as they stand, or -1. */
    final int plainCount;

    private final int id;
    private CodeHost host;
    private volatile Object[] sites;
    private int entries;
    private int heat;

    LinkedCode(PyCode code, GlobalScope scope, boolean localsAreGlobals) {
        super(Frame.PLAIN);
        this.code = code;
        this.scope = scope;
        this.localsAreGlobals = localsAreGlobals;
        info = code.info;
        host = info.table.host(info.part);
        id = info.id;
        plainCount = info.parameterCount == info.positionalCount ? info.positionalCount : -1;
        directCount = info.isFunction() && info.heapSize < 0 ? plainCount : -1;
        slotCount = Math.max(info.parameterCount, info.heapSize);
    }

    /** Returns the cache or constant of each site. Site 0, the entry, holds this object. */
    public Object[] sites() {
        Object[] known = sites;
        return known != null ? known : linkSites();
    }

    /** Counts an entry to the compiled method, and returns the {@link Frame#mode} that it is to run in. */
    @OutOfLine
    int countEntry() {
        if (entries <= Forwarders.THRESHOLD && ++entries > Forwarders.THRESHOLD) {
            host = info.directHost();
        }
        return isWarm() ? tiering.countEntry() : Frame.COUNTING;
    }

    /** Counts an entry or a turn of a loop, and tells whether {@link #tiering} has taken over the counting. */
    public boolean isWarm() {
        if (tiering == null && ++heat >= Thresholds.RECORDING) {
            tiering = new Tiering(this);
        }
        return tiering != null;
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
                return table.attributeName(entry);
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
            case TableFormat.SITE_INTERMEDIATE:
                return INTERMEDIATE;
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

    @Override
    public Object enter(ThreadState thread, Object function) {
        Frame frame = Frame.enter(thread, this);
        try {
            return frame.leave(host.call(id, frame, ((PyFunction) function).closure));
        } catch (Throwable thrown) {
            throw frame.unwind(thrown);
        }
    }

    @Override
    public Object enter(ThreadState thread, Object function, Object first) {
        Frame frame = Frame.enter(thread, this);
        try {
            return frame.leave(host.call(id, frame, first, ((PyFunction) function).closure));
        } catch (Throwable thrown) {
            throw frame.unwind(thrown);
        }
    }

    @Override
    public Object enter(ThreadState thread, Object function, Object first, Object second) {
        Frame frame = Frame.enter(thread, this);
        try {
            return frame.leave(host.call(id, frame, first, second, ((PyFunction) function).closure));
        } catch (Throwable thrown) {
            throw frame.unwind(thrown);
        }
    }

    @Override
    public Object enter(ThreadState thread, Object function, Object first, Object second, Object third) {
        Frame frame = Frame.enter(thread, this);
        try {
            return frame.leave(host.call(id, frame, first, second, third, ((PyFunction) function).closure));
        } catch (Throwable thrown) {
            throw frame.unwind(thrown);
        }
    }

    @Override
    public Object enter(ThreadState thread, Object function, Object first, Object second, Object third, Object fourth) {
        Frame frame = Frame.enter(thread, this);
        try {
            return frame.leave(host.call(id, frame, first, second, third, fourth, ((PyFunction) function).closure));
        } catch (Throwable thrown) {
            throw frame.unwind(thrown);
        }
    }

    @Override
    public Object enterMany(ThreadState thread, Object function, Object[] parameters) {
        Frame frame = Frame.enter(thread, this);
        try {
            return frame.leave(host.callMany(id, frame, parameters, ((PyFunction) function).closure));
        } catch (Throwable thrown) {
            throw frame.unwind(thrown);
        }
    }

    @Override
    public Object run(Frame frame, Object[] heap, int site, Object sent) {
        return host.run(id, frame, heap, site, sent);
    }

    /** Runs a function's code. It takes over an array of {@link #slotCount} that starts with the parameters. */
    @OutOfLine
    public Object invoke(PyFunction function, Object[] parameters) {
        if (!info.isFunction()) {
            return runBody(scope.globals, function.closure);
        }
        return info.heapSize >= 0
                ? runOnHeap(function, withCells(parameters, function.closure), null)
                : enterWith(function, parameters);
    }

    /**
     * Does what {@link #invoke} does for the function of a generator or coroutine.
     *
     * @param awaited whether the caller awaits the result at once
     */
    @OutOfLine
    public Object start(PyFunction function, Object[] parameters, ThreadState thread, boolean awaited) {
        return Activation.start(this, function, withCells(parameters, function.closure), thread, awaited)
                .owner();
    }

    /** Runs code whose variables are JVM locals, with exactly its parameters. The array is not changed. */
    @OutOfLine
    Object enterWith(PyFunction function, Object[] parameters) {
        ThreadState thread = ThreadState.current();
        return switch (parameters.length) {
            case 0 -> entry.enter(thread, function);
            case 1 -> entry.enter(thread, function, parameters[0]);
            case 2 -> entry.enter(thread, function, parameters[0], parameters[1]);
            case 3 -> entry.enter(thread, function, parameters[0], parameters[1], parameters[2]);
            case MAX_DIRECT ->
                entry.enter(thread, function, parameters[0], parameters[1], parameters[2], parameters[3]);
            default -> entry.enterMany(thread, function, parameters);
        };
    }

    /** Runs the body of a module or class, whose variables are the items of {@code namespace}. */
    @OutOfLine
    Object runBody(Object namespace, PyCell[] closure) {
        if (info.heapSize >= 0) {
            return runOnHeap(null, withCells(new Object[info.heapSize], closure), namespace);
        }
        Frame frame = Frame.enter(ThreadState.current(), this);
        frame.hold(null, namespace);
        try {
            return frame.leave(host.call(id, frame, closure));
        } catch (Throwable thrown) {
            throw frame.unwind(thrown);
        }
    }

    @OutOfLine
    private Object runOnHeap(PyFunction function, Object[] heap, Object namespace) {
        ThreadState thread = ThreadState.current();
        if (info.isResumable()) {
            boolean awaited = (code.flags & CodeFlags.COROUTINE) != 0 && Frame.isAwaitingCall(thread);
            Activation activation = Activation.start(this, function, heap, thread, awaited);
            if (namespace != null) {
                activation.extras().namespace = namespace;
            }
            return activation.owner();
        }
        Frame frame = Frame.enter(thread, this);
        frame.hold(heap, namespace);
        try {
            return frame.leave(entry.run(frame, heap, 0, null));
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
}
