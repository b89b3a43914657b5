package dev.pyjc.stdlib.binary;

import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.bind.RichCompare;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.ops.CompareOp;
import dev.pyjc.runtime.ops.Comparisons;
import dev.pyjc.runtime.text.Extents;

/** The methods of {@code array.array} that compare items. */
final class ArraySearch {
    private ArraySearch() {}

    @Method
    static boolean __contains__(PyArray self, Object value) {
        return find(self, value, 0, Integer.MAX_VALUE) >= 0;
    }

    /** How many items equal the value. */
    @Method
    static int count(PyArray self, Object value) {
        int count = 0;
        for (int at = find(self, value, 0, Integer.MAX_VALUE);
                at >= 0;
                at = find(self, value, at + 1, Integer.MAX_VALUE)) {
            count++;
        }
        return count;
    }

    /** The index of the first item that equals the value; raises ValueError if there is none. */
    @Method("v, start=0, stop=?, /")
    static int index(PyArray self, Object value, Object start, Object stop) {
        int found = find(self, value, Extents.start(start, self.__len__()), Extents.end(stop, self.__len__()));
        if (found < 0) {
            throw Errors.valueError("array.index(x): x not in array");
        }
        return found;
    }

    /** Removes the first item that equals the value. */
    @Method
    static void remove(PyArray self, Object value) {
        int found = find(self, value, 0, Integer.MAX_VALUE);
        if (found < 0) {
            throw Errors.valueError("array.remove(x): x not in array");
        }
        self.deleteItem(found);
    }

    @RichCompare
    static Object compare(PyArray self, CompareOp op, Object other) {
        if (!(other instanceof PyArray right)) {
            return Py.NOT_IMPLEMENTED;
        }
        if (op.isEquality() && self.code == right.code && self.code != 'f' && self.code != 'd') {
            return op.holds(self.buffer().compareContents(right.buffer()));
        }
        for (int i = 0; ; i++) {
            Object first = self.item(i);
            Object second = right.item(i);
            if (first == null || second == null) {
                return op.holds(Integer.compare(self.__len__(), right.__len__()));
            }
            if (!Comparisons.test(CompareOp.EQ, first, second)) {
                return Comparisons.compare(op, first, second);
            }
        }
    }

    private static int find(PyArray self, Object value, int start, int end) {
        for (int i = start; i < end; i++) {
            Object item = self.item(i);
            if (item == null) {
                break;
            }
            if (Comparisons.test(CompareOp.EQ, item, value)) {
                return i;
            }
        }
        return -1;
    }
}
