package dev.pyjc.codegen.lower;

import dev.pyjc.codegen.emit.EntryKind;
import dev.pyjc.codegen.emit.Helper;
import dev.pyjc.codegen.emit.JvmType;
import dev.pyjc.codegen.emit.Target;
import dev.pyjc.parser.ast.Expr;
import dev.pyjc.parser.ast.Span;
import dev.pyjc.parser.scope.Scope;
import dev.pyjc.parser.scope.Symbol;
import dev.pyjc.runtime.code.TableFormat;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.objectweb.asm.Opcodes;

/** Gives each variable and temporary of a unit its storage, and reads, writes and deletes variables by name. */
final class Variables extends Lowering {
    /** A function with more parameters keeps its variables on the heap, where the arguments already are. */
    static final int MAX_JVM_PARAMETERS = 60;

    /** The variables that have a slot, in the order of the code record: parameters first, and the closure last. */
    final List<Symbol> slots = new ArrayList<>();

    private final Map<Symbol, Integer> slotOf = new IdentityHashMap<>();
    private final Storage[] storages;
    private final List<Storage> freeTemporaries = new ArrayList<>();
    private final Map<String, Integer> peekSites = new HashMap<>();
    private int heapSize;

    Variables(Unit unit) {
        super(unit);
        addSlots(unit.frameScope);
        addAll(unit.frameScope.frees());
        storages = new Storage[slots.size()];
        heapSize = slots.size();
    }

    private void addSlots(Scope scope) {
        addAll(scope.locals());
        for (Scope child : scope.children()) {
            if (child.isInlined()) {
                addSlots(child);
            }
        }
        addAll(scope.cells());
    }

    private void addAll(List<Symbol> symbols) {
        for (Symbol symbol : symbols) {
            if (slotOf.putIfAbsent(symbol, slots.size()) == null) {
                slots.add(symbol);
            }
        }
    }

    int heapSize() {
        return heapSize;
    }

    /** Emits the start of the entry method. On the heap, the runtime has already placed arguments and cells. */
    void enter(EntryKind kind) {
        int parameterCount = unit.frameScope.parameters().size();
        for (int slot = 0; slot < parameterCount; slot++) {
            markAssigned(slot);
        }
        if (unit.onHeap) {
            for (int slot = 0; slot < storages.length; slot++) {
                storages[slot] = new Storage(unit, typeOf(slots.get(slot)), slot);
                storages[slot].takesNumbers = isWorthUnboxing(slots.get(slot));
            }
            return;
        }
        boolean packed = kind == EntryKind.CALL_MANY;
        for (int slot = 0; slot < parameterCount; slot++) {
            enterParameter(slot, packed);
        }
        List<Symbol> frees = unit.frameScope.frees();
        for (int i = 0; i < frees.size(); i++) {
            code().load(code().parameter(packed ? 2 : parameterCount + 1));
            code().element(i);
            storages[slotOf.get(frees.get(i))] = new Storage(unit, code().declare());
        }
        for (Symbol cell : unit.frameScope.cells()) {
            if (storages[slotOf.get(cell)] == null) {
                code().call(Helper.NAMES, "newCell", ">C");
                storages[slotOf.get(cell)] = new Storage(unit, code().declare());
            }
        }
        for (Symbol symbol : slots) {
            if (isWorthUnboxing(symbol)) {
                storage(symbol).addNumberParts(unit.hints.of(symbol));
            }
        }
    }

    private boolean isWorthUnboxing(Symbol symbol) {
        return unit.hints != null && symbol.kind() == Symbol.Kind.LOCAL && unit.hints.isWorthUnboxing(symbol);
    }

    private void enterParameter(int slot, boolean packed) {
        boolean captured = slots.get(slot).kind() == Symbol.Kind.CELL;
        if (!packed && !captured) {
            storages[slot] = new Storage(unit, code().parameter(slot + 1));
            return;
        }
        code().load(code().parameter(packed ? 1 : slot + 1));
        if (packed) {
            code().element(slot);
        }
        if (captured) {
            code().call(Helper.NAMES, "newCell", "O>C");
        }
        storages[slot] = new Storage(unit, code().declare());
    }

    private static JvmType typeOf(Symbol symbol) {
        return symbol.kind() == Symbol.Kind.LOCAL ? JvmType.OBJECT : JvmType.CELL;
    }

