package dev.pyjc.runtime.hot.rewrite;

import dev.pyjc.runtime.classfile.Label;
import dev.pyjc.runtime.classfile.Op;
import dev.pyjc.runtime.code.PyFunction;
import dev.pyjc.runtime.fast.FastAttributes;
import dev.pyjc.runtime.fast.Guards;
import dev.pyjc.runtime.hot.Kind;
import dev.pyjc.runtime.object.Access;
import dev.pyjc.runtime.object.PyMethodDescriptor;
import dev.pyjc.runtime.object.PyModule;
import dev.pyjc.runtime.object.PyObject;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.object.Shape;
import dev.pyjc.runtime.object.Slot;
import dev.pyjc.runtime.object.Stamps;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.system.Concurrency;
import dev.pyjc.runtime.text.PyStr;
import dev.pyjc.runtime.type.FunctionWrapper;
import dev.pyjc.runtime.type.PyProperty;
import java.util.ArrayList;
import java.util.List;

/** Specialises reads and writes of attributes, and the look-up of methods. */
final class AttributeSites {

    private final Operation op;
    private final Output out;
    private final PyStr name;
    private final Operand target;
    private final List<Shape> readAsReal = new ArrayList<>();

    private AttributeSites(Operation op, int position) {
        this.op = op;
        out = op.out;
        name = (PyStr) op.site();
        target = op.operand(position);
    }

    static boolean specialize(Operation op) {
        return switch (op.name) {
            case "get", "getInTry" -> new AttributeSites(op, 0).get();
            case "peek" -> new AttributeSites(op, 0).peek();
            case "set" -> new AttributeSites(op, 1).set(op.operand(0));
            default -> false;
        };
    }

    /** Replaces the target by what both first steps of a method call leave. */
    static void method(Operation op, boolean wanted) {
        AttributeSites site = new AttributeSites(op, 0);
        Output out = op.out;
        op.convertHits();
        for (Kind kind : op.kinds) {
            op.cover(wanted && (site.findMethod(kind.first) || site.read(kind.first)));
        }
        op.miss();
        if (op.isCovered() || !wanted) {
            op.copy();
        } else {
            out.call(FastAttributes.class, "method", site.target, site.name);
        }
        out.code.op(Op.DUP);
        out.call(FastAttributes.class, "receiver", site.target, site.name);
        if (op.beginConversion()) {
            out.push(null);
            out.code.op(Op.SWAP);
        }
        op.end();
    }

    private boolean findMethod(Object kind) {
        if (!(kind instanceof Shape shape)) {
            return false;
        }
        int stamp = Stamps.of(shape, name);
        Access access = shape.access(name);
        if (stamp == 0 || access.routine == null || access.lookup != Access.Lookup.OBJECT || access.index >= 0) {
            return false;
        }
        op.require(Guards.class, "has", target, stamp);
        if (shape.dictionary) {
            op.requireAbsent(ownEntry());
        }
        out.push(access.routine);
        out.load(target);
        op.succeedFully();
        return true;
    }

    private Operand ownEntry() {
        out.notePosition();
        out.call(FastAttributes.class, "entry", target, name);
        return out.store(out.scratch(Operand.OBJECT));
    }

    private boolean get() {
        for (Kind kind : op.kinds) {
            op.cover(read(kind.first));
        }
        return op.isCovered() ? op.fallBack() : op.replace(FastAttributes.class, op.name, name);
    }

    /** A failed peek fails its attempt, whose fallback then counts the miss. */
    private boolean peek() {
        List<Shape> plain = new ArrayList<>();
        for (Kind kind : op.kinds) {
            if (kind.first instanceof Shape shape
                    && Stamps.of(shape, name) != 0
                    && shape.access(name).readName != null) {
                plain.add(shape);
            }
        }
        if (plain.size() == 1 && plain.get(0).unpacked == null) {
            return op.replace(
                    FastAttributes.class,
                    "field",
                    Stamps.of(plain.get(0), name),
                    plain.get(0).access(name).index);
        }
        if (plain.isEmpty()) {
            return op.replace(FastAttributes.class, "peek", name);
        }
        for (Shape shape : plain) {
            read(shape);
        }
        out.push(null);
        return op.end();
    }

    /** Reads from a shape and its packed twin in one way, so that the JIT sees one box, which it can do without. */
    private void readReal(Shape usual, int index) {
        if (readAsReal.contains(usual)) {
            return;
        }
        readAsReal.add(usual);
        out.call(FastAttributes.class, "real", target, Stamps.of(usual, name), Stamps.of(usual.packed, name), index);
        ArithmeticSites.succeedWithReal(op);
    }

    private boolean read(Object kind) {
        if (kind instanceof PyModule module) {
            return readGlobal(module);
        }
        if (kind instanceof PyType type) {
            return readOfClass(type);
        }
        int stamp = kind instanceof Shape shape ? Stamps.of(shape, name) : 0;
        return stamp != 0 && readOfInstance((Shape) kind, stamp);
    }

