package dev.pyjc.stdlib.weakref;

/** A weak proxy for a callable object. */
@Members({ProxyProtocols.class, ProxyArithmetic.class})
final class CallableProxyMethods {
    static final PyType TYPE =
            PyType.builtin("weakref.CallableProxyType", CallableProxyMethods.class).unhashable();

    private CallableProxyMethods() {}

    @Method
    static Object __call__(PyWeakProxy self, Object[] args, PyStr[] names) {
        return Calls.apply(self.target(), args, names);
    }
}
