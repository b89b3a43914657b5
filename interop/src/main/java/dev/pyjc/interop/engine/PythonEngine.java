package dev.pyjc.interop.engine;

import dev.pyjc.api.Namespace;
import dev.pyjc.api.PythonException;
import dev.pyjc.api.PythonObject;
import dev.pyjc.api.PythonRuntime;
import dev.pyjc.api.RuntimeOptions;
import dev.pyjc.api.Scope;
import dev.pyjc.api.Script;
import dev.pyjc.interop.crossing.Held;
import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import javax.script.AbstractScriptEngine;
import javax.script.Bindings;
import javax.script.Compilable;
import javax.script.CompiledScript;
import javax.script.Invocable;
import javax.script.ScriptContext;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineFactory;
import javax.script.ScriptException;

/** Runs scripts under a {@link ScriptContext}. Closing it closes its runtime. */
public final class PythonEngine extends AbstractScriptEngine implements Compilable, Invocable, AutoCloseable {
    private static final String NO_FILE = "<script>";

    private final ScriptEngineFactory factory;
    private final PythonRuntime runtime;
    private final Contexts contexts;

    PythonEngine(ScriptEngineFactory factory) {
        ClassLoader loader = Thread.currentThread().getContextClassLoader();
        RuntimeOptions options = RuntimeOptions.defaults();
        this.factory = factory;
        this.runtime = PythonRuntime.create(loader == null ? options : options.withClassLoader(loader));
        this.contexts = new Contexts(runtime, this::getContext);
        context.setBindings(contexts.bindingsOf(runtime.mainScope()), ScriptContext.ENGINE_SCOPE);
    }

    @Override
    public ScriptEngineFactory getFactory() {
        return factory;
    }

    @Override
    public Bindings createBindings() {
        return contexts.bindingsOf(runtime.newScope());
    }

    @Override
    public Object eval(String source, ScriptContext where) throws ScriptException {
        return compile(source, where).eval(where);
    }

    @Override
    public Object eval(Reader source, ScriptContext where) throws ScriptException {
        return eval(readAll(source), where);
    }

    @Override
    public CompiledScript compile(String source) throws ScriptException {
        return compile(source, context);
    }

    @Override
    public CompiledScript compile(Reader source) throws ScriptException {
        return compile(readAll(source));
    }

    private CompiledScript compile(String source, ScriptContext where) throws ScriptException {
        String file = Objects.toString(where.getAttribute(FILENAME), NO_FILE);
        Script script = translating(file, () -> runtime.compile(source, file));
        return new CompiledScript() {
            @Override
            public Object eval(ScriptContext given) throws ScriptException {
                return translating(file, () -> contexts.within(given, script::run));
            }

            @Override
            public ScriptEngine getEngine() {
                return PythonEngine.this;
            }
        };
    }

    private static String readAll(Reader source) throws ScriptException {
        StringWriter text = new StringWriter();
        try {
            source.transferTo(text);
        } catch (IOException failure) {
            throw new ScriptException(failure);
        }
        // A reader, unlike Python's own loader, leaves a byte order mark in the text.
        return text.toString().replaceFirst("^\uFEFF", "");
    }

    /** An error is placed at the innermost line of the script's own file, if it passed through one. */
    private static <T> T translating(String file, Supplier<T> work) throws ScriptException {
        try {
            return work.get();
        } catch (PythonException failure) {
            String errorFile = failure.fileName().orElse(null);
            int line = failure.line();
            for (StackTraceElement frame : failure.getStackTrace()) {
                if (!file.equals(errorFile) && file.equals(frame.getFileName())) {
                    errorFile = file;
                    line = frame.getLineNumber();
                }
            }
            ScriptException translated = new ScriptException(failure.getMessage(), errorFile, line);
            translated.initCause(failure);
            throw translated;
        }
    }

    @Override
    public Object invokeFunction(String name, Object... arguments) throws ScriptException, NoSuchMethodException {
        return invoke(scope -> scope, name, arguments);
    }

    @Override
    public Object invokeMethod(Object target, String name, Object... arguments)
            throws ScriptException, NoSuchMethodException {
        PythonObject object = scriptObject(target);
        return invoke(scope -> object, name, arguments);
    }

    private Object invoke(Function<Scope, Namespace> owner, String name, Object[] arguments)
            throws ScriptException, NoSuchMethodException {
        Objects.requireNonNull(name, "name");
        Object absent = new Object();
        Object result = translating(
                Objects.toString(context.getAttribute(FILENAME), NO_FILE),
                () -> contexts.within(context, scope -> {
                    Namespace members = owner.apply(scope);
                    PythonObject function = members.contains(name) ? members.get(name, PythonObject.class) : null;
                    return function == null || !function.isCallable()
                            ? absent
                            : function.call(Objects.requireNonNullElse(arguments, new Object[0]));
                }));
        if (result == absent) {
            throw new NoSuchMethodException("there is no Python function or method named '" + name + "'");
        }
        return result;
    }

    private PythonObject scriptObject(Object target) {
        if (!(target instanceof Held held) || held.border() != runtime) {
            throw new IllegalArgumentException(target + " is not a Python object of this engine");
        }
        return runtime.wrap(target);
    }

    @Override
    public <T> T getInterface(Class<T> type) {
        return view(contexts.within(context, scope -> scope), type);
    }

    @Override
    public <T> T getInterface(Object target, Class<T> type) {
        return view(scriptObject(target), type);
    }

    /** Returns null if a method is missing. */
    private <T> T view(Namespace members, Class<T> type) {
        if (type == null || !type.isInterface()) {
            throw new IllegalArgumentException("getInterface needs an interface, not " + type);
        }
        T view;
        try {
            view = members.as(type);
        } catch (PythonException incomplete) {
            return null;
        }
        if (!(view instanceof Proxy)) {
            return view;
        }
        InvocationHandler direct = Proxy.getInvocationHandler(view);
        return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, (proxy, method, args) -> {
            if (method.getDeclaringClass() == Object.class && method.getName().equals("equals")) {
                return proxy == args[0];
            }
            Contexts.Entry entry = contexts.enter(context);
            try {
                return direct.invoke(proxy, method, args);
            } finally {
                entry.leave();
            }
        }));
    }

    /** Closes the runtime, as {@link PythonRuntime#close} does. */
    @Override
    public void close() {
        runtime.close();
    }
}
