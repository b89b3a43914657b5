package dev.pyjc.runtime.error;

import dev.pyjc.runtime.bind.Constructor;
import dev.pyjc.runtime.bind.Field;
import dev.pyjc.runtime.bind.Getter;
import dev.pyjc.runtime.bind.Init;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.bind.Setter;
import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.number.Ints;
import dev.pyjc.runtime.object.InstanceStorage;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.object.Slot;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.system.Sys;
import dev.pyjc.runtime.text.PyStr;

/** The operating system reported a failure. */
public class PyOsError extends PyBaseException {
    @Field(writable = true)
    public Object errno;

    @Field(writable = true)
    public Object strerror;

    @Field(writable = true)
    public Object filename;

    @Field(writable = true)
    public Object filename2;

    private Object winerror;
    private long written = -1;

    public PyOsError(PyType type, PyTuple args) {
        super(type, args);
    }

    @Constructor("*args, **kwargs")
    static Object createOsError(PyType cls, Object[] args, PyDict kwargs) {
        if (leavesArgumentsToInit(cls)) {
            return new PyOsError(cls, PyTuple.EMPTY);
        }
        rejectKeywords(cls, kwargs);
        PyType type = cls;
        if (cls == Exc.OSError && isStructured(args) && Ints.unwrap(args[0]) instanceof Long number) {
            type = OsErrors.typeOf(number);
        }
        PyOsError error = new PyOsError(type, PyTuple.EMPTY);
        error.setArguments(args);
        return error;
    }

    /** A subclass with its own {@code __init__} but no {@code __new__} may take quite other arguments. */
    private static boolean leavesArgumentsToInit(PyType type) {
        return type.isHeap()
                && type.slot(Slot.INIT) != Exc.OSError.slot(Slot.INIT)
                && type.slot(Slot.NEW) == Exc.OSError.slot(Slot.NEW);
    }

    private static boolean isStructured(Object[] arguments) {
        return arguments.length >= 2 && arguments.length <= 5;
    }

    @Method(value = "*args, **kwargs", name = "__init__")
    final void initialize(Object[] arguments, PyDict kwargs) {
        if (leavesArgumentsToInit(type())) {
            rejectKeywords(type(), kwargs);
            setArguments(arguments);
        }
    }

    private void setArguments(Object[] arguments) {
        args = PyTuple.of(arguments);
        if (!isStructured(arguments)) {
            return;
        }
        errno = arguments[0];
        strerror = arguments[1];
        winerror = arguments.length > 3 ? arguments[3] : null;
        Object third = arguments.length > 2 ? arguments[2] : Py.NONE;
        if (type() == Exc.BlockingIOError && (Convert.hasIndex(third) || third instanceof Double)) {
            written = Convert.toLong(third);
        } else if (third != Py.NONE) {
            filename = third;
            filename2 = arguments.length == 5 ? Py.nullIfNone(arguments[4]) : null;
            args = PyTuple.of(errno, strerror);
        }
    }

    @Init
    static void init(PyDict members) {
        if (!Sys.WINDOWS) {
            members.remove(PyStr.intern("winerror"));
        }
    }

    @Getter("winerror")
    final Object getWinerror() {
        return winerror;
    }

    @Setter("winerror")
    final void setWinerror(Object value) {
        winerror = value;
    }

    @Getter("characters_written")
    final long getWritten() {
        if (written == -1) {
            throw Errors.attributeError("characters_written");
        }
        return written;
    }

    @Setter(value = "characters_written", deletable = true)
    final void setWritten(Object value) {
        if (value == null && written == -1) {
            throw Errors.attributeError("characters_written");
        }
        written = value == null ? -1 : Convert.toLong(value);
    }

    @Method(name = "__str__")
    final Object describe() {
        if (filename == null && (errno == null || strerror == null)) {
            return __str__();
        }
        String text = "[Errno " + Convert.str(Py.noneIfNull(errno)) + "] " + Convert.str(Py.noneIfNull(strerror));
        if (filename != null) {
            text += ": " + Convert.repr(filename) + (filename2 == null ? "" : " -> " + Convert.repr(filename2));
        }
        return PyStr.of(text);
    }

    @Method(name = "__reduce__")
    final Object reduce() {
        PyTuple arguments = args;
        if (arguments.size() == 2 && filename != null) {
            arguments = filename2 == null
                    ? PyTuple.of(arguments.get(0), arguments.get(1), filename)
                    : PyTuple.of(arguments.get(0), arguments.get(1), filename, Py.NONE, filename2);
        }
        return reduction(arguments, InstanceStorage.snapshot(this));
    }
}
