package dev.pyjc.runtime.system;

import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.Exc;
import dev.pyjc.runtime.imports.Imports;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyModule;
import dev.pyjc.runtime.object.PyObject;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.ops.Attributes;
import dev.pyjc.runtime.ops.Calls;
import java.util.List;

/** One of the helpers for people that CPython's site module adds to the built-ins, such as exit and help. */
final class SiteObject extends PyObject {
    static final PyType TYPE = PyType.builtin("_sitebuiltins._Helper", SiteObject.class);

    static final String COPYRIGHT =
            "The standard library is Copyright (c) 2001 Python Software Foundation.\n" + "All Rights Reserved.";

    private final String name;

    private SiteObject(String name) {
        super(TYPE);
        this.name = name;
    }

    static void addTo(PyModule builtins) {
        for (String name : List.of("quit", "exit", "copyright", "credits", "license", "help")) {
            builtins.add(name, new SiteObject(name));
        }
    }

    @Method
    String __repr__() {
        return switch (name) {
            case "help" -> "Type help() for interactive help, or help(object) for help about object.";
            case "copyright" -> COPYRIGHT;
            case "credits" -> "pyjc runs CPython's standard library. See www.python.org for its authors.";
            case "license" -> "See https://docs.python.org/3.14/license.html, and META-INF in this program's JAR.";
            default ->
                "Use " + name + "() or " + (Sys.WINDOWS ? "Ctrl-Z plus Return" : "Ctrl-D (i.e. EOF)") + " to exit";
        };
    }

    @Method("*args, **kwargs")
    Object __call__(Object[] args, PyDict kwargs) {
        if (name.equals("help")) {
            return Calls.applyDict(Attributes.get(Imports.unbundled("pydoc"), "help"), args, kwargs);
        }
        if (name.equals("exit") || name.equals("quit")) {
            throw Errors.withArgs(Exc.SystemExit, args.length > 0 ? args[0] : Py.noneIfNull(kwargs.getString("code")));
        }
        Sys.write(Sys.require("stdout"), __repr__() + "\n");
        return Py.NONE;
    }
}
