package dev.pyjc.runtime.collection;

import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.bind.RichCompare;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.ops.CompareOp;
import dev.pyjc.runtime.ops.Comparisons;
import dev.pyjc.runtime.ops.Items;
import dev.pyjc.runtime.ops.Iteration;

/** The set operations of the views of keys and of items. The other operand of an operator may be any iterable. */
final class DictSetMethods {
    private DictSetMethods() {}

    private static boolean isSetLike(Object operand) {
        return operand instanceof AnySet || operand instanceof DictKeys || operand instanceof DictItems;
    }

    private static PySet toSet(Object iterable) {
        return PySet.from(iterable instanceof DictKeys keys && keys.dict.type() == PyDict.TYPE ? keys.dict : iterable);
    }

    /** Whether {@code item in container} is {@code member} for some item of the iterable. */
    private static boolean anyHasMembership(Object iterable, Object container, boolean member) {
        Object iterator = Iteration.iter(iterable);
        for (Object item = Iteration.next(iterator); item != null; item = Iteration.next(iterator)) {
            if (Items.contains(container, item) == member) {
                return true;
            }
        }
        return false;
    }

    @RichCompare
    static Object compare(DictView self, CompareOp op, Object other) {
        if (!isSetLike(other)) {
            return Py.NOT_IMPLEMENTED;
        }
        int sizeOrder = Integer.compare(self.dict.size(), Items.length(other));
        if (op.isEquality()) {
            return (sizeOrder == 0 && !anyHasMembership(self, other, false)) == (op == CompareOp.EQ);
        }
        if (!op.holds(sizeOrder)) {
            return false;
        }
        return op.holds(-1) ? !anyHasMembership(self, other, false) : !anyHasMembership(other, self, false);
    }

    /** Return whether the view and the iterable have no element in common. */
    @Method
    static boolean isdisjoint(DictView self, Object other) {
        if (isSetLike(other) && Items.length(other) > self.dict.size()) {
            return !anyHasMembership(self, other, true);
        }
        return !anyHasMembership(other, self, true);
    }

    @Method
    static Object __and__(DictView self, Object other) {
        if (Types.of(other) == PySet.TYPE && ((PySet) other).size() >= self.dict.size()) {
            return SetAlgebra.intersection((PySet) other, self);
        }
        if (other instanceof DictView view && isSetLike(view) && view.dict.size() > self.dict.size()) {
            return __and__(view, self);
        }
        PySet result = new PySet();
        Object iterator = Iteration.iter(other);
        for (Object item = Iteration.next(iterator); item != null; item = Iteration.next(iterator)) {
            if (Items.contains(self, item)) {
                result.add(item);
            }
        }
        return result;
    }

    @Method
    static Object __rand__(DictView self, Object other) {
        return __and__(self, other);
    }

    @Method
    static Object __or__(Object self, Object other) {
        PySet result = toSet(self);
        result.update(other);
        return result;
    }

    @Method
    static Object __ror__(Object self, Object other) {
        return __or__(other, self);
    }

    @Method
    static Object __sub__(Object self, Object other) {
        PySet result = toSet(self);
        SetAlgebra.subtract(result, other);
        return result;
    }

    @Method
    static Object __rsub__(Object self, Object other) {
        return __sub__(other, self);
    }

    @Method
    static Object __xor__(Object self, Object other) {
        if (self instanceof DictItems left && other instanceof DictItems right) {
            return differingItems(left.dict.copy(), right.dict);
        }
        PySet result = toSet(self);
        SetAlgebra.toggle(result, other);
        return result;
    }

    @Method
    static Object __rxor__(Object self, Object other) {
        return __xor__(other, self);
    }

    /** Values that both sides share are never hashed, so they may be unhashable. */
    private static PySet differingItems(PyDict unmatched, PyDict other) {
        PySet result = new PySet();
        for (DictCursor cursor = other.cursor(); cursor.advance(); ) {
            Object value = unmatched.get(cursor.key, cursor.hash);
            if (value != null && Comparisons.equal(value, cursor.value)) {
                unmatched.remove(cursor.key);
            } else {
                result.add(PyTuple.of(cursor.key, cursor.value));
            }
        }
        result.update(new DictItems(unmatched));
        return result;
    }
}
