package dev.pyjc.runtime.imports;

import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyModule;
import dev.pyjc.runtime.ops.Attributes;
import dev.pyjc.runtime.text.PyStr;
import java.util.Set;

/**
 * What a plain {@code import} in the standard library gives for some large standard modules: an empty module, which is
 * imported into this very object when it is first used or when other code imports it. Until then it is not in {@code
 * sys.modules}. A program that logs thus starts without running {@code traceback} and all that it imports.
 */
final class DeferredModule extends PyModule {
    /** Modules whose import has no effect beyond their own names, and whose importers seldom get to use them. */
    private static final Set<String> NAMES = Set.of(
            "_colorize",
            "ast",
            "bz2",
            "codeop",
            "copy",
            "difflib",
            "dis",
            "importlib.machinery",
            "inspect",
            "linecache",
            "lzma",
            "ntpath",
            "os",
            "pprint",
            "textwrap",
            "token",
            "tokenize",
            "traceback");

    private final Importer importer;
    private final PyStr name;

    /** The name in the statement, which is that of a submodule in {@code import a.b}. */
    private final PyStr wanted;

    /** Whether the module's code runs in this object. Otherwise this one forwards to the object that it ran in. */
    private volatile boolean adopted;

    private volatile Object loaded;

    DeferredModule(Importer importer, PyStr name, PyStr wanted) {
        super(TYPE);
        this.importer = importer;
        this.name = name;
        this.wanted = wanted;
    }

    static boolean suits(PyStr name) {
        return NAMES.contains(name.toString());
    }

    /** Readies this object for the module's code. It refuses if another thread could then see it half filled. */
    boolean adopt() {
        adopted = loaded == null && !importer.interpreter.isThreaded();
        if (adopted) {
            initialize(name, Py.NONE);
        }
        return adopted;
    }

    /** Forgets an import that failed, so that the next use tries again. */
    void abandon() {
        adopted = false;
        dict().clear();
    }

    private Object load() {
        if (loaded == null) {
            importer.load(wanted);
            loaded = adopted ? this : importer.load(name);
        }
        return loaded;
    }

    @Override
    protected void complete() {
        if (!adopted && load() != this && loaded instanceof PyModule real) {
            PyDict names = real.completeDict();
            for (Object key : names.keyArray()) {
                dict().put(key, names.get(key));
            }
        }
    }

    @Override
    protected Object supply(PyStr attribute) {
        if (adopted && !wanted.toString().equals(name + "." + attribute)) {
            return null;
        }
        return load() == this ? dict().get(attribute) : Attributes.find(loaded, attribute);
    }
}
