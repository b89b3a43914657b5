package dev.pyjc.runtime.code;

import dev.pyjc.runtime.bind.Members;
import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyCell;
import dev.pyjc.runtime.object.PyRoutine;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.text.PyStr;

/** A function written in Python: code, together with its globals, defaults and closure. */
@Members(FunctionAttributes.class)
public final class PyFunction extends PyRoutine {
    public static final PyType TYPE =
            PyType.builtin("function", PyFunction.class).withDict().weakReferable();

    private static final PyStr NAME = PyStr.intern("__name__");

    LinkedCode linked;
    final PyCell[] closure;
    // These are null when absent, or for the names and the docstring, until they differ from those of the code.
    public PyTuple defaults;
    public PyDict keywordDefaults;
    public Object annotate;
    public PyTuple typeParameters;
    PyDict annotations;
    PyStr name;
    PyStr qualifiedName;
    Object doc;
    Object module;

    public PyFunction(LinkedCode linked, PyCell[] closure) {
        super(TYPE);
        this.linked = linked;
        this.closure = closure;
        module = linked.scope.globals.get(NAME);
    }

    public PyCode code() {
        return linked.code;
    }

    public PyDict globals() {
        return linked.scope.globals;
    }

    public PyStr name() {
        return name != null ? name : linked.code.name;
    }

    public PyStr qualifiedName() {
        return qualifiedName != null ? qualifiedName : linked.code.qualifiedName;
    }

    /** Runs the body of a class, and returns its {@code __class__} cell or None. */
    public Object runClassBody(Object namespace) {
        return (linked.info.flags & CodeFlags.OPTIMIZED) != 0 ? call0() : linked.runBody(namespace, closure);
    }

    @Override
    public Object call(Object[] args, PyStr[] names) {
        LinkedCode code = linked;
        boolean asGiven = names == null && args.length == code.plainCount;
        return code.invoke(this, asGiven ? args : ArgumentBinder.bind(this, code.code, args, names));
    }

    @Override
    public Object call0() {
        LinkedCode code = linked;
        return code.directCount == 0 ? code.enter(closure) : call(Py.NO_ARGS, null);
    }

    @Override
    public Object call1(Object first) {
        LinkedCode code = linked;
        return code.directCount == 1 ? code.enter(first, closure) : call(new Object[] {first}, null);
    }

    @Override
    public Object call2(Object first, Object second) {
        LinkedCode code = linked;
        return code.directCount == 2 ? code.enter(first, second, closure) : call(new Object[] {first, second}, null);
    }

    @Override
    public Object call3(Object first, Object second, Object third) {
        LinkedCode code = linked;
        return code.directCount == 3
                ? code.enter(first, second, third, closure)
                : call(new Object[] {first, second, third}, null);
    }

    @Override
    public Object call4(Object first, Object second, Object third, Object fourth) {
        LinkedCode code = linked;
        return code.directCount == 4
                ? code.enter(first, second, third, fourth, closure)
                : call(new Object[] {first, second, third, fourth}, null);
    }
}
