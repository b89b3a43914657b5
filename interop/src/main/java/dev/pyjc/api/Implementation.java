package dev.pyjc.api;

import java.lang.reflect.InvocationTargetException;
import java.util.Objects;

/** Finds the implementation by name, so that this package depends on no other. */
final class Implementation {
    private static final String RUNTIME = "dev.pyjc.interop.hosting.HostedRuntime";

    private Implementation() {}

    static PythonRuntime create(RuntimeOptions options) {
        Objects.requireNonNull(options, "options");
        try {
            return (PythonRuntime)
                    Class.forName(RUNTIME).getConstructor(RuntimeOptions.class).newInstance(options);
        } catch (InvocationTargetException failure) {
            if (failure.getCause() instanceof Error error) {
                throw error;
            }
            throw (RuntimeException) failure.getCause();
        } catch (ReflectiveOperationException missing) {
            throw new IllegalStateException(
                    "the pyjc runtime is incomplete; keep all of dev/pyjc when repackaging its JAR", missing);
        }
    }
}
