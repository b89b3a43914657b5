package dev.pyjc.runtime.system;

import dev.pyjc.runtime.bind.Export;
import dev.pyjc.runtime.bundle.PrecompiledTexts;
import dev.pyjc.runtime.bytes.Buffers;
import dev.pyjc.runtime.bytes.PyBytes;
import dev.pyjc.runtime.code.Frames;
import dev.pyjc.runtime.code.PyCode;
import dev.pyjc.runtime.code.PyFrame;
import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.imports.SourceFiles;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyCell;
import dev.pyjc.runtime.object.Slot;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.ops.Attributes;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.os.FileNames;
import dev.pyjc.runtime.text.PyStr;
import java.io.File;
import java.util.List;
import java.util.Objects;

/** The built-in functions {@code compile}, {@code exec} and {@code eval}. */
public final class ExecutionBuiltins {
    private static final int FUTURE_FLAGS = 0x1FE_0000;
    private static final int ONLY_AST = 0x400;

    /** Every bit that {@code compile} accepts: the futures, the obsolete CO_NESTED, and the PyCF_ options. */
    private static final int KNOWN_FLAGS = FUTURE_FLAGS | 0x10 | 0x200 | ONLY_AST | 0x1000 | 0x2000 | 0x4000 | 0x8000;

    private static final PyStr BUILTINS = PyStr.intern("__builtins__");

    private ExecutionBuiltins() {}

    /** Compile source or a syntax tree into a code object. The mode is 'exec', 'eval' or 'single'. */
    @Export("source, filename, mode, flags=0, dont_inherit=False, optimize=-1, *, _feature_version=-1")
    public static Object compile(
            Object source,
            Object filename,
            String mode,
            int flags,
            boolean dontInherit,
            int optimize,
            int featureVersion) {
        PyStr file = fileName(filename);
        if ((flags & ~KNOWN_FLAGS) != 0) {
            throw Errors.valueError("compile(): unrecognised flags");
        }
        if (optimize < -1 || optimize > 2) {
            throw Errors.valueError("compile(): invalid optimize value");
        }
        checkMode(mode, (flags & ONLY_AST) != 0);
        Object text = Objects.requireNonNullElse(asText(source), source);
        int allFlags = dontInherit ? flags : flags | inheritedFlags();
        int level = optimize < 0 ? Interpreter.current().options.optimize : optimize;
        Audit.event("compile", text, file);
        PyCode foreseen = text instanceof PyStr written && allFlags == 0
                ? PrecompiledTexts.find(written.toString(), mode, file)
                : null;
        if (foreseen != null) {
            return foreseen;
        }
        if (text instanceof PyBytes bytes && allFlags == 0 && mode.equals("exec")) {
            PyCode code = optimize < 0 ? SourceFiles.precompiled(bytes.bytes(), file.toString()) : null;
            if (code != null) {
                return code;
            }
            if (dontInherit && new File(file.toString()).isAbsolute()) {
                return SourceCompiler.current().compileModule(bytes.bytes(), file, level);
            }
        }
        return SourceCompiler.current().compile(text, file, mode, allFlags, level, featureVersion);
    }

    private static void checkMode(String mode, boolean treeOnly) {
        if (mode.equals("func_type") && !treeOnly) {
            throw Errors.valueError("compile() mode 'func_type' requires flag PyCF_ONLY_AST");
        }
        if (!List.of("exec", "eval", "single", "func_type").contains(mode)) {
            throw Errors.valueError("compile() mode must be 'exec', 'eval'"
                    + (treeOnly ? ", 'single' or 'func_type'" : " or 'single'"));
        }
    }

    private static PyStr fileName(Object given) {
        Object path = given;
        if (!(path instanceof PyStr) && !(path instanceof PyBytes)) {
            Object method = Attributes.special(given, "__fspath__");
            path = method == null ? null : Calls.call(method);
        }
        if (path instanceof PyBytes bytes) {
            path = PyStr.of(FileNames.decode(bytes.bytes()));
        }
        if (!(path instanceof PyStr name)) {
            throw Errors.typeError("expected str, bytes or os.PathLike object, not " + Types.name(given));
        }
        if (name.toString().indexOf(0) >= 0) {
            throw Errors.valueError("embedded null character");
        }
        return name;
    }

