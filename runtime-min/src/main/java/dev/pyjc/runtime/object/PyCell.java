package dev.pyjc.runtime.object;

import dev.pyjc.runtime.bind.Constructor;
import dev.pyjc.runtime.bind.Getter;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.bind.RichCompare;
import dev.pyjc.runtime.bind.Setter;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.ops.CompareOp;
import dev.pyjc.runtime.ops.Comparisons;
import dev.pyjc.runtime.ops.Identity;

/** Holds a variable that nested functions share. */
public final class PyCell extends PyObject {
    public static final PyType TYPE = PyType.builtin("cell", PyCell.class).unhashable();

    private static final Shape SHAPE = TYPE.rootShape();

    /** Null while the variable is unbound. */
    public Object value;

    public PyCell() {
        super(SHAPE);
    }

    public PyCell(Object value) {
        super(SHAPE);
        this.value = value;
    }

    @Constructor("contents=?, /")
    static Object create(PyType cls, Object contents) {
        return new PyCell(contents);
    }

    @Getter("cell_contents")
    Object contents() {
        Object contents = value;
        if (contents == null) {
            throw Errors.valueError("Cell is empty");
        }
        return contents;
    }

    @Setter(value = "cell_contents", deletable = true)
    void setContents(Object contents) {
        value = contents;
    }

    @Method
    String __repr__() {
        Object contents = value;
        String held = contents == null ? "empty" : Types.name(contents) + " object at " + Identity.address(contents);
        return "<cell at " + Identity.address(this) + ": " + held + ">";
    }

    /** Cells compare by their contents, and an empty one comes first. */
    @RichCompare
    Object compare(CompareOp op, Object other) {
        if (!(other instanceof PyCell that)) {
            return Py.NOT_IMPLEMENTED;
        }
        Object left = value;
        Object right = that.value;
        if (left == null || right == null) {
            return op.holds(Boolean.compare(left != null, right != null));
        }
        return Comparisons.compare(op, left, right);
    }
}
