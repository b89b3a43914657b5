package dev.pyjc.stdlib.functional;

import dev.pyjc.runtime.bind.Export;
import dev.pyjc.runtime.bind.Init;
import dev.pyjc.runtime.bind.NativeModule;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.Exc;
import dev.pyjc.runtime.error.PyError;
import dev.pyjc.runtime.object.PyModule;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.ops.Iteration;

/** Tools that operate on functions. */
@NativeModule("_functools")
final class FunctoolsModule {
    private FunctoolsModule() {}

    @Init
    static void init(PyModule module) {
        module.add("partial", PyPartial.TYPE);
        module.add("Placeholder", Placeholder.INSTANCE);
        module.add("_PlaceholderType", Placeholder.TYPE);
        module.add("_lru_cache_wrapper", LruCache.TYPE);
    }

    /** Apply a function of two arguments cumulatively to the items of an iterable, from left to right. */
    @Export("function, iterable, /, initial=?")
    static Object reduce(Object function, Object iterable, Object initial) {
        Object items;
        try {
            items = Iteration.iter(iterable);
        } catch (PyError e) {
            throw e.matches(Exc.TypeError) ? Errors.typeError("reduce() arg 2 must support iteration") : e;
        }
        Object result = initial;
        for (Object item; (item = Iteration.next(items)) != null; ) {
            result = result == null ? item : Calls.call(function, result, item);
        }
        if (result == null) {
            throw Errors.typeError("reduce() of empty iterable with no initial value");
        }
        return result;
    }

    /** Convert a cmp= function into a key= function. */
    @Export("mycmp")
    static Object cmp_to_key(Object mycmp) {
        return new KeyWrapper(mycmp, null);
    }
}
