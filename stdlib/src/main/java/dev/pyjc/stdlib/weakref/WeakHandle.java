package dev.pyjc.stdlib.weakref;

import dev.pyjc.runtime.error.PyError;
import dev.pyjc.runtime.object.PyObject;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.ops.Identity;
import dev.pyjc.runtime.system.Unraisable;

/** What weak references and weak proxies have in common. */
abstract class WeakHandle extends PyObject {
    final Referent referent;
    Object callback;

    WeakHandle(PyType type, Referent referent, Object callback) {
        super(type);
        this.referent = referent;
        this.callback = callback;
    }

    final void callBack() {
        Object function = callback;
        callback = null;
        if (function != null) {
            try {
                Calls.call(function, this);
            } catch (PyError error) {
                Unraisable.report(
                        error, "Exception ignored while calling weakref callback " + Unraisable.repr(function), null);
            }
        }
    }

    /** The start of the repr, without the closing bracket. */
    final String describe(String kind, Object target) {
        String start = "<" + kind + " at " + Identity.address(this);
        if (target == null) {
            return start + "; dead";
        }
        return start + "; to '" + Types.of(target).displayName() + "' at " + Identity.address(target);
    }
}
