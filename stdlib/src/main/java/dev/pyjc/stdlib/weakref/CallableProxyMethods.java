package dev.pyjc.stdlib.weakref;

import dev.pyjc.runtime.bind.Members;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.text.PyStr;

/** A weak proxy for a callable object. */
@Members({ProxyProtocols.class, ProxyArithmetic.class})
final class CallableProxyMethods {
    static final PyType TYPE = PyType.builtin("weakref.CallableProxyType", CallableProxyMethods.class)
            .unhashable();

    private CallableProxyMethods() {}

    @Method
    static Object __call__(PyWeakProxy self, Object[] args, PyStr[] names) {
        return Calls.apply(self.target(), args, names);
    }
}
