package dev.pyjc.stdlib.collections;

import dev.pyjc.runtime.bind.Export;
import dev.pyjc.runtime.bind.Init;
import dev.pyjc.runtime.bind.NativeModule;
import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.object.PyModule;
import dev.pyjc.runtime.ops.Arithmetic;
import dev.pyjc.runtime.ops.Attributes;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.ops.Items;
import dev.pyjc.runtime.ops.Iteration;
import dev.pyjc.runtime.text.PyStr;

/** High performance data structures. */
@NativeModule("_collections")
final class CollectionsModule {
    private static final PyStr GET = PyStr.intern("get");
    private static final PyStr SET_ITEM = PyStr.intern("__setitem__");

    private CollectionsModule() {}

    @Init
    static void init(PyModule module) {
        module.add("deque", PyDeque.TYPE);
        module.add("_deque_iterator", DequeIterator.Forward.TYPE);
        module.add("_deque_reverse_iterator", DequeIterator.Reverse.TYPE);
        module.add("defaultdict", PyDefaultDict.TYPE);
        module.add("OrderedDict", PyOrderedDict.TYPE);
        module.add("_tuplegetter", TupleGetter.TYPE);
    }

    /** Count elements in the iterable, updating the mapping. */
    @Export("mapping, iterable, /")
    static void _count_elements(Object mapping, Object iterable) {
        Object items = Iteration.iter(iterable);
        if (mapping instanceof PyDict counts && inherits(counts, GET) && inherits(counts, SET_ITEM)) {
            for (Object key; (key = Iteration.next(items)) != null; ) {
                int hash = PyDict.hashOf(key);
                Object count = counts.get(key, hash);
                counts.put(key, hash, count == null ? (Object) 1L : Arithmetic.add(count, 1L));
            }
            return;
        }
        Object get = Attributes.get(mapping, GET);
        for (Object key; (key = Iteration.next(items)) != null; ) {
            Items.set(mapping, key, Arithmetic.add(Calls.call(get, key, 0L), 1L));
        }
    }

    private static boolean inherits(PyDict dict, PyStr name) {
        return dict.type().lookup(name) == PyDict.TYPE.lookup(name);
    }
}