    /** The source as a str or a bytes, or null if it is neither text nor a buffer. */
    private static Object asText(Object source) {
        if (source instanceof PyStr || source instanceof PyBytes) {
            return source;
        }
        return Buffers.supports(source) ? PyBytes.of(Buffers.read(source).toBytes()) : null;
    }

    private static int inheritedFlags() {
        PyFrame frame = Frames.current();
        return frame == null ? 0 : frame.code().flags() & FUTURE_FLAGS;
    }

    /** Run source or a code object in the given namespaces, which default to those of the caller. */
    @Export("source, /, globals=None, locals=None, *, closure=None")
    public static void exec(Object source, Object globals, Object locals, Object closure) {
        if (globals != Py.NONE && !(globals instanceof PyDict)) {
            throw Errors.typeError("exec() globals must be a dict, not " + Types.name(globals));
        }
        if (locals != Py.NONE && !isMapping(locals)) {
            throw Errors.typeError("locals must be a mapping or None, not " + Types.name(locals));
        }
        if (source instanceof PyCode code) {
            checkClosure(code.freeCount(), closure);
        } else if (closure != Py.NONE) {
            throw Errors.typeError("closure can only be used when source is a code object");
        }
        run("exec", source, globals, locals, (PyTuple) Py.nullIfNone(closure));
    }

    private static void checkClosure(int needed, Object closure) {
        if (needed == 0 && closure != Py.NONE) {
            throw Errors.typeError("cannot use a closure with this code object");
        }
        boolean fits = closure instanceof PyTuple cells && cells.type() == PyTuple.TYPE && cells.size() == needed;
        for (int i = 0; fits && i < needed; i++) {
            fits = ((PyTuple) closure).get(i) instanceof PyCell;
        }
        if (needed > 0 && !fits) {
            throw Errors.typeError("code object requires a closure of exactly length " + needed);
        }
    }

    /** Evaluate an expression or a code object in the given namespaces, which default to those of the caller. */
    @Export("source, /, globals=None, locals=None")
    public static Object eval(Object source, Object globals, Object locals) {
        if (locals != Py.NONE && !isMapping(locals)) {
            throw Errors.typeError("locals must be a mapping");
        }
        if (globals != Py.NONE && !(globals instanceof PyDict)) {
            throw Errors.typeError(
                    isMapping(globals)
                            ? "globals must be a real dict; try eval(expr, {}, mapping)"
                            : "globals must be a dict");
        }
        if (source instanceof PyCode code && code.freeCount() > 0) {
            throw Errors.typeError("code object passed to eval() may not contain free variables");
        }
        return run("eval", source, globals, locals, null);
    }

    private static boolean isMapping(Object value) {
        return Types.of(value).slot(Slot.GETITEM) != null;
    }

    private static Object run(String mode, Object source, Object globals, Object locals, PyTuple closure) {
        PyFrame caller = globals == Py.NONE ? NamespaceBuiltins.caller() : Frames.current();
        PyDict globalSpace = globals == Py.NONE ? caller.globals() : (PyDict) globals;
        Object localSpace = locals != Py.NONE ? locals : globals == Py.NONE ? caller.locals() : globals;
        if (!globalSpace.containsKey(BUILTINS)) {
            globalSpace.put(
                    BUILTINS, caller == null ? Interpreter.current().builtins.dict() : caller.builtins());
        }
        PyCode code = source instanceof PyCode given ? given : compileText(mode, source);
        Audit.event("exec", code);
        return code.run(globalSpace, localSpace, closure);
    }

    private static PyCode compileText(String mode, Object source) {
        Object text = asText(source);
        if (text == null) {
            throw Errors.typeError(mode + "() arg 1 must be a string, bytes or code object");
        }
        if (mode.equals("eval")) {
            text = text instanceof PyStr
                    ? Calls.call(Attributes.get(PyStr.TYPE, "lstrip"), text, PyStr.intern(" \t"))
                    : Calls.call(Attributes.get(PyBytes.TYPE, "lstrip"), text, PyBytes.of(new byte[] {' ', '\t'}));
        }
        return (PyCode) compile(text, PyStr.intern("<string>"), mode, 0, false, -1, -1);
    }
}
