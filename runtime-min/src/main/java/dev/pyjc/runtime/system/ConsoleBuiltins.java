package dev.pyjc.runtime.system;

import dev.pyjc.runtime.bind.Export;
import dev.pyjc.runtime.bytes.PyBytes;
import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.Exc;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.ops.Items;
import dev.pyjc.runtime.text.PyStr;

/** The built-in functions that talk to the user. */
public final class ConsoleBuiltins {
    private static final PyStr WRITE = PyStr.intern("write");
    private static final PyStr STDOUT = PyStr.intern("stdout");
    private static final PyStr SPACE = PyStr.intern(" ");
    private static final PyStr NEWLINE = PyStr.intern("\n");

    private ConsoleBuiltins() {}

    /** Write the values to the file, or to sys.stdout, with sep between them and end after them. */
    @Export("*args, sep=' ', end='\\n', file=None, flush=False")
    public static void print(Object[] args, Object sep, Object end, Object file, boolean flush) {
        Object target = file != Py.NONE ? file : Interpreter.current().sys.find(STDOUT);
        if (target == null) {
            throw Errors.runtimeError("lost sys.stdout");
        }
        if (target == Py.NONE) {
            return;
        }
        PyStr separator = textOrDefault("sep", sep, SPACE);
        PyStr ending = textOrDefault("end", end, NEWLINE);
        for (int i = 0; i < args.length; i++) {
            if (i > 0) {
                Calls.method(target, WRITE, separator);
            }
            Calls.method(target, WRITE, Convert.str(args[i]));
        }
        Calls.method(target, WRITE, ending);
        if (flush) {
            Calls.method(target, "flush");
        }
    }

    private static PyStr textOrDefault(String role, Object value, PyStr fallback) {
        if (value != Py.NONE && !(value instanceof PyStr)) {
            throw Errors.typeError(role + " must be None or a string, not " + Types.name(value));
        }
        return value == Py.NONE ? fallback : Convert.str(value);
    }

    /** Show the prompt, read a line from sys.stdin, and return it without its newline. */
    @Export("prompt='', /")
    public static Object input(Object prompt) {
        Object input = stream("stdin");
        Object output = stream("stdout");
        stream("stderr");
        Audit.event("builtins.input", prompt);
        Sys.flush("stderr");
        PyStr shown = Convert.str(prompt);
        if (shown.length() > 0) {
            Calls.method(output, WRITE, shown);
        }
        Sys.flush("stdout");
        Object result = Calls.method(input, "readline");
        if (!(result instanceof PyStr) && !(result instanceof PyBytes)) {
            throw Errors.typeError("object.readline() returned non-string");
        }
        if (Items.length(result) == 0) {
            throw Errors.of(Exc.EOFError, "EOF when reading a line");
        }
        return Calls.method(result, "removesuffix", result instanceof PyStr ? NEWLINE : PyBytes.of(new byte[] {'\n'}));
    }

    private static Object stream(String name) {
        Object file = Sys.require(name);
        if (file == Py.NONE) {
            throw Errors.runtimeError("lost sys." + name);
        }
        return file;
    }

    /** Call sys.breakpointhook() with the arguments. */
    @Export("*args, **kws")
    public static Object breakpoint(Object[] args, PyDict kws) {
        Object hook = Sys.require("breakpointhook");
        Audit.event("builtins.breakpoint", hook);
        return Calls.applyDict(hook, args, kws);
    }
}
