package dev.pyjc.interop.hosting;

import dev.pyjc.api.Scope;
import dev.pyjc.api.VariableResolver;
import dev.pyjc.runtime.bytes.PyBytes;
import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.object.PyModule;
import dev.pyjc.runtime.ops.Attributes;
import dev.pyjc.runtime.text.PyStr;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;

/** A scope, which is a module. */
final class HostedScope extends HostedNamespace implements Scope {
    final PyDict globals;

    HostedScope(HostedRuntime runtime, PyModule module) {
        super(runtime, module);
        this.globals = module.dict();
    }

    @Override
    Object read(String name) {
        Object value = Attributes.find(target, name);
        if (value == null) {
            throw Errors.nameError("name '" + name + "' is not defined", PyStr.of(name));
        }
        return value;
    }

    @Override
    public Object run(String source) {
        return run(source, Object.class);
    }

    @Override
    public <T> T run(String source, Class<T> type) {
        // As one call, so that a cancellation cannot fall between compiling and running.
        return runtime.inPython(() -> runtime.compile(source).run(this, type));
    }

    @Override
    public Object run(Path file) throws IOException {
        PyBytes content = PyBytes.of(Files.readAllBytes(file));
        PyStr name = PyStr.of(file.toAbsolutePath().toString());
        return runtime.inPython(() -> new HostedScript(runtime, content, name, true).run(this));
    }

    @Override
    public void setResolver(VariableResolver resolver) {
        Objects.requireNonNull(resolver, "resolver");
        runtime.inPython(() -> {
            if (globals.getString("__builtins__") instanceof LateVariables earlier) {
                earlier.resolver = resolver;
            } else {
                globals.putString("__builtins__", new LateVariables(resolver));
            }
            return null;
        });
    }
}
