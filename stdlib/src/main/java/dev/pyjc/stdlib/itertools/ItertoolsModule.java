package dev.pyjc.stdlib.itertools;

import dev.pyjc.runtime.bind.Export;
import dev.pyjc.runtime.bind.Init;
import dev.pyjc.runtime.bind.NativeModule;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.object.PyModule;

/** Functional tools for creating and using iterators. */
@NativeModule("itertools")
final class ItertoolsModule {
    private ItertoolsModule() {}

    @Init
    static void init(PyModule module) {
        module.add("accumulate", MappingIterators.Accumulate.TYPE);
        module.add("starmap", MappingIterators.StarMap.TYPE);
        module.add("chain", MappingIterators.Chain.TYPE);
        module.add("zip_longest", MappingIterators.ZipLongest.TYPE);
        module.add("batched", GroupingIterators.Batched.TYPE);
        module.add("pairwise", GroupingIterators.Pairwise.TYPE);
        module.add("groupby", GroupingIterators.GroupBy.TYPE);
        module.add("_grouper", GroupingIterators.Grouper.TYPE);
        module.add("compress", SelectingIterators.Compress.TYPE);
        module.add("dropwhile", SelectingIterators.DropWhile.TYPE);
        module.add("takewhile", SelectingIterators.TakeWhile.TYPE);
        module.add("filterfalse", SelectingIterators.FilterFalse.TYPE);
        module.add("islice", SelectingIterators.Slice.TYPE);
        module.add("count", EndlessIterators.Count.TYPE);
        module.add("cycle", EndlessIterators.Cycle.TYPE);
        module.add("repeat", EndlessIterators.Repeat.TYPE);
        module.add("product", CombinatoricIterators.Product.TYPE);
        module.add("permutations", CombinatoricIterators.Permutations.TYPE);
        module.add("combinations", CombinatoricIterators.Combinations.TYPE);
        module.add("combinations_with_replacement", CombinatoricIterators.Multisets.TYPE);
        module.add("_tee", TeeIterator.TYPE);
    }

    /** Returns a tuple of n independent iterators. */
    @Export("iterable, n=2, /")
    static Object tee(Object iterable, long n) {
        if (n < 0) {
            throw Errors.valueError("n must be >= 0");
        }
        if (n > Integer.MAX_VALUE / 2) {
            throw Errors.memoryError();
        }
        Object[] copies = new Object[(int) n];
        TeeIterator first = n == 0 ? null : TeeIterator.create(TeeIterator.TYPE, iterable);
        for (int i = 0; i < copies.length; i++) {
            copies[i] = i == 0 ? first : first.__copy__();
        }
        return PyTuple.of(copies);
    }
}
