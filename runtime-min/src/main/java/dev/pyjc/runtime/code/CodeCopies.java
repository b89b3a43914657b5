package dev.pyjc.runtime.code;

import dev.pyjc.runtime.bind.Constructor;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.bytes.PyBytes;
import dev.pyjc.runtime.collection.DictCursor;
import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.collection.PyList;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.PyError;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.ops.Attributes;
import dev.pyjc.runtime.ops.Comparisons;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.text.PyStr;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Makes code objects from others: by {@code replace}, and through {@code marshal}. */
final class CodeCopies {
    /** The flags that decide how the code is entered. */
    private static final int FIXED_FLAGS =
            CodeFlags.OPTIMIZED | CodeFlags.VARARGS | CodeFlags.VAR_KEYWORDS | CodeFlags.RESUMABLE;

    private static final List<String> FIXED_FIELDS = List.of(
            "co_argcount",
            "co_posonlyargcount",
            "co_kwonlyargcount",
            "co_nlocals",
            "co_stacksize",
            "co_code",
            "co_consts",
            "co_names",
            "co_cellvars",
            "co_linetable",
            "co_exceptiontable");

    private CodeCopies() {}

    @Constructor
    static Object create(PyType cls, Object[] args, PyStr[] names) {
        throw Errors.notImplementedError(
                "pyjc cannot make a code object from CPython bytecode; use compile() or code.replace()");
    }

    /** Return a copy with other names, file, first line or flags. */
    @Method("**changes")
    static PyCode replace(PyCode self, PyDict changes) {
        PyCode copy = copy(self);
        for (DictCursor change = changes.cursor(); change.advance(); ) {
            String field = change.key.toString();
            switch (field) {
                case "co_name" -> copy.name = text(field, change.value);
                case "co_qualname" -> copy.qualifiedName = text(field, change.value);
                case "co_filename" -> copy.fileName = text(field, change.value);
                case "co_firstlineno" -> copy.firstLine = positive(field, change.value);
                case "co_flags" -> setFlags(copy, positive(field, change.value));
                case "co_varnames", "co_freevars" -> rename(copy, field, change.value);
                default -> requireUnchanged(self, field, change.value);
            }
        }
        return copy;
    }

    @Method("**changes")
    static PyCode __replace__(PyCode self, PyDict changes) {
        return replace(self, changes);
    }

    private static PyCode copy(PyCode original) {
        PyCode copy = new PyCode(original.info);
        copy.flags = original.flags;
        copy.firstLine = original.firstLine;
        copy.name = original.name;
        copy.qualifiedName = original.qualifiedName;
        copy.fileName = original.fileName;
        copy.variableNames = original.variableNames().clone();
        return copy;
    }

    private static PyStr text(String field, Object value) {
        if (value instanceof PyStr text) {
            return text;
        }
        throw Errors.typeError("replace() argument '" + field + "' must be str, not " + Types.name(value));
    }

    private static int positive(String field, Object value) {
        int number = Convert.toInt(value);
        if (number < 0) {
            throw Errors.valueError(field + " must be a positive integer");
        }
        return number;
    }

    private static void setFlags(PyCode copy, int flags) {
        int changed = (flags ^ copy.flags) & FIXED_FLAGS;
        boolean staysResumable = (flags & CodeFlags.RESUMABLE) != 0 && (copy.flags & CodeFlags.RESUMABLE) != 0;
        if ((staysResumable ? changed & ~CodeFlags.RESUMABLE : changed) != 0) {
            throw unchangeable("how the code is called (co_flags)");
        }
        copy.flags = flags;
    }

    private static void rename(PyCode copy, String field, Object value) {
        List<Object> before = Arrays.asList(((PyTuple) Attributes.get(copy, field)).items());
        if (!(value instanceof PyTuple after)) {
            throw Errors.typeError("replace() argument '" + field + "' must be tuple, not " + Types.name(value));
        }
        if (after.size() != before.size()) {
            throw unchangeable("the length of " + field);
        }
        PyStr[] names = copy.variableNames;
        for (int slot = 0; slot < names.length; slot++) {
            if (field.equals("co_freevars") ? copy.info.isFree(slot) : CodeAttributes.isInVarnames(copy.info, slot)) {
                names[slot] =
                        text(field, after.get(before.indexOf(names[slot]))).intern();
            }
        }
    }

    private static void requireUnchanged(PyCode code, String field, Object value) {
        if (!FIXED_FIELDS.contains(field)) {
            throw Errors.typeError("replace() got an unexpected keyword argument '" + field + "'");
        }
        if (!Comparisons.equal(Attributes.get(code, field), value)) {
            throw unchangeable(field);
        }
    }

    private static PyError unchangeable(String what) {
        return Errors.notImplementedError(
                "pyjc cannot change " + what + " of compiled code; change the source or its ast, and compile() that");
    }

    static boolean haveSameClasses(PyCode first, PyCode second) {
        if (first.info.table.main.getClass() == second.info.table.main.getClass()) {
            return true;
        }
        return first.info.table.main.table().equals(second.info.table.main.table())
                && Comparisons.equal(classFiles(first), classFiles(second));
    }

    /** Returns the bytes of each class of the code's module, in the order of their parts. */
    private static PyList classFiles(PyCode code) {
        Class<?> main = code.info.table.main.getClass();
        PyList files = new PyList();
        for (byte[] bytes = ClassFiles.read(main.getClassLoader(), main.getName());
                bytes != null;
                bytes = ClassFiles.read(main.getClassLoader(), main.getName() + "$" + files.size())) {
            files.append(PyBytes.of(bytes));
        }
        return files;
    }

    static PyTuple marshal(PyCode code) {
        PyList files = classFiles(code);
        if (files.size() == 0) {
            throw Errors.valueError("unmarshallable object");
        }
        return PyTuple.of(
                PyStr.of(code.info.table.main.getClass().getName()),
                PyTuple.of(files.toArray()),
                (long) code.info.entry,
                code.fileName,
                code.name,
                code.qualifiedName,
                (long) code.firstLine,
                (long) code.flags);
    }

    static PyCode unmarshal(PyTuple parts) {
        try {
            String className = ((PyStr) parts.get(0)).toString();
            Map<String, byte[]> classes = new HashMap<>();
            for (Object file : ((PyTuple) parts.get(1)).items()) {
                classes.put(classes.isEmpty() ? className : className + '$' + classes.size(), ((PyBytes) file).bytes());
            }
            CodeTable table = PyCode.define(className, classes, (PyStr) parts.get(3)).info.table;
            PyCode code = (PyCode) table.get(Convert.toInt(parts.get(2)));
            code.name = (PyStr) parts.get(4);
            code.qualifiedName = (PyStr) parts.get(5);
            code.firstLine = Convert.toInt(parts.get(6));
            setFlags(code, Convert.toInt(parts.get(7)));
            return code;
        } catch (ClassCastException | IndexOutOfBoundsException | PyError damaged) {
            throw Errors.valueError("bad marshal data (damaged code object, or one of another version of pyjc)");
        }
    }
}
