package dev.pyjc.runtime.intrinsic;

import dev.pyjc.runtime.code.Frame;
import dev.pyjc.runtime.code.GlobalSite;
import dev.pyjc.runtime.collection.GlobalCell;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.Exc;
import dev.pyjc.runtime.error.PyError;
import dev.pyjc.runtime.jit.OutOfLine;
import dev.pyjc.runtime.object.PyCell;
import dev.pyjc.runtime.ops.Items;
import dev.pyjc.runtime.text.PyStr;

/** Reads, writes and deletes variables that are not plain JVM locals. */
public final class NameOps {
    private NameOps() {}

    public static Object load(Frame frame, int site) {
        Object value = ((GlobalSite) frame.knownSite(site)).peek();
        return value != null ? value : lookUp(frame, site);
    }

    @OutOfLine
    public static Object lookUp(Frame frame, int site) {
        GlobalSite global = (GlobalSite) frame.site(site);
        frame.position = site;
        Object value = global.cell.get();
        return value != null ? value : global.lookUp(frame);
    }

    /** Returns the value of a global, or null if finding it might run Python code. */
    public static Object peek(Frame frame, int site) {
        return ((GlobalSite) frame.knownSite(site)).peek();
    }

    @OutOfLine
    public static void store(Object value, Frame frame, int site) {
        GlobalSite global = (GlobalSite) frame.site(site);
        if (global.cell.value != null) {
            global.cell.value = value;
        } else {
            frame.position = site;
            global.define(frame, value);
        }
    }

    public static void deleteGlobal(Frame frame, int site) {
        PyStr name = name(frame, site);
        if (frame.linked().scope.globals.remove(name) == null) {
            throw GlobalSite.undefined(name);
        }
    }

    public static Object namespace(Frame frame) {
        return frame.namespace();
    }

    public static Object loadInClass(Frame frame, int site) {
        frame.position = site;
        Object value = GlobalSite.find(frame.namespace(), ((GlobalSite) frame.site(site)).name);
        return value != null ? value : load(frame, site);
    }

    /** Returns the value that a class namespace has for the site's name, or null. */
    public static Object findIn(Object namespace, Frame frame, int site) {
        return GlobalSite.find(namespace, name(frame, site));
    }

    public static void storeInNamespace(Object value, Frame frame, int site) {
        Items.set(frame.namespace(), name(frame, site), value);
    }

    public static void deleteInNamespace(Frame frame, int site) {
        PyStr name = name(frame, site);
        try {
            Items.delete(frame.namespace(), name);
        } catch (PyError error) {
            throw GlobalSite.undefined(name);
        }
    }

    public static Object bound(Object value, Frame frame, int site) {
        if (value == null) {
            throw unboundLocal(name(frame, site));
        }
        return value;
    }

    public static PyCell newCell() {
        return new PyCell();
    }

    public static PyCell newCell(Object value) {
        return new PyCell(value);
    }

    /** Returns the value in a cell, or null. */
    public static Object content(PyCell cell) {
        return cell.value;
    }

    public static Object loadCell(PyCell cell, Frame frame, int site) {
        return bound(cell.value, frame, site);
    }

    public static Object loadFree(PyCell cell, Frame frame, int site) {
        Object value = cell.value;
        if (value == null) {
            throw unboundFree(name(frame, site));
        }
        return value;
    }

    public static void storeCell(Object value, PyCell cell) {
        cell.value = value;
    }

    /** Notes the position, and returns the name that the site holds. */
    static PyStr name(Frame frame, int site) {
        frame.position = site;
        return (PyStr) frame.site(site);
    }

    @OutOfLine
    private static PyError unboundLocal(PyStr name) {
        return Errors.of(
                Exc.UnboundLocalError,
                "cannot access local variable '" + name + "' where it is not associated with a value");
    }

    @OutOfLine
    private static PyError unboundFree(PyStr name) {
        return Errors.nameError(
                "cannot access free variable '" + name + "' where it is not associated with a value in enclosing scope",
                name);
    }

    static GlobalCell cell(Frame frame, int site) {
        return ((GlobalSite) frame.knownSite(site)).cell;
    }
}
