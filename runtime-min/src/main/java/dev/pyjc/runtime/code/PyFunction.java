package dev.pyjc.runtime.code;

import dev.pyjc.runtime.bind.Members;
import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.jit.OutOfLine;
import dev.pyjc.runtime.object.PyCell;
import dev.pyjc.runtime.object.PyRoutine;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.object.Shape;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.system.ThreadState;
import dev.pyjc.runtime.text.PyStr;

/** A function written in Python: code, together with its globals, defaults and closure. */
@Members(FunctionAttributes.class)
public final class PyFunction extends PyRoutine {
    public static final PyType TYPE =
            PyType.builtin("function", PyFunction.class).withDict().weakReferable();

    private static final Shape SHAPE = TYPE.rootShape();

    public LinkedCode linked;
    public final PyCell[] closure;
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
        super(SHAPE);
        this.linked = linked;
        this.closure = closure;
        module = linked.scope.moduleName();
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
    @OutOfLine
    public Object call(Object[] args, PyStr[] names) {
        LinkedCode code = linked;
        return names == null && args.length == code.directCount
                ? code.enterWith(this, args)
                : code.invoke(this, ArgumentBinder.bind(this, code, null, args, names));
    }

    @Override
    @OutOfLine
    public Object callOn(Object self, Object[] args, PyStr[] names) {
        LinkedCode code = linked;
        int count = args.length + 1;
        if (names == null && count == code.directCount && count <= LinkedCode.MAX_DIRECT) {
            return enter(
                    code,
                    count,
                    self,
                    count > 1 ? args[0] : null,
                    count > 2 ? args[1] : null,
                    count > 3 ? args[2] : null);
        }
        return code.invoke(this, ArgumentBinder.bind(this, code, self, args, names));
    }

    /** Makes a call with keywords that has up to four arguments; those that it lacks are null. */
    @OutOfLine
    public Object callNamed(KeywordSite site, int count, Object first, Object second, Object third, Object fourth) {
        LinkedCode code = linked;
        if (!site.fills(code, count)) {
            return call(Calls.array(count, first, second, third, fourth), site.names);
        }
        return enter(code, count, first, second, third, fourth);
    }

    private Object enter(LinkedCode code, int count, Object first, Object second, Object third, Object fourth) {
        return switch (count) {
            case 1 -> code.entry.enter(ThreadState.current(), this, first);
            case 2 -> code.entry.enter(ThreadState.current(), this, first, second);
            case 3 -> code.entry.enter(ThreadState.current(), this, first, second, third);
            default -> code.entry.enter(ThreadState.current(), this, first, second, third, fourth);
        };
    }

    /** Makes a call with up to four arguments that are not simply the parameters. */
    @OutOfLine
    private Object complete(LinkedCode code, int count, Object first, Object second, Object third, Object fourth) {
        int wanted = code.directCount;
        PyTuple given = defaults;
        if (wanted > count && wanted <= LinkedCode.MAX_DIRECT && given != null && given.size() >= wanted - count) {
            int offset = given.size() - wanted;
            return enter(
                    code,
                    wanted,
                    count > 0 ? first : given.get(offset),
                    count > 1 || wanted < 2 ? second : given.get(offset + 1),
                    count > 2 || wanted < 3 ? third : given.get(offset + 2),
                    wanted < 4 ? null : given.get(offset + 3));
        }
        if (count > code.info.positionalCount) {
            return call(Calls.array(count, first, second, third, fourth), null);
        }
        Object[] parameters = new Object[code.slotCount];
        Calls.fill(parameters, count, first, second, third, fourth);
        if (count != code.plainCount) {
            ArgumentBinder.complete(this, code, parameters, count);
        }
        return code.invoke(this, parameters);
    }

    @Override
    public Object call0() {
        LinkedCode code = linked;
        return code.directCount == 0
                ? code.entry.enter(ThreadState.current(), this)
                : complete(code, 0, null, null, null, null);
    }

    @Override
    public Object call1(Object first) {
        LinkedCode code = linked;
        return code.directCount == 1
                ? code.entry.enter(ThreadState.current(), this, first)
                : complete(code, 1, first, null, null, null);
    }

    @Override
    public Object call2(Object first, Object second) {
        LinkedCode code = linked;
        return code.directCount == 2
                ? code.entry.enter(ThreadState.current(), this, first, second)
                : complete(code, 2, first, second, null, null);
    }

    @Override
    public Object call3(Object first, Object second, Object third) {
        LinkedCode code = linked;
        return code.directCount == 3
                ? code.entry.enter(ThreadState.current(), this, first, second, third)
                : complete(code, 3, first, second, third, null);
    }

    @Override
    public Object call4(Object first, Object second, Object third, Object fourth) {
        LinkedCode code = linked;
        return code.directCount == 4
                ? code.entry.enter(ThreadState.current(), this, first, second, third, fourth)
                : complete(code, 4, first, second, third, fourth);
    }

    @Override
    public PyTuple assignments() {
        return linked.info.assignments();
    }
}
