package dev.pyjc.interop.hosting;

import dev.pyjc.api.DynamicObject;
import dev.pyjc.api.PythonObject;
import dev.pyjc.interop.crossing.Border;
import dev.pyjc.interop.values.Host;
import dev.pyjc.runtime.error.PyBaseException;
import dev.pyjc.runtime.error.PyError;
import dev.pyjc.runtime.object.PyType;

/** Makes the types of the API work where a script calls the host's Java methods. */
final class HostRules implements Host {
    @Override
    public boolean isHandle(Class<?> type) {
        return type == PythonObject.class;
    }

    @Override
    public Object handle(Object value) {
        return Border.current().handle(value);
    }

    @Override
    public RuntimeException toJava(PyError error) {
        return Failures.toJava(error);
    }

    @Override
    public PyBaseException toPython(Throwable thrown) {
        return Failures.behind(thrown);
    }

    @Override
    public void extend(Class<?> javaClass, PyType type) {
        if (javaClass == DynamicObject.class) {
            DynamicMembers.addTo(type);
            DynamicOperators.addTo(type);
        }
    }
}
