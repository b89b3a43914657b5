package dev.pyjc.runtime.collection;

import dev.pyjc.runtime.ops.Hashing;
import dev.pyjc.runtime.ops.Iteration;

/** Set operations whose second operand is any iterable. Each visits elements in the order that CPython does. */
final class SetAlgebra {
    private SetAlgebra() {}

    static AnySet copy(AnySet set) {
        AnySet result = set.newEmpty();
        result.addAll(set);
        return result;
    }

    static AnySet asSet(Object iterable) {
        return iterable instanceof AnySet set ? set : PySet.from(iterable);
    }

    static AnySet intersection(AnySet set, Object other) {
        if (other == set) {
            return copy(set);
        }
        AnySet result = set.newEmpty();
        if (other instanceof AnySet second) {
            AnySet smaller = second.size() > set.size() ? set : second;
            AnySet larger = smaller == set ? second : set;
            for (AnySet.Cursor cursor = smaller.cursor(); cursor.advance(); ) {
                if (larger.containsHashed(cursor.key, cursor.hash)) {
                    result.addHashed(cursor.key, cursor.hash);
                }
            }
            return result;
        }
        Object iterator = Iteration.iter(other);
        for (Object key = Iteration.next(iterator); key != null; key = Iteration.next(iterator)) {
            long hash = Hashing.hash(key);
            if (set.containsHashed(key, hash)) {
                result.addHashed(key, hash);
                if (result.size() >= set.size()) {
                    break;
                }
            }
        }
        return result;
    }

    static AnySet difference(AnySet set, Object other) {
        if (!(other instanceof AnySet second) || set.size() >> 2 > second.size()) {
            AnySet result = copy(set);
            subtract(result, other);
            return result;
        }
        AnySet result = set.newEmpty();
        for (AnySet.Cursor cursor = set.cursor(); cursor.advance(); ) {
            if (!second.containsHashed(cursor.key, cursor.hash)) {
                result.addHashed(cursor.key, cursor.hash);
            }
        }
        return result;
    }

    /** Removes the elements of {@code other} from {@code target}. */
    static void subtract(AnySet target, Object other) {
        if (other == target) {
            target.removeAll();
        } else if (other instanceof AnySet second) {
            AnySet doomed = second.size() >> 3 > target.size() ? intersection(target, second) : second;
            for (AnySet.Cursor cursor = doomed.cursor(); cursor.advance(); ) {
                target.discardHashed(cursor.key, cursor.hash);
            }
        } else {
            Object iterator = Iteration.iter(other);
            for (Object key = Iteration.next(iterator); key != null; key = Iteration.next(iterator)) {
                target.discardHashed(key, AnySet.hashOf(key));
            }
        }
        target.compact();
    }

    static AnySet symmetricDifference(AnySet set, Object other) {
        AnySet result = set.newEmpty();
        result.addAll(other);
        toggle(result, set);
        return result;
    }

    /** Removes from {@code target} the elements of {@code other} that it has, and adds the rest. */
    static void toggle(AnySet target, Object other) {
        if (other == target) {
            target.removeAll();
            return;
        }
        for (AnySet.Cursor cursor = asSet(other).cursor(); cursor.advance(); ) {
            if (!target.discardHashed(cursor.key, cursor.hash)) {
                target.addHashed(cursor.key, cursor.hash);
            }
        }
    }

    static boolean isSubset(AnySet set, AnySet other) {
        if (set.size() > other.size()) {
            return false;
        }
        for (AnySet.Cursor cursor = set.cursor(); cursor.advance(); ) {
            if (!other.containsHashed(cursor.key, cursor.hash)) {
                return false;
            }
        }
        return true;
    }
}
