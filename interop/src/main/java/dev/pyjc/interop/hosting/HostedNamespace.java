package dev.pyjc.interop.hosting;

import dev.pyjc.api.Namespace;
import dev.pyjc.api.PythonRuntime;
import dev.pyjc.api.TypeRef;
import dev.pyjc.interop.crossing.Border;
import dev.pyjc.interop.crossing.DeclaredTypes;
import dev.pyjc.interop.crossing.Held;
import dev.pyjc.interop.crossing.Values;
import dev.pyjc.runtime.ops.Attributes;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.ops.Iteration;
import java.util.Arrays;
import java.util.List;

/** The attributes of a Python object. A scope's variables are the attributes of a module. */
abstract class HostedNamespace implements Namespace, Held {
    final HostedRuntime runtime;
    final Object target;

    HostedNamespace(HostedRuntime runtime, Object target) {
        this.runtime = runtime;
        this.target = target;
    }

    /** The value of a name, or Python's error if there is none. */
    abstract Object read(String name);

    static boolean isSpecial(String name) {
        return name.length() > "____".length() && name.startsWith("__") && name.endsWith("__");
    }

    @Override
    public final PythonRuntime runtime() {
        return runtime;
    }

    @Override
    public final Border border() {
        return runtime;
    }

    @Override
    public final Object python() {
        return target;
    }

    @Override
    public final Object get(String name) {
        return runtime.inPython(() -> Values.natural(read(name)));
    }

    @Override
    public final <T> T get(String name, Class<T> type) {
        return runtime.inPython(() -> DeclaredTypes.convert(read(name), type, "the value of '" + name + "'"));
    }

    @Override
    public final <T> T get(String name, TypeRef<T> type) {
        return runtime.inPython(() -> DeclaredTypes.convert(read(name), type.type(), "the value of '" + name + "'"));
    }

    @Override
    public final void set(String name, Object value) {
        runtime.inPython(() -> {
            Attributes.set(target, name, Values.share(value));
            return null;
        });
    }

    @Override
    public final boolean remove(String name) {
        return runtime.inPython(() -> {
            boolean present = contains(name);
            if (present) {
                Attributes.delete(target, name);
            }
            return present;
        });
    }

    @Override
    public final boolean contains(String name) {
        return runtime.inPython(() -> Attributes.find(target, name) != null);
    }

    @Override
    public final List<String> names() {
        return runtime.inPython(() -> Arrays.stream(Iteration.toArray(Calls.method(target, "__dir__")))
                .map(Object::toString)
                .filter(name -> !isSpecial(name))
                .distinct()
                .sorted()
                .toList());
    }

    @Override
    public final Object invoke(String name, Object... arguments) {
        return runtime.inPython(() -> Values.natural(Calls.apply(read(name), shared(arguments))));
    }

    /** A lone null, which Java passes in place of the array, is one argument. */
    static Object[] shared(Object[] arguments) {
        return Values.shareAll(arguments == null ? new Object[1] : arguments);
    }

    @Override
    public final <T> T as(Class<T> type) {
        return runtime.inPython(() -> DeclaredTypes.convert(target, type, "the value"));
    }

    @Override
    public final <T> T as(TypeRef<T> type) {
        return runtime.inPython(() -> DeclaredTypes.convert(target, type.type(), "the value"));
    }
}
