package dev.pyjc.runtime.collection;

import dev.pyjc.runtime.bind.Getter;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.ops.Iteration;
import dev.pyjc.runtime.text.PyStr;

/** The methods that all views of a dict have. */
final class DictViewMethods {
    private DictViewMethods() {}

    @Method
    static int __len__(DictView self) {
        return self.dict.size();
    }

    @Method
    static Object __iter__(DictView self) {
        return self.iterator(false);
    }

    /** Return an iterator from the last entry to the first. */
    @Method
    static Object __reversed__(DictView self) {
        return self.iterator(true);
    }

    /** A read-only proxy of the dictionary behind the view. */
    @Getter
    static Object mapping(DictView self) {
        return new PyMappingProxy(self.dict);
    }

    @Method
    static PyStr __repr__(DictView self) {
        return Sequences.repr(self, Iteration.toList(self), self.type().name() + "([", "])", "...");
    }
}
