package dev.pyjc.runtime.imports;

import dev.pyjc.runtime.object.PyModule;
import dev.pyjc.runtime.system.ThreadState;

/** What the runtime asks of the code for using Java classes, which only the programs that use them bundle. */
public interface JavaBridge {
    /** Whether a dotted name may be that of a Java package or class. */
    boolean mayProvide(String name);

    /** A new module for the Java package of this name, or null. */
    PyModule newPackage(String name);

    /** The Java class or package of a dotted name, imported, or null. It serves a Python package of a shared name. */
    Object member(String name);

    /**
     * Imports a Java package below a Python module that is no package, such as {@code io.netty} below {@code io}.
     *
     * @return whether it is now in {@code sys.modules}
     */
    boolean graft(String name);

    /** Ends a wait of the thread inside a Java method, if it is in one, so that it notices Ctrl-C. */
    void interruptWait(ThreadState thread);

    /** Waits, after the main script, for the Java threads and windows that keep a Java program alive. */
    void awaitThreads();
}
