package dev.pyjc.runtime.code;

import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.jit.Forwarders;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.text.PyStr;
import java.util.Arrays;

/** One code record of a {@link CodeTable}: what the compiler fixed, and {@code code.replace} cannot change. */
public final class CodeInfo {
    private static final String FRAME = "Ldev/pyjc/runtime/code/Frame;";
    private static final String OBJECT = "Ljava/lang/Object;";
    private static final String CLOSURE = "[Ldev/pyjc/runtime/object/PyCell;";
    private static final int SITE_KIND_MASK = (1 << TableFormat.SITE_KIND_BITS) - 1;

    final CodeTable table;
    final int entry;
    public final int flags;
    public final int positionalCount;
    public final int positionalOnlyCount;
    public final int keywordOnlyCount;
    /** All parameters, the starred ones included. They are the first variables. */
    public final int parameterCount;

    final int firstLine;
    final int nameEntry;
    final int qualifiedNameEntry;
    final int part;
    final int id;
    /** Whether closing the code while it is suspended may run any of it. */
    final boolean cleansUp;

    /** Whether the code is spread over several methods. */
    public final boolean split;

    /** Whether its variables are likely to be read through its frame while it runs. */
    public final boolean exposed;
    /** The length of the array that holds variables and temporaries, or -1 if they are JVM locals. */
    public final int heapSize;
    /** The closure is the last variables. */
    public final int freeCount;

    public final int siteCount;
    /** Whether entering the code makes a cell for any variable. */
    final boolean hasCells;

    private final int docEntry;
    private final int assignmentsEntry;
    private final int[] variables;
    private final int positionsOffset;
    private final int sitesOffset;
    private int[] positions;
    private CodeHost directHost;

    CodeInfo(CodeTable table, int entry, TableReader reader) {
        this.table = table;
        this.entry = entry;
        flags = reader.number();
        positionalCount = reader.number();
        positionalOnlyCount = reader.number();
        keywordOnlyCount = reader.number();
        parameterCount = positionalCount
                + keywordOnlyCount
                + Integer.bitCount(flags & (CodeFlags.VARARGS | CodeFlags.VAR_KEYWORDS));
        firstLine = reader.number();
        nameEntry = reader.number();
        qualifiedNameEntry = reader.number();
        docEntry = reader.number() - 1;
        assignmentsEntry = reader.number() - 1;
        part = reader.number();
        id = reader.number();
        int traits = reader.number();
        cleansUp = (traits & TableFormat.CLEANS_UP) != 0;
        split = (traits & TableFormat.SPLIT) != 0;
        exposed = (traits & TableFormat.EXPOSED) != 0;
        heapSize = reader.number() - 1;
        freeCount = reader.number();
        variables = new int[reader.number()];
        boolean cells = false;
        for (int slot = 0; slot < variables.length; slot++) {
            variables[slot] = reader.number();
            cells |= isCell(slot) && !isHidden(slot) && !isFree(slot);
        }
        hasCells = cells;
        positionsOffset = reader.number();
        siteCount = reader.number();
        reader.number();
        sitesOffset = reader.offset;
    }

    Object docstring() {
        return docEntry < 0 ? Py.NONE : table.get(docEntry);
    }

    /** Returns all that the code does if it is a plain {@code __init__}, and otherwise null. */
    PyTuple assignments() {
        return assignmentsEntry < 0 ? null : (PyTuple) table.get(assignmentsEntry);
    }

    int variableCount() {
        return variables.length;
    }

    PyStr[] variableNames() {
        PyStr[] names = new PyStr[variables.length];
        for (int slot = 0; slot < names.length; slot++) {
            names[slot] = table.name(variables[slot] >> TableFormat.VARIABLE_KIND_BITS);
        }
        return names;
    }

    /** Whether the slot holds a cell, its own or one of the closure. */
    boolean isCell(int slot) {
        return (variables[slot] & TableFormat.VARIABLE_CELL) != 0;
    }

    boolean isHidden(int slot) {
        return (variables[slot] & TableFormat.VARIABLE_HIDDEN) != 0;
    }

    boolean isFree(int slot) {
        return slot >= variables.length - freeCount;
    }

    /** Reads each site as one number, which {@link #kindOf} and {@link #operandOf} take apart. */
    TableReader siteReader() {
        return table.readerAt(sitesOffset);
    }

    static int kindOf(int site) {
        return site & SITE_KIND_MASK;
    }

    static int operandOf(int site) {
        return site >>> TableFormat.SITE_KIND_BITS;
    }

    /** Returns four numbers for each site: its first and last line, and its columns or -1. */
    synchronized int[] positions() {
        if (positions == null) {
            int[] ranges = new int[siteCount * 4];
            TableReader reader = table.positionsAt(positionsOffset);
            int line = firstLine;
            for (int at = 0; at < ranges.length; at += 4) {
                int column = reader.number() - 2;
                boolean placed = column >= -1;
                line += placed ? reader.signed() : 0;
                ranges[at] = line;
                ranges[at + 1] = line + (placed ? reader.signed() : 0);
                ranges[at + 2] = placed ? column : -1;
                ranges[at + 3] = placed ? reader.number() - 1 : -1;
            }
            positions = ranges;
        }
        return positions;
    }

    /** Returns a host that runs only this code, and sooner. */
    CodeHost directHost() {
        if (directHost == null) {
            CodeHost made = makeDirectHost();
            directHost = made != null ? made : table.host(part);
        }
        return directHost;
    }

    private CodeHost makeDirectHost() {
        return Forwarders.make(CodeHost.class, dispatcher(), dispatched(), hostClass(), methodName(), passedCount());
    }

    /** Returns the descriptors of what the dispatcher takes after its case number. */
    private String[] dispatched() {
        if (heapSize >= 0) {
            return new String[] {FRAME, "[" + OBJECT, "I", OBJECT};
        }
        boolean many = parameterCount > LinkedCode.MAX_DIRECT;
        String[] parameters = new String[many ? 3 : parameterCount + 2];
        Arrays.fill(parameters, many ? "[" + OBJECT : OBJECT);
        parameters[0] = FRAME;
        parameters[parameters.length - 1] = CLOSURE;
        return parameters;
    }

    /** Returns how many of those the method takes. */
    private int passedCount() {
        return heapSize >= 0 ? (isResumable() ? 4 : 2) : dispatched().length - (freeCount > 0 ? 0 : 1);
    }

    public String methodDescriptor() {
        return "(" + String.join("", Arrays.copyOf(dispatched(), passedCount())) + ")" + OBJECT;
    }

    private String dispatcher() {
        return heapSize >= 0 ? "run" : parameterCount > LinkedCode.MAX_DIRECT ? "callMany" : "call";
    }

    /** Returns the generated class that has the code's method. */
    public Class<?> hostClass() {
        return table.host(part).getClass();
    }

    public String methodName() {
        return CodeHost.methodName(table.name(qualifiedNameEntry).toString(), dispatcher(), id);
    }

    /** Tells whether this is a function's code, and not the body of a module or class. */
    public boolean isFunction() {
        return (flags & CodeFlags.OPTIMIZED) != 0;
    }

    public boolean isResumable() {
        return (flags & CodeFlags.RESUMABLE) != 0;
    }
}
