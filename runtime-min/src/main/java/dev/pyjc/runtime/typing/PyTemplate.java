package dev.pyjc.runtime.typing;

import dev.pyjc.runtime.bind.Constructor;
import dev.pyjc.runtime.bind.Field;
import dev.pyjc.runtime.bind.Getter;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.collection.PyList;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.imports.Imports;
import dev.pyjc.runtime.object.PyObject;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.ops.Attributes;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.ops.Iteration;
import dev.pyjc.runtime.text.PyStr;

/** The value of a t-string: its literal strings, and the interpolations between them. */
final class PyTemplate extends PyObject {
    static final PyType TYPE =
            PyType.builtin("string.templatelib.Template", PyTemplate.class).generic();

    @Field
    final PyTuple strings;

    @Field
    final PyTuple interpolations;

    PyTemplate(PyTuple strings, PyTuple interpolations) {
        super(TYPE);
        this.strings = strings;
        this.interpolations = interpolations;
    }

    @Constructor("*args")
    static Object create(PyType cls, Object[] parts) {
        PyList strings = new PyList();
        PyList interpolations = new PyList();
        PyStr pending = PyStr.EMPTY;
        for (Object part : parts) {
            if (part instanceof PyStr text) {
                pending = pending.concat(text);
            } else if (part instanceof PyInterpolation) {
                strings.append(pending);
                interpolations.append(part);
                pending = PyStr.EMPTY;
            } else {
                throw Errors.typeError("Template.__new__ *args need to be of type 'str' or 'Interpolation', got "
                        + Types.of(part).displayName());
            }
        }
        strings.append(pending);
        return new PyTemplate(PyTuple.of(strings.toArray()), PyTuple.of(interpolations.toArray()));
    }

    /** The values of the interpolations. */
    @Getter("values")
    Object interpolatedValues() {
        Object[] items = new Object[interpolations.size()];
        for (int i = 0; i < items.length; i++) {
            items[i] = ((PyInterpolation) interpolations.get(i)).value;
        }
        return PyTuple.of(items);
    }

    @Method
    Object __iter__() {
        return new TemplateIterator(this);
    }

    @Method
    Object __add__(Object other) {
        if (!(other instanceof PyTemplate)) {
            throw Errors.typeError("can only concatenate " + TYPE.fullName() + " (not \""
                    + Types.of(other).displayName() + "\") to " + TYPE.fullName());
        }
        PyList parts = Iteration.toList(this);
        parts.extend(other);
        return create(TYPE, parts.toArray());
    }

    @Method
    String __repr__() {
        return "Template(strings=" + Convert.repr(strings) + ", interpolations=" + Convert.repr(interpolations) + ")";
    }

    @Method
    Object __reduce__() {
        Object rebuild = Attributes.get(Imports.module("string.templatelib"), "_template_unpickle");
        return PyTuple.of(rebuild, PyTuple.of(strings, interpolations));
    }
}
