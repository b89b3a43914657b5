package dev.pyjc.stdlib.weakref;

import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.ops.Attributes;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.ops.CompareOp;
import dev.pyjc.runtime.ops.Comparisons;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.ops.Items;
import dev.pyjc.runtime.ops.Iteration;
import dev.pyjc.runtime.text.PyStr;

/** The attribute, container, comparison and conversion methods of weak proxies. */
final class ProxyProtocols {
    private ProxyProtocols() {}

    @Method
    static Object __getattribute__(PyWeakProxy self, PyStr name) {
        return Attributes.get(self.target(), name);
    }

    @Method
    static void __setattr__(PyWeakProxy self, PyStr name, Object value) {
        Attributes.set(self.target(), name, value);
    }

    @Method
    static void __delattr__(PyWeakProxy self, PyStr name) {
        Attributes.delete(self.target(), name);
    }

    @Method
    static String __repr__(PyWeakProxy self) {
        return self.describe("weakproxy", self.referent.get()) + ">";
    }

    @Method
    static Object __str__(PyWeakProxy self) {
        return Convert.str(self.target());
    }

    @Method
    static Object __bytes__(PyWeakProxy self) {
        return Calls.method(self.target(), "__bytes__");
    }

    @Method
    static boolean __bool__(PyWeakProxy self) {
        return Convert.truth(self.target());
    }

    @Method
    static Object __int__(PyWeakProxy self) {
        return Calls.call(Types.of(0L), self.target());
    }

    @Method
    static Object __float__(PyWeakProxy self) {
        return Calls.call(Types.of(0.0), self.target());
    }

    @Method
    static Object __index__(PyWeakProxy self) {
        return Convert.index(self.target());
    }

    @Method
    static int __len__(PyWeakProxy self) {
        return Items.length(self.target());
    }

    @Method
    static Object __getitem__(PyWeakProxy self, Object key) {
        return Items.get(self.target(), PyWeakProxy.unwrap(key));
    }

    @Method
    static void __setitem__(PyWeakProxy self, Object key, Object value) {
        Items.set(self.target(), key, value);
    }

    @Method
    static void __delitem__(PyWeakProxy self, Object key) {
        Items.delete(self.target(), key);
    }

    @Method
    static boolean __contains__(PyWeakProxy self, Object item) {
        return Items.contains(self.target(), item);
    }

    @Method
    static Object __iter__(PyWeakProxy self) {
        return Iteration.iter(self.target());
    }

    @Method
    static Object __reversed__(PyWeakProxy self) {
        return Calls.method(self.target(), "__reversed__");
    }

    @Method
    static Object __next__(PyWeakProxy self) {
        Object target = self.target();
        Object next = Attributes.special(target, "__next__");
        if (next == null) {
            throw Errors.typeError("Weakref proxy referenced a non-iterator '" + Types.name(target) + "' object");
        }
        return Calls.call(next);
    }

    @Method
    static Object __eq__(PyWeakProxy self, Object other) {
        return Comparisons.compare(CompareOp.EQ, self.target(), PyWeakProxy.unwrap(other));
    }

    @Method
    static Object __ne__(PyWeakProxy self, Object other) {
        return Comparisons.compare(CompareOp.NE, self.target(), PyWeakProxy.unwrap(other));
    }

    @Method
    static Object __lt__(PyWeakProxy self, Object other) {
        return Comparisons.compare(CompareOp.LT, self.target(), PyWeakProxy.unwrap(other));
    }

    @Method
    static Object __le__(PyWeakProxy self, Object other) {
        return Comparisons.compare(CompareOp.LE, self.target(), PyWeakProxy.unwrap(other));
    }

    @Method
    static Object __gt__(PyWeakProxy self, Object other) {
        return Comparisons.compare(CompareOp.GT, self.target(), PyWeakProxy.unwrap(other));
    }

    @Method
    static Object __ge__(PyWeakProxy self, Object other) {
        return Comparisons.compare(CompareOp.GE, self.target(), PyWeakProxy.unwrap(other));
    }
}
