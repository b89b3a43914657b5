package dev.pyjc.interop.hosting;

import dev.pyjc.api.Scope;
import dev.pyjc.api.Script;
import dev.pyjc.interop.crossing.DeclaredTypes;
import dev.pyjc.runtime.code.PyCode;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.text.PyStr;
import dev.pyjc.stdlib.compile.RuntimeCompiler;
import java.util.List;

/** Compiled source, with its last expression apart so that the value can be returned. */
final class HostedScript implements Script {
    private final HostedRuntime runtime;
    private final List<PyCode> parts;

    /** The value for {@code __file__}, or null. */
    private final PyStr file;

    /** The source is a str or a bytes. */
    HostedScript(HostedRuntime runtime, Object source, PyStr fileName, boolean isFile) {
        this.runtime = runtime;
        this.parts = RuntimeCompiler.compileWithValue(source, fileName);
        this.file = isFile ? fileName : null;
    }

    @Override
    public Object run(Scope scope) {
        return run(scope, Object.class);
    }

    @Override
    public <T> T run(Scope scope, Class<T> type) {
        if (scope.runtime() != runtime || !(scope instanceof HostedScope own)) {
            throw new IllegalArgumentException("the scope belongs to another runtime; compile the script there too");
        }
        return runtime.inPython(() -> {
            if (file != null) {
                own.globals.putString("__file__", file);
            }
            Object value = Py.NONE;
            for (PyCode part : parts) {
                value = part.run(own.globals, own.globals);
            }
            return DeclaredTypes.convert(value, type, "the value of the script");
        });
    }
}
