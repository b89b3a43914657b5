package dev.pyjc.runtime.code;

import dev.pyjc.runtime.collection.GlobalCell;
import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.Exc;
import dev.pyjc.runtime.error.PyError;
import dev.pyjc.runtime.jit.OutOfLine;
import dev.pyjc.runtime.object.PyBuiltinFunction;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.ops.Items;
import dev.pyjc.runtime.text.PyStr;

/** A global name in compiled code. It holds the name's cells, so a read needs no lookup and sees every change. */
public final class GlobalSite {
    /** Never has a value, so that whoever holds it takes the slow way. */
    private static final GlobalCell NO_CELL = new PyDict().cell(PyStr.EMPTY);

    public final PyStr name;
    /** The cell in the globals, or one that stays empty if the name must be looked up each time. */
    public final GlobalCell cell;

    /** The built-in function or type of this name, once a lookup has found it; until then, no Python value. */
    public Object original = NO_CELL;

    private final GlobalScope scope;
    private final boolean inNamespace;

    /** The cell in the built-ins once a lookup has ended there, and until then one that stays empty. */
    public GlobalCell builtin = NO_CELL;

    /** With {@code inNamespace}, the name belongs to the frame's own locals, and the globals only back it up. */
    GlobalSite(PyStr name, GlobalScope scope, boolean inNamespace) {
        this.name = name;
        this.scope = scope;
        this.inNamespace = inNamespace;
        cell = !inNamespace && scope.globals.type() == PyDict.TYPE ? scope.globals.cell(name) : NO_CELL;
    }

    /** Returns the value if a cell has it as an object, and otherwise null. This runs no Python code. */
    public Object peek() {
        Object value = cell.value;
        if (value == null) {
            value = builtin.value;
        }
        return value == GlobalCell.INTEGER || value == GlobalCell.REAL ? null : value;
    }

    /** Looks the name up in each mapping in turn. */
    @OutOfLine
    public Object lookUp(Frame frame) {
        Object value = inNamespace ? find(frame.namespace(), name) : null;
        if (value == null) {
            value = inNamespace ? scope.globals.get(name) : find(scope.globals, name);
        }
        if (value != null) {
            return value;
        }
        value = find(scope.builtins, name);
        if (value == null) {
            throw undefined(name);
        }
        if (cell != NO_CELL && scope.builtins instanceof PyDict builtins && builtins.type() == PyDict.TYPE) {
            builtin = builtins.cell(name);
            original = isBuiltinOfThisName(value) ? value : original;
        }
        return value;
    }

    private boolean isBuiltinOfThisName(Object value) {
        if (value instanceof PyBuiltinFunction function) {
            return function.function.owner() == null && function.function.name().equals(name);
        }
        return value instanceof PyType type && !type.isHeap() && type.fullName().equals(name.toString());
    }

    /** Tells whether the name means the built-in that Python has under it. */
    public boolean isBuiltin() {
        return cell.value == null && builtin.value == original;
    }

    /** Assigns when {@link #cell} has no value yet. */
    @OutOfLine
    public void define(Frame frame, Object value) {
        if (inNamespace) {
            Items.set(frame.namespace(), name, value);
        } else {
            scope.globals.put(name, value);
        }
    }

    /** Returns the value that a mapping has for a name, or null. */
    public static Object find(Object mapping, PyStr name) {
        if (mapping instanceof PyDict dict && dict.type() == PyDict.TYPE) {
            return dict.get(name);
        }
        try {
            return Items.get(mapping, name);
        } catch (PyError error) {
            if (error.matches(Exc.KeyError)) {
                return null;
            }
            throw error;
        }
    }

    public static PyError undefined(PyStr name) {
        return Errors.nameError("name '" + name + "' is not defined", name);
    }
}
