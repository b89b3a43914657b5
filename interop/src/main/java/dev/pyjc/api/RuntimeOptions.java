package dev.pyjc.api;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/**
 * How a runtime is set up. Options are immutable: each {@code with} method returns a changed copy.
 *
 * <pre>{@code
 * RuntimeOptions.defaults().withSearchPath(Path.of("scripts")).withRecursionLimit(200)
 * }</pre>
 *
 * <p>A hosted runtime ignores {@code PYTHONPATH} and the other {@code PYTHON*} environment variables.
 */
public final class RuntimeOptions {
    private static final RuntimeOptions DEFAULTS =
            new RuntimeOptions(List.of(), List.of(""), null, 1000, null, Duration.ofSeconds(2));

    private final List<Path> searchPath;
    private final List<String> arguments;
    private final ClassLoader classLoader;
    private final int recursionLimit;
    private final ModuleProvider moduleProvider;
    private final Duration closeTimeout;

    private RuntimeOptions(
            List<Path> searchPath,
            List<String> arguments,
            ClassLoader classLoader,
            int recursionLimit,
            ModuleProvider moduleProvider,
            Duration closeTimeout) {
        this.searchPath = searchPath;
        this.arguments = arguments;
        this.classLoader = classLoader;
        this.recursionLimit = recursionLimit;
        this.moduleProvider = moduleProvider;
        this.closeTimeout = closeTimeout;
    }

    /**
     * Returns the options to start from.
     *
     * @return options that have every default
     */
    public static RuntimeOptions defaults() {
        return DEFAULTS;
    }

    /**
     * Returns the folders and zip files that come first on {@code sys.path}.
     *
     * @return an unmodifiable list, empty by default
     */
    public List<Path> searchPath() {
        return searchPath;
    }

    /**
     * Changes {@link #searchPath}.
     *
     * @param entries folders and zip files, in the order in which they are searched
     * @return the changed copy
     */
    public RuntimeOptions withSearchPath(Path... entries) {
        return new RuntimeOptions(
                List.of(entries), arguments, classLoader, recursionLimit, moduleProvider, closeTimeout);
    }

    /**
     * Returns the content of {@code sys.argv}.
     *
     * @return an unmodifiable list, by default of one empty string
     */
    public List<String> arguments() {
        return arguments;
    }

    /**
     * Changes {@link #arguments}.
     *
     * @param argv the program's name, and then its arguments
     * @return the changed copy
     */
    public RuntimeOptions withArguments(String... argv) {
        return new RuntimeOptions(searchPath, List.of(argv), classLoader, recursionLimit, moduleProvider, closeTimeout);
    }

    /**
     * Returns the loader from which scripts import Java classes.
     *
     * @return the loader, or by default nothing, which stands for the loader of pyjc itself
     */
    public Optional<ClassLoader> classLoader() {
        return Optional.ofNullable(classLoader);
    }

    /**
     * Changes {@link #classLoader}.
     *
     * @param loader the loader of the classes that scripts import
     * @return the changed copy
     */
    public RuntimeOptions withClassLoader(ClassLoader loader) {
        Objects.requireNonNull(loader, "loader");
        return new RuntimeOptions(searchPath, arguments, loader, recursionLimit, moduleProvider, closeTimeout);
    }

    /**
     * Returns the depth of Python calls beyond which {@code RecursionError} is raised. That error is also raised when
     * the calling thread's stack is full, so a limit of many thousands needs a thread with a large stack.
     *
     * @return the limit, 1000 by default
     */
    public int recursionLimit() {
        return recursionLimit;
    }

    /**
     * Changes {@link #recursionLimit}.
     *
     * @param limit the greatest depth of calls
     * @return the changed copy
     * @throws IllegalArgumentException if the limit is less than 1
     */
    public RuntimeOptions withRecursionLimit(int limit) {
        if (limit < 1) {
            throw new IllegalArgumentException("the recursion limit must be at least 1, not " + limit);
        }
        return new RuntimeOptions(searchPath, arguments, classLoader, limit, moduleProvider, closeTimeout);
    }

    /**
     * Returns what supplies the sources of modules that have no files.
     *
     * @return the provider, or by default nothing
     */
    public Optional<ModuleProvider> moduleProvider() {
        return Optional.ofNullable(moduleProvider);
    }

    /**
     * Changes {@link #moduleProvider}.
     *
     * @param provider what is asked for a module before the search path is
     * @return the changed copy
     */
    public RuntimeOptions withModuleProvider(ModuleProvider provider) {
        Objects.requireNonNull(provider, "provider");
        return new RuntimeOptions(searchPath, arguments, classLoader, recursionLimit, provider, closeTimeout);
    }

    /**
     * Returns how long {@link PythonRuntime#close} waits for threads and exit functions before it cancels them.
     *
     * @return the time, two seconds by default
     */
    public Duration closeTimeout() {
        return closeTimeout;
    }

    /**
     * Changes {@link #closeTimeout}.
     *
     * @param timeout how long to wait
     * @return the changed copy
     * @throws IllegalArgumentException if the time is negative
     */
    public RuntimeOptions withCloseTimeout(Duration timeout) {
        if (timeout.isNegative()) {
            throw new IllegalArgumentException("the timeout must not be negative, but is " + timeout);
        }
        return new RuntimeOptions(searchPath, arguments, classLoader, recursionLimit, moduleProvider, timeout);
    }
}
