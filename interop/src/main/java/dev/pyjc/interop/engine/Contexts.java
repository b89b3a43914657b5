package dev.pyjc.interop.engine;

import dev.pyjc.api.PythonRuntime;
import dev.pyjc.api.Scope;
import dev.pyjc.api.VariableResolver;
import java.io.IOException;
import java.io.Reader;
import java.io.Writer;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import javax.script.Bindings;
import javax.script.ScriptContext;
import javax.script.ScriptEngine;

/** Makes a script context the present one for a thread: its bindings are the variables, its writers the streams. */
final class Contexts {
    private final PythonRuntime runtime;
    private final Supplier<ScriptContext> fallback;

    /** Threads that a script starts inherit its context. */
    private final ThreadLocal<WeakReference<ScriptContext>> present = new InheritableThreadLocal<>();

    private final BindingsMirror.Table mirrors = new BindingsMirror.Table();
    private Reader input;
    private Object arguments;

    /** One use of a context, which {@link #leave} must end. */
    final class Entry {
        private final WeakReference<ScriptContext> previous = present.get();
        private final ScriptContext context;
        private final BindingsMirror mirror;
        private final ScopeBindings variables;

        private Entry(ScriptContext context) {
            Bindings given = context.getBindings(ScriptContext.ENGINE_SCOPE);
            this.context = context;
            if (given instanceof ScopeBindings own && own.scope.runtime() == runtime) {
                mirror = null;
                variables = own;
            } else {
                mirror = mirrors.of(given, () -> bindingsOf(runtime.newScope()));
                mirror.pull(given);
                variables = mirror.variables;
            }
            present.set(new WeakReference<>(context));
        }

        void leave() {
            if (previous == null) {
                present.remove();
            } else {
                present.set(previous);
            }
            if (mirror != null && !runtime.isClosed()) {
                mirror.push(context.getBindings(ScriptContext.ENGINE_SCOPE));
            }
        }
    }

    Contexts(PythonRuntime runtime, Supplier<ScriptContext> fallback) {
        this.runtime = runtime;
        this.fallback = fallback;
        runtime.setOutput(new PresentWriter(ScriptContext::getWriter));
        runtime.setError(new PresentWriter(ScriptContext::getErrorWriter));
    }

    private ScriptContext present() {
        WeakReference<ScriptContext> entered = present.get();
        ScriptContext context = entered == null ? null : entered.get();
        return context != null ? context : fallback.get();
    }

    ScopeBindings bindingsOf(Scope scope) {
        scope.setResolver(this::resolve);
        return new ScopeBindings(scope);
    }

    /** A name that the engine scope lacks is looked up in the context's other scopes. */
    private Object resolve(String name) {
        ScriptContext context = present();
        for (int scope : context.getScopes()) {
            Bindings bindings = scope == ScriptContext.ENGINE_SCOPE ? null : context.getBindings(scope);
            if (bindings != null && !name.isEmpty() && bindings.containsKey(name)) {
                return Objects.requireNonNullElse(bindings.get(name), VariableResolver.NONE);
            }
        }
        return name.equals("context") ? context : null;
    }

    Entry enter(ScriptContext context) {
        applySettings(context);
        return new Entry(context);
    }

    <T> T within(ScriptContext context, Function<Scope, T> work) {
        Entry entry = enter(context);
        try {
            return work.apply(entry.variables.scope);
        } finally {
            entry.leave();
        }
    }

    private synchronized void applySettings(ScriptContext context) {
        Reader reader = context.getReader();
        if (reader != input) {
            runtime.setInput(reader != null ? reader : Reader.nullReader());
            input = reader;
        }
        if (context.getAttribute(ScriptEngine.ARGV) instanceof Object[] given && given != arguments) {
            List<Object> argv = new ArrayList<>(Arrays.asList(given));
            argv.add(0, Objects.toString(context.getAttribute(ScriptEngine.FILENAME), ""));
            runtime.importModule("sys").set("argv", runtime.copyOf(argv));
            arguments = given;
        }
    }

    /** Writes to one of the writers of the calling thread's context. A context without that writer drops the text. */
    private final class PresentWriter extends Writer {
        private final Function<ScriptContext, Writer> choice;

        PresentWriter(Function<ScriptContext, Writer> choice) {
            this.choice = choice;
        }

        private Writer target() {
            return Objects.requireNonNullElseGet(choice.apply(present()), Writer::nullWriter);
        }

        @Override
        public void write(char[] text, int offset, int length) throws IOException {
            target().write(text, offset, length);
        }

        @Override
        public void flush() throws IOException {
            target().flush();
        }

        @Override
        public void close() throws IOException {
            flush();
        }
    }
}
