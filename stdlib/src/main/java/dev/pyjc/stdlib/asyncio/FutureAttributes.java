package dev.pyjc.stdlib.asyncio;

import dev.pyjc.runtime.bind.Getter;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.bind.Setter;
import dev.pyjc.runtime.collection.PyFrozenSet;
import dev.pyjc.runtime.collection.PyList;
import dev.pyjc.runtime.collection.PySet;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.ops.Convert;

/** The attributes through which the asyncio package looks into a future. */
final class FutureAttributes {
    private FutureAttributes() {}

    @Getter
    static String _state(PyFuture self) {
        self.get_loop();
        return self.state.name();
    }

    @Getter
    static boolean _asyncio_future_blocking(PyFuture self) {
        return self.blocking;
    }

    @Setter(deletable = true)
    static void _asyncio_future_blocking(PyFuture self, Object value) {
        self.get_loop();
        self.blocking = flag(value);
    }

    @Getter
    static boolean _log_traceback(PyFuture self) {
        self.get_loop();
        return self.logsTraceback;
    }

    @Setter(deletable = true)
    static void _log_traceback(PyFuture self, Object value) {
        if (flag(value)) {
            throw Errors.valueError("_log_traceback can only be set to False");
        }
        self.logsTraceback = false;
    }

    static boolean flag(Object value) {
        if (value == null) {
            throw Errors.attributeError("cannot delete attribute");
        }
        return Convert.truth(value);
    }

    @Getter
    static Object _callbacks(PyFuture self) {
        self.get_loop();
        PyList pairs = new PyList();
        if (self.callback != null) {
            pairs.append(PyTuple.of(self.callback, self.callbackContext));
        }
        if (self.moreCallbacks != null) {
            self.moreCallbacks.forEach(pairs::append);
        }
        return pairs.size() == 0 ? Py.NONE : pairs;
    }

    @Getter
    static Object _asyncio_awaited_by(PyFuture self) {
        Object waiting = self.awaitedBy;
        return waiting == null
                ? Py.NONE
                : waiting instanceof PySet ? PyFrozenSet.from(waiting) : PyFrozenSet.of(waiting);
    }

    @Method
    static Object __repr__(PyFuture self) {
        self.get_loop();
        return Library.call("base_futures", "_future_repr", self);
    }
}