    /** Returns the storage of a LOCAL, or of the cell of a CELL or FREE symbol. */
    Storage storage(Symbol symbol) {
        int slot = slotOf.get(symbol);
        if (storages[slot] == null) {
            storages[slot] = new Storage(unit, code().newLocal(typeOf(symbol)));
        }
        return storages[slot];
    }

    Storage temporary(JvmType type) {
        for (int i = freeTemporaries.size() - 1; i >= 0; i--) {
            if (freeTemporaries.get(i).type == type) {
                return freeTemporaries.remove(i);
            }
        }
        return unit.onHeap ? new Storage(unit, type, heapSize++) : new Storage(unit, code().newLocal(type));
    }

    void release(Storage temporary) {
        freeTemporaries.add(temporary);
    }

    /** Moves the operand stack, all but its {@code kept} (0 or 1) top values, to temporaries. */
    List<Storage> spill(int kept) {
        List<Storage> spilled = new ArrayList<>();
        while (code().depth() > kept) {
            if (kept > 0) {
                code().swap();
            }
            spilled.add(stash());
        }
        return spilled;
    }

    /** Puts spilled values back beneath the one value on the stack. */
    void restoreBeneath(List<Storage> spilled) {
        for (int i = spilled.size() - 1; i >= 0; i--) {
            spilled.get(i).load();
            spilled.get(i).discard();
            code().swap();
        }
    }

    private void markAssigned(int slot) {
        if (slot < Long.SIZE) {
            code().setAssigned(code().assigned() | 1L << slot);
        }
    }

    /** Tells whether a LOCAL has a value on every path to here. */
    boolean isBound(Symbol symbol) {
        int slot = slotOf.get(symbol);
        return slot < Long.SIZE && (code().assigned() >> slot & 1) != 0 && !unit.facts.unbound.contains(symbol.name());
    }

    boolean isBoundLocal(String identifier) {
        Symbol symbol = unit.scope.resolve(identifier);
        return symbol.kind() == Symbol.Kind.LOCAL && isBound(symbol);
    }

    /** Tells whether a name is a global, or a variable of a module body, which usually is the same. */
    boolean isGlobal(String identifier) {
        Symbol symbol = unit.scope.resolve(identifier);
        return (symbol.kind() == Symbol.Kind.GLOBAL || symbol.kind() == Symbol.Kind.NAME) && isPeekable(identifier);
    }

    boolean isPeekable(String identifier) {
        Symbol symbol = unit.scope.resolve(identifier);
        return !symbol.readsClassFirst() && !isInClassNamespace(symbol) && !identifier.equals("__debug__");
    }

    /** Returns the unboxed parts of a variable, or null. */
    NumberVariable numberVariable(String identifier) {
        Symbol symbol = unit.scope.resolve(identifier);
        return symbol.kind() == Symbol.Kind.LOCAL ? storage(symbol).number : null;
    }

    /** Tells whether a variable is in the array, and may be a {@code NumberSlot} there. */
    boolean isNumberSlot(String identifier) {
        Symbol symbol = unit.scope.resolve(identifier);
        return symbol.kind() == Symbol.Kind.LOCAL && storage(symbol).takesNumbers;
    }

    /** Pushes the object that a variable holds, or null, without raising or boxing. */
    void peek(Expr.Name name) {
        Symbol symbol = unit.scope.resolve(name.id());
        if (isGlobal(name.id())) {
            atSite(Helper.NAMES, "peek", ">O", peekSite(name));
        } else if (storage(symbol).number != null) {
            code().load(storage(symbol).number.boxed);
        } else if (storage(symbol).takesNumbers) {
            storage(symbol).loadElement();
        } else {
            storage(symbol).load();
            if (symbol.kind() != Symbol.Kind.LOCAL) {
                code().call(Helper.NAMES, "content", "C>O");
            }
        }
    }

    /** Returns a site of a global for operations that cannot raise, and so can share one. */
    int peekSite(Expr.Name name) {
        Symbol symbol = unit.scope.resolve(name.id());
        String key = symbol.kind().ordinal() + symbol.name();
        Integer site = peekSites.get(key);
        if (site == null) {
            site = globalSite(symbol, name.span());
            peekSites.put(key, site);
        }
        return site;
    }

