package dev.pyjc.codegen.lower;

import dev.pyjc.codegen.emit.Emitter;
import dev.pyjc.codegen.emit.Helper;
import dev.pyjc.codegen.emit.JvmType;
import dev.pyjc.codegen.emit.Local;

/** Where a variable or a temporary is kept: a JVM local, or an element of the unit's heap array. */
final class Storage {
    final JvmType type;
    /** The unboxed parts of a variable that has them, or null. */
    NumberVariable number;

    /** Whether this is an element of the array that may be a {@code NumberSlot}. */
    boolean takesNumbers;

    private final Unit unit;
    private final Local local;
    private final int heapIndex;

    Storage(Unit unit, Local local) {
        this.unit = unit;
        this.type = local.type();
        this.local = local;
        this.heapIndex = -1;
    }

    Storage(Unit unit, JvmType type, int heapIndex) {
        this.unit = unit;
        this.type = type;
        this.local = null;
        this.heapIndex = heapIndex;
    }

    /** Lets a JVM local hold numbers unboxed. */
    void addNumberParts(Hint hint) {
        number = new NumberVariable(unit.method.code, local, hint);
    }

    void load() {
        Emitter code = unit.method.code;
        if (number != null) {
            number.load();
        } else if (local != null) {
            code.load(local);
        } else {
            loadElement();
            if (takesNumbers) {
                code.call(Helper.VALUES, "fromSlot", "O>O");
            }
        }
    }

    /** Pushes the element of the array as it is. */
    void loadElement() {
        unit.method.loadHeap();
        unit.method.code.element(heapIndex);
        unit.method.code.cast(type);
    }

    void store() {
        Emitter code = unit.method.code;
        if (number != null) {
            number.store();
        } else if (local != null) {
            code.store(local);
        } else {
            JvmType value = code.peek(0);
            unit.method.loadHeap();
            code.pushInt(heapIndex);
            if (value == JvmType.LONG) {
                code.call(Helper.LONGS, "storeSlot", "JAI>V");
            } else if (value == JvmType.DOUBLE) {
                code.call(Helper.DOUBLES, "storeSlot", "DAI>V");
            } else {
                code.call(Helper.VALUES, "store", "OAI>V");
            }
        }
    }

    void clear() {
        unit.method.code.pushNull();
        if (local != null) {
            unit.method.code.cast(type);
        }
        store();
    }

    /** Lets another temporary use this one's place. */
    void free() {
        unit.variables.release(this);
    }

    /** Frees a temporary, and drops its value where the collector would otherwise take it for live. */
    void discard() {
        if (local == null) {
            clear();
        }
        free();
    }
}
