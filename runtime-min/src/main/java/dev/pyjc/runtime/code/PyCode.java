package dev.pyjc.runtime.code;

import dev.pyjc.runtime.bind.Members;
import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.object.PyCell;
import dev.pyjc.runtime.object.PyObject;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.text.PyStr;
import java.lang.invoke.VarHandle;
import java.lang.ref.WeakReference;
import java.util.Arrays;
import java.util.Map;

/** Compiled Python code: a module, a class body or the body of a function. */
@Members({CodeAttributes.class, CodeCopies.class})
public final class PyCode extends PyObject {
    public static final PyType TYPE = PyType.builtin("code", PyCode.class).weakReferable();

    final CodeInfo info;
    // Only a copy that is not yet published has these changed.
    int flags;
    int firstLine;
    PyStr name;
    PyStr qualifiedName;
    PyStr fileName;
    PyStr[] variableNames;
    /** Lets a loop around {@code eval} keep its caches, without keeping the globals alive. */
    private WeakReference<LinkedCode> lastLink;

    PyCode(CodeInfo info) {
        super(TYPE);
        this.info = info;
        flags = info.flags;
        firstLine = info.firstLine;
        name = info.table.name(info.nameEntry);
        qualifiedName = info.table.name(info.qualifiedNameEntry);
        fileName = info.table.fileName;
    }

    /** Returns the code of the module whose main class a loader has. */
    public static PyCode load(ClassLoader loader, String className, PyStr fileName) {
        CodeTable table = new CodeTable(CodeTable.instantiate(loader, className), fileName);
        return (PyCode) table.get(table.size() - 1);
    }

    /** Returns the code of a module whose class files, by binary name, are in memory. */
    public static PyCode define(String className, Map<String, byte[]> classes, PyStr fileName) {
        return load(new MemoryLoader(classes), className, fileName);
    }

    /** Returns the same code, and all code within it, as if compiled from another file. */
    public PyCode withFileName(PyStr newName) {
        return (PyCode) new CodeTable(info.table.main, newName).get(info.entry);
    }

    /** Renames the file of this code and the rest of its module, as when a compiled file has been moved. */
    public void relocate(PyStr newName) {
        info.table.relocate(newName);
    }

    /** Returns a tuple of values that {@code marshal} can write, from which {@link #unmarshal} makes an equal code. */
    public PyTuple marshal() {
        return CodeCopies.marshal(this);
    }

    public static PyCode unmarshal(PyTuple parts) {
        return CodeCopies.unmarshal(parts);
    }

    public PyStr name() {
        return name;
    }

    public PyStr qualifiedName() {
        return qualifiedName;
    }

    public PyStr fileName() {
        return fileName;
    }

    public int flags() {
        return flags;
    }

    public int firstLine() {
        return firstLine;
    }

    /** Returns the length of the closure that the code needs. */
    public int freeCount() {
        return info.freeCount;
    }

    /** Returns the names of the variables, parameters first, in an array that must not be changed. */
    public PyStr[] variableNames() {
        PyStr[] names = variableNames;
        if (names == null) {
            names = info.variableNames();
            VarHandle.releaseFence();
            variableNames = names;
        }
        return names;
    }

    int lineOf(int site) {
        int[] positions = info.positions();
        return site < 0 || site >= info.siteCount ? firstLine : positions[site * 4] + firstLine - info.firstLine;
    }

    public Object run(PyDict globals, Object locals) {
        return run(globals, locals, null);
    }

    /** Runs the code as {@code exec} does. The locals are any mapping; they and the closure may be null. */
    public Object run(PyDict globals, Object locals, PyTuple closure) {
        Object namespace = locals == null ? globals : locals;
        PyCell[] cells = closure == null ? null : Arrays.copyOf(closure.items(), closure.size(), PyCell[].class);
        if ((cells == null ? 0 : cells.length) != info.freeCount) {
            throw Errors.typeError("code object requires a closure of exactly length " + info.freeCount);
        }
        LinkedCode linked = link(globals, namespace == globals);
        if ((info.flags & CodeFlags.OPTIMIZED) != 0) {
            return new PyFunction(linked, cells).call0();
        }
        return linked.runBody(namespace, cells);
    }

    LinkedCode link(PyDict globals, boolean localsAreGlobals) {
        Object builtins = GlobalScope.builtinsOf(globals);
        LinkedCode linked = lastLink == null ? null : lastLink.get();
        if (linked == null
                || linked.scope.globals != globals
                || linked.scope.builtins != builtins
                || linked.localsAreGlobals != localsAreGlobals) {
            linked = new LinkedCode(this, new GlobalScope(globals, builtins, info.table), localsAreGlobals);
            lastLink = new WeakReference<>(linked);
        }
        return linked;
    }
}
