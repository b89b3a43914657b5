package dev.pyjc.runtime.type;

import dev.pyjc.runtime.bind.Export;
import dev.pyjc.runtime.code.PyFunction;
import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.collection.PyList;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.PyError;
import dev.pyjc.runtime.object.PyCell;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.object.Slot;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.ops.Attributes;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.ops.Items;
import dev.pyjc.runtime.text.PyStr;

/** The {@code class} statement. */
public final class ClassBuilder {
    private static final PyStr METACLASS = PyStr.intern("metaclass");

    private ClassBuilder() {}

    /** Runs a class body and makes the class. The class statement calls this. */
    @Export(value = "func, name, /, *bases, **options", name = "__build_class__")
    public static Object build(Object body, Object name, Object[] declaredBases, PyDict options) {
        if (!(body instanceof PyFunction function)) {
            throw Errors.typeError("__build_class__: func must be a function");
        }
        if (!(name instanceof PyStr)) {
            throw Errors.typeError("__build_class__: name is not a string");
        }
        PyTuple original = PyTuple.of(declaredBases);
        PyTuple bases = resolve(original);
        Object meta = options.remove(METACLASS);
        if (meta == null) {
            meta = bases.size() == 0 ? PyType.TYPE : Types.of(bases.get(0));
        }
        if (meta instanceof PyType metatype) {
            meta = TypeFactory.mostDerived(metatype, bases);
        }
        Object namespace = prepare(meta, name, bases, options);
        Object cell = function.runClassBody(namespace);
        if (bases != original) {
            Items.set(namespace, PyStr.intern("__orig_bases__"), original);
        }
        Object cls = Calls.applyDict(meta, new Object[] {name, bases, namespace}, options);
        if (cls instanceof PyType && cell instanceof PyCell classCell && classCell.value != cls) {
            throw wrongCell(classCell.value, Convert.repr(name) + " as " + Convert.repr(cls));
        }
        return cls;
    }

    private static PyError wrongCell(Object held, String definition) {
        if (held == null) {
            return Errors.runtimeError(
                    "__class__ not set defining " + definition + ". Was __classcell__ propagated to type.__new__?");
        }
        return Errors.typeError("__class__ set to " + Convert.repr(held) + " defining " + definition);
    }

    /** Replaces each base that is not a class by its {@code __mro_entries__}; the same tuple if there is none. */
    private static PyTuple resolve(PyTuple bases) {
        PyList resolved = new PyList();
        boolean changed = false;
        for (Object base : bases.items()) {
            Object hook = base instanceof PyType ? null : Attributes.find(base, "__mro_entries__");
            if (hook == null) {
                resolved.append(base);
            } else if (Calls.call(hook, bases) instanceof PyTuple entries) {
                resolved.extend(entries);
                changed = true;
            } else {
                throw Errors.typeError("__mro_entries__ must return a tuple");
            }
        }
        return changed ? PyTuple.of(resolved.toArray()) : bases;
    }

    private static Object prepare(Object meta, Object name, PyTuple bases, PyDict options) {
        Object hook = meta == PyType.TYPE ? null : Attributes.find(meta, "__prepare__");
        Object namespace = hook == null ? new PyDict() : Calls.applyDict(hook, new Object[] {name, bases}, options);
        if (Types.of(namespace).slot(Slot.GETITEM) == null) {
            throw Errors.typeError((meta instanceof PyType metatype ? metatype.fullName() : "<metaclass>")
                    + ".__prepare__() must return a mapping, not " + Types.name(namespace));
        }
        return namespace;
    }
}