    private boolean readOfInstance(Shape shape, int stamp) {
        Access access = shape.access(name);
        Object inherited = access.classValue();
        if (access.readName != null) {
            if (shape.unpacked != null || (shape.packed != null && hasMet(shape.packed))) {
                readReal(shape.unpacked != null ? shape.unpacked : shape, access.index);
            }
            if (shape.unpacked == null) {
                op.attempt(FastAttributes.class, "field", target, stamp, access.index);
            }
            return true;
        }
        if (access.lookup != Access.Lookup.OBJECT) {
            return false;
        }
        if (shape.dictionary && !access.readsFirst) {
            op.require(Guards.class, "has", target, stamp);
            out.notePosition();
            op.attempt(FastAttributes.class, "entry", target, name);
            return inherited == null;
        }
        boolean plain = inherited != null && Types.of(inherited).slot(Slot.GET) == null;
        if (!plain && (inherited == null || Types.of(inherited).isHeap() || shape.type.slot(Slot.GETATTR) != null)) {
            return false;
        }
        op.require(Guards.class, "has", target, stamp);
        if (plain) {
            pushPlain(inherited);
        } else {
            describe((PyObject) inherited, shape.type);
        }
        op.succeed();
        return true;
    }

    /** Pushes a class attribute that is no descriptor, for as long as its own class stays so. */
    private void pushPlain(Object value) {
        if (value instanceof PyObject object && object.type().isHeap()) {
            op.require(FastAttributes.class, "isPlain", value);
        }
        out.push(value);
    }

    /** Pushes what a built-in descriptor gives. */
    private void describe(PyObject descriptor, PyType owner) {
        Label start;
        if (descriptor instanceof PyProperty property
                && property.reader() instanceof PyFunction getter
                && getter.linked.directCount == 1) {
            Operand function = op.requireValue(FastAttributes.class, "reader", property);
            start = out.code.mark();
            FunctionCall.plain(new Object[] {target}).emit(op, function);
        } else {
            out.notePosition();
            start = out.code.mark();
            out.call(FastAttributes.class, "bind", descriptor, target, owner);
        }
        Label handler = new Label();
        Label after = new Label();
        out.code.protect(start, out.code.mark(), handler);
        out.code.jump(Op.GOTO, after);
        out.code.bind(handler);
        out.call(FastAttributes.class, "blame", target, name);
        out.code.op(Op.ATHROW);
        out.code.bind(after);
    }

    private boolean readGlobal(PyModule module) {
        int stamp = Stamps.of(module.shape, name);
        Access access = module.shape.access(name);
        if (stamp == 0
                || access.lookup != Access.Lookup.MODULE
                || access.classValue() != null
                || module.dict().get(name) == null) {
            return false;
        }
        op.attempt(
                FastAttributes.class,
                "ofModule",
                target,
                module,
                stamp,
                module.dict().cell(name));
        return true;
    }

    private boolean readOfClass(PyType type) {
        int stamp = Stamps.of(type.rootShape(), name);
        int metaStamp = Stamps.of(type.shape, name);
        Access access = type.shape.access(name);
        Object value = type.lookup(name);
        if (stamp == 0 || metaStamp == 0 || access.lookup != Access.Lookup.TYPE || access.readsFirst || value == null) {
            return false;
        }
        boolean plain = value instanceof PyFunction
                || value instanceof PyMethodDescriptor
                || Types.of(value).slot(Slot.GET) == null;
        if (!plain && !(value instanceof FunctionWrapper wrapper && wrapper.shape.builtin)) {
            return false;
        }
        op.require(Guards.class, "isClass", target, type, stamp, metaStamp);
        if (plain) {
            pushPlain(value);
        } else {
            out.call(FastAttributes.class, "bind", value, null, type);
        }
        op.succeed();
        return true;
    }

    private boolean set(Operand value) {
        for (Kind kind : op.kinds) {
            op.cover(kind.first instanceof Shape shape && !Concurrency.active && write(shape, value));
        }
        return op.isCovered() ? op.fallBack() : op.replace(FastAttributes.class, "set", name);
    }

    private boolean write(Shape shape, Operand value) {
        int stamp = Stamps.of(shape, name);
        Access access = shape.access(name);
        if (stamp != 0 && shape.unpacked != null && shape.unpacked.access(name).writeName != null) {
            op.attempt(FastAttributes.class, "storeReal", value, target, stamp, access.index);
            return true;
        }
        Shape next = access.appends() ? shape.with(name) : null;
        if (stamp == 0 || (access.writeName == null && next == null)) {
            return false;
        }
        if (next == null) {
            op.attempt(FastAttributes.class, "store", value, target, stamp, access.index);
        } else {
            op.attempt(FastAttributes.class, "append", value, target, stamp, next, next.indexOf(name));
        }
        return true;
    }

    private boolean hasMet(Shape shape) {
        for (Kind kind : op.kinds) {
            if (kind.first == shape) {
                return true;
            }
        }
        return false;
    }
}