    /** Returns a new site for a global, placed at {@code span}. */
    int globalSite(Expr.Name name, Span span) {
        return globalSite(unit.scope.resolve(name.id()), span);
    }

    void load(String identifier, Span span) {
        Symbol symbol = unit.scope.resolve(identifier);
        if (!symbol.readsClassFirst() || unit.scope.isInlined()) {
            load(symbol, span);
            return;
        }
        if (unit.frameScope.kind() == Scope.Kind.CLASS) {
            withFrame(Helper.NAMES, "namespace", "F>O");
        } else {
            load(unit.scope.resolve("__classdict__"), span);
        }
        Target found = new Target();
        operationWith(Helper.NAMES, "findIn", "O>O", symbol.name(), span);
        code().dup();
        code().jumpIf(Opcodes.IFNONNULL, found);
        code().pop();
        load(symbol, span);
        code().bind(found);
    }

    private void load(Symbol symbol, Span span) {
        Symbol.Kind kind = symbol.kind();
        if (kind == Symbol.Kind.LOCAL) {
            storage(symbol).load();
            if (!isBound(symbol)) {
                operationWith(Helper.NAMES, "bound", "O>O", symbol.name(), span);
                markAssigned(slotOf.get(symbol));
            }
        } else if (kind == Symbol.Kind.CELL || kind == Symbol.Kind.FREE) {
            storage(symbol).load();
            operationWith(Helper.NAMES, kind == Symbol.Kind.CELL ? "loadCell" : "loadFree", "C>O", symbol.name(), span);
        } else {
            atSite(Helper.NAMES, isInClassNamespace(symbol) ? "loadInClass" : "load", ">O", globalSite(symbol, span));
        }
    }

    private boolean isInClassNamespace(Symbol symbol) {
        return symbol.kind() == Symbol.Kind.NAME && unit.frameScope.kind() == Scope.Kind.CLASS;
    }

    private int globalSite(Symbol symbol, Span span) {
        boolean inModule = symbol.kind() == Symbol.Kind.NAME && unit.frameScope.kind() == Scope.Kind.MODULE;
        return unit.sites.add(inModule ? TableFormat.SITE_NAME : TableFormat.SITE_GLOBAL, symbol.name(), span);
    }

    /** Assigns the value on the stack to a variable. */
    void store(String identifier, Span span) {
        Symbol symbol = unit.scope.resolve(identifier);
        Symbol.Kind kind = symbol.kind();
        if (kind == Symbol.Kind.LOCAL) {
            storage(symbol).store();
            markAssigned(slotOf.get(symbol));
        } else if (kind == Symbol.Kind.CELL || kind == Symbol.Kind.FREE) {
            storeInCell(symbol);
        } else if (isInClassNamespace(symbol)) {
            storeInNamespace(symbol.name(), span);
        } else {
            atSite(Helper.NAMES, "store", "O>V", globalSite(symbol, span));
        }
    }

    void storeInCell(Symbol symbol) {
        storage(symbol).load();
        code().call(Helper.NAMES, "storeCell", "OC>V");
    }

    /** Assigns to the namespace of a class or module, whatever the name means in its scope. */
    void storeInNamespace(String name, Span span) {
        operationWith(Helper.NAMES, "storeInNamespace", "O>V", name, span);
    }

    void delete(String identifier, Span span) {
        Symbol symbol = unit.scope.resolve(identifier);
        if (symbol.kind() == Symbol.Kind.NAME) {
            operationWith(Helper.NAMES, "deleteInNamespace", ">V", symbol.name(), span);
        } else if (symbol.kind() == Symbol.Kind.GLOBAL) {
            operationWith(Helper.NAMES, "deleteGlobal", ">V", symbol.name(), span);
        } else {
            load(symbol, span);
            code().pop();
            unbind(identifier, span);
        }
    }

    /** Leaves a variable without a value, whether or not it had one. */
    void unbind(String identifier, Span span) {
        Symbol.Kind kind = unit.scope.resolve(identifier).kind();
        if (kind == Symbol.Kind.NAME || kind == Symbol.Kind.GLOBAL) {
            none();
            store(identifier, span);
            delete(identifier, span);
        } else {
            code().pushNull();
            store(identifier, span);
        }
    }
}
