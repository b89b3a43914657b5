package dev.pyjc.runtime.collection;

import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.bind.RichCompare;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.object.Slot;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.ops.CompareOp;
import dev.pyjc.runtime.ops.Iteration;
import dev.pyjc.runtime.text.PyStr;

/** The methods that set and frozenset share. */
final class SetMethods {
    private SetMethods() {}

    @Method
    static int __len__(AnySet self) {
        return self.size();
    }

    @Method("object, /")
    static boolean __contains__(AnySet self, Object key) {
        return self.containsHashed(key, lookupHash(key));
    }

    /** The hash to search by: a set may be looked up as if it were the equal frozenset. */
    static long lookupHash(Object key) {
        if (key instanceof PySet set && set.type().slot(Slot.HASH) == Py.NONE) {
            return set.hashOfElements();
        }
        return AnySet.hashOf(key);
    }

    @Method
    static Object __iter__(AnySet self) {
        return new SetIterator(self);
    }

    @Method
    static PyStr __repr__(AnySet self) {
        String name = Types.name(self);
        if (self.size() == 0) {
            return PyStr.of(name + "()");
        }
        boolean bare = self.type() == PySet.TYPE;
        return Sequences.repr(
                self, PyList.wrap(self.toArray()), bare ? "{" : name + "({", bare ? "}" : "})", name + "(...)");
    }

    @RichCompare
    static Object compare(AnySet self, CompareOp op, Object operand) {
        if (!(operand instanceof AnySet other)) {
            return Py.NOT_IMPLEMENTED;
        }
        if (op.isEquality()) {
            return (self.size() == other.size() && SetAlgebra.isSubset(self, other)) == (op == CompareOp.EQ);
        }
        if (!op.holds(Integer.compare(self.size(), other.size()))) {
            return false;
        }
        return op.holds(-1) ? SetAlgebra.isSubset(self, other) : SetAlgebra.isSubset(other, self);
    }

    /** Return a shallow copy. */
    @Method
    static Object copy(AnySet self) {
        return self.type() == PyFrozenSet.TYPE ? self : SetAlgebra.copy(self);
    }

    /** Return a new set with the elements of this set and of all the others. */
    @Method("*others")
    static Object union(AnySet self, Object[] others) {
        AnySet result = SetAlgebra.copy(self);
        for (Object other : others) {
            if (other != self) {
                result.addAll(other);
            }
        }
        return result;
    }

    /** Return a new set with the elements that this set shares with all the others. */
    @Method("*others")
    static AnySet intersection(AnySet self, Object[] others) {
        AnySet result = others.length == 0 ? SetAlgebra.copy(self) : self;
        for (Object other : others) {
            result = SetAlgebra.intersection(result, other);
        }
        return result;
    }

    /** Return a new set with the elements of this set that are in none of the others. */
    @Method("*others")
    static Object difference(AnySet self, Object[] others) {
        AnySet result = others.length == 0 ? SetAlgebra.copy(self) : SetAlgebra.difference(self, others[0]);
        for (int i = 1; i < others.length; i++) {
            SetAlgebra.subtract(result, others[i]);
        }
        return result;
    }

    /** Return a new set with the elements that are in exactly one of the two. */
    @Method
    static Object symmetric_difference(AnySet self, Object other) {
        return SetAlgebra.symmetricDifference(self, other);
    }

    /** Return whether the two have no element in common. */
    @Method
    static boolean isdisjoint(AnySet self, Object other) {
        PyType type = Types.of(other);
        if ((type == PySet.TYPE || type == PyFrozenSet.TYPE) && ((AnySet) other).size() > self.size()) {
            return !anyHasMembership((AnySet) other, new SetIterator(self), true);
        }
        return !anyHasMembership(self, Iteration.iter(other), true);
    }

    /** Return whether the other contains every element of this set. */
    @Method
    static boolean issubset(AnySet self, Object other) {
        if (other instanceof AnySet set) {
            return SetAlgebra.isSubset(self, set);
        }
        return SetAlgebra.intersection(self, other).size() == self.size();
    }

    /** Return whether this set contains every element of the other. */
    @Method
    static boolean issuperset(AnySet self, Object other) {
        if (other instanceof AnySet set) {
            return SetAlgebra.isSubset(set, self);
        }
        return !anyHasMembership(self, Iteration.iter(other), false);
    }

    private static boolean anyHasMembership(AnySet set, Object iterator, boolean member) {
        for (Object key = Iteration.next(iterator); key != null; key = Iteration.next(iterator)) {
            if (set.contains(key) == member) {
                return true;
            }
        }
        return false;
    }

    @Method
    static Object __or__(AnySet self, Object other) {
        return other instanceof AnySet ? union(self, new Object[] {other}) : Py.NOT_IMPLEMENTED;
    }

    @Method
    static Object __ror__(AnySet self, Object other) {
        return other instanceof AnySet set ? __or__(set, self) : Py.NOT_IMPLEMENTED;
    }

    @Method
    static Object __and__(AnySet self, Object other) {
        return other instanceof AnySet ? SetAlgebra.intersection(self, other) : Py.NOT_IMPLEMENTED;
    }

    @Method
    static Object __rand__(AnySet self, Object other) {
        return other instanceof AnySet set ? __and__(set, self) : Py.NOT_IMPLEMENTED;
    }

    @Method
    static Object __sub__(AnySet self, Object other) {
        return other instanceof AnySet ? SetAlgebra.difference(self, other) : Py.NOT_IMPLEMENTED;
    }

    @Method
    static Object __rsub__(AnySet self, Object other) {
        return other instanceof AnySet set ? __sub__(set, self) : Py.NOT_IMPLEMENTED;
    }

    @Method
    static Object __xor__(AnySet self, Object other) {
        return other instanceof AnySet ? SetAlgebra.symmetricDifference(self, other) : Py.NOT_IMPLEMENTED;
    }

    @Method
    static Object __rxor__(AnySet self, Object other) {
        return other instanceof AnySet set ? __xor__(set, self) : Py.NOT_IMPLEMENTED;
    }

    @Method
    static PyTuple __reduce__(AnySet self) {
        return PyTuple.of(self.type(), PyTuple.of(PyList.wrap(self.toArray())), Calls.method(self, "__getstate__"));
    }

    /** Return an estimate of the size in memory, in bytes. */
    @Method
    static long __sizeof__(AnySet self) {
        return 72 + 12L * self.capacity();
    }
}
