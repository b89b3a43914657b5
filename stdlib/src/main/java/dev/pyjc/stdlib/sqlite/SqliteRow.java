package dev.pyjc.stdlib.sqlite;

import dev.pyjc.runtime.bind.Constructor;
import dev.pyjc.runtime.bind.Members;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.bind.RichCompare;
import dev.pyjc.runtime.collection.PyList;
import dev.pyjc.runtime.collection.PySlice;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyObject;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.ops.CompareOp;
import dev.pyjc.runtime.ops.Comparisons;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.ops.Hashing;
import dev.pyjc.runtime.ops.Items;
import dev.pyjc.runtime.ops.Iteration;
import dev.pyjc.runtime.text.PyStr;
import dev.pyjc.stdlib.support.Unpicklable;

/** A row whose values can also be reached by column name, in any case. */
@Members({Unpicklable.class})
final class SqliteRow extends PyObject {
    static final PyType TYPE = PyType.builtin("sqlite3.Row", SqliteRow.class).subclassable();

    private final Object description;
    private final PyTuple data;

    private SqliteRow(PyType cls, Object description, PyTuple data) {
        super(cls);
        this.description = description;
        this.data = data;
    }

    @Constructor("cursor, data, /")
    static Object create(PyType cls, SqliteCursor cursor, PyTuple data) {
        return new SqliteRow(cls, cursor.description, data);
    }

    /** Returns the keys of the row. */
    @Method
    PyList keys() {
        PyList names = new PyList();
        for (Object column : description instanceof PyTuple columns ? columns.items() : Py.NO_ARGS) {
            names.append(((PyTuple) column).get(0));
        }
        return names;
    }

    @Method
    Object __getitem__(Object key) {
        if (key instanceof PySlice || Convert.hasIndex(key)) {
            return Items.get(data, key);
        }
        if (!(key instanceof PyStr name)) {
            throw Errors.indexError("Index must be int or string");
        }
        PyList names = keys();
        for (int i = 0; i < names.size(); i++) {
            PyStr column = (PyStr) names.get(i);
            if (column.equals(name)
                    || (column.isAscii() && name.isAscii() && column.toString().equalsIgnoreCase(name.toString()))) {
                return Items.get(data, (long) i);
            }
        }
        throw Errors.indexError("No item with " + (description == Py.NONE ? "key " + Convert.repr(key) : "that key"));
    }

    @Method
    int __len__() {
        return data.size();
    }

    @Method
    Object __iter__() {
        return Iteration.iter(data);
    }

    @Method
    long __hash__() {
        return Hashing.hash(PyTuple.of(description, data));
    }

    @RichCompare
    Object compare(CompareOp op, Object other) {
        if (!op.isEquality() || !(other instanceof SqliteRow that)) {
            return Py.NOT_IMPLEMENTED;
        }
        return Comparisons.compare(op, PyTuple.of(description, data), PyTuple.of(that.description, that.data));
    }
}
