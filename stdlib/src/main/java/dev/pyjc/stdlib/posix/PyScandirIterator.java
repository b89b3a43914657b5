package dev.pyjc.stdlib.posix;

import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.object.PyIterator;
import dev.pyjc.runtime.object.PyType;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Iterator;

/** The entries of a directory. */
final class PyScandirIterator extends PyIterator {
    static final PyType TYPE = PyType.builtin("posix.ScandirIterator", PyScandirIterator.class);

    private final Target target;
    private final Path directory;
    private final String prefix;
    private Iterator<String> names;

    // The names are read at once, so an iterator that is dropped holds nothing open.
    PyScandirIterator(Target target) throws IOException {
        super(TYPE);
        this.target = target;
        directory = target.path();
        names = target.space.list(directory).iterator();
        String text = target.argument.isDescriptor() ? "" : target.argument.text();
        boolean windows = target.space.isWindows();
        boolean complete =
                text.isEmpty() || text.endsWith("/") || (windows && (text.endsWith("\\") || text.endsWith(":")));
        prefix = complete ? text : text + (windows ? "\\" : "/");
    }

    @Override
    public synchronized Object next() {
        if (!names.hasNext()) {
            return null;
        }
        String name = names.next();
        return new PyDirEntry(target, directory, name, prefix + name);
    }

    /** Ends the iteration. */
    @Method
    synchronized void close() {
        names = Collections.emptyIterator();
    }

    @Method
    Object __enter__() {
        return this;
    }

    @Method("*args")
    void __exit__(Object[] args) {
        close();
    }
}
