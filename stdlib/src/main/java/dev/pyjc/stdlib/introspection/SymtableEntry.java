package dev.pyjc.stdlib.introspection;

import dev.pyjc.runtime.bind.Field;
import dev.pyjc.runtime.bind.Getter;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.collection.PyList;
import dev.pyjc.runtime.object.PyObject;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.ops.Identity;

/** The names of one block, with the blocks inside it. */
final class SymtableEntry extends PyObject {
    static final PyType TYPE = PyType.builtin("symtable entry", SymtableEntry.class);

    @Field
    final String name;

    @Field("type")
    final long block;

    @Field
    final long lineno;

    @Field
    final boolean nested;

    @Field
    final PyDict symbols = new PyDict();

    @Field
    final PyList varnames = new PyList();

    @Field
    final PyList children = new PyList();

    SymtableEntry(String name, int block, int line, boolean nested) {
        super(TYPE);
        this.name = name;
        this.block = block;
        this.lineno = line;
        this.nested = nested;
    }

    @Getter
    Object id() {
        return Identity.id(this);
    }

    @Method
    String __repr__() {
        return "<symtable entry " + name + "(" + id() + "), line " + lineno + ">";
    }
}
