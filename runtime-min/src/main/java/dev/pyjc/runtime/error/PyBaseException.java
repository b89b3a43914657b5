package dev.pyjc.runtime.error;

import dev.pyjc.runtime.bind.Constructor;
import dev.pyjc.runtime.bind.Getter;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.bind.Setter;
import dev.pyjc.runtime.code.PyTraceback;
import dev.pyjc.runtime.collection.DictCursor;
import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.collection.PyList;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.object.InstanceStorage;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyObject;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.ops.Attributes;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.ops.Iteration;
import dev.pyjc.runtime.text.PyStr;
import dev.pyjc.runtime.text.StrBuilder;

/** Common base class for all exceptions */
public class PyBaseException extends PyObject {
    public static final PyType TYPE = PyType.builtin("BaseException", PyBaseException.class)
            .subclassable()
            .withDict();

    public PyTuple args;
    public PyTraceback traceback;
    public PyBaseException context;
    public PyBaseException cause;
    public boolean suppressContext;

    public PyBaseException(PyType type, PyTuple args) {
        super(type);
        this.args = args;
    }

    @Constructor("*args, **kwargs")
    static Object create(PyType cls, Object[] args, PyDict kwargs) {
        PyTuple arguments = PyTuple.of(args);
        Class<?> layout = cls.layout();
        if (layout == PyBaseException.class) {
            return new PyBaseException(cls, arguments);
        } else if (layout == PyStopIteration.class) {
            return new PyStopIteration(cls, arguments);
        } else if (layout == PyAttributeError.class) {
            return new PyAttributeError(cls, arguments);
        } else if (layout == PyImportError.class) {
            return new PyImportError(cls, arguments);
        } else if (layout == PyNameError.class) {
            return new PyNameError(cls, arguments);
        } else if (layout == PySystemExit.class) {
            return new PySystemExit(cls, arguments);
        } else if (layout == PySyntaxError.class) {
            return new PySyntaxError(cls, arguments);
        } else if (layout == PyUnicodeError.class) {
            return new PyUnicodeError(cls, arguments);
        }
        throw Errors.typeError("BaseException.__new__(" + cls.fullName() + ") is not safe, use "
                + cls.builtinBase().fullName() + ".__new__()");
    }

    @Method("*args, **kwargs")
    final void __init__(Object[] arguments, PyDict kwargs) {
        rejectKeywords(type(), kwargs);
        args = PyTuple.of(arguments);
    }

    static void rejectKeywords(PyType type, PyDict kwargs) {
        if (kwargs != null && kwargs.size() > 0) {
            throw Errors.typeError(type.fullName() + "() takes no keyword arguments");
        }
    }

    /** Makes the other exception this one's context, and breaks the cycle that this might close. */
    public final void chain(PyBaseException handled) {
        if (handled == this) {
            return;
        }
        // The chain may already loop without passing this exception; the slow cursor notices that.
        PyBaseException slow = handled;
        boolean moveSlow = false;
        for (PyBaseException link = handled; link != null; moveSlow = !moveSlow) {
            if (link.context == this) {
                link.context = null;
                break;
            }
            link = link.context;
            if (link == slow || slow == null) {
                break;
            }
            slow = moveSlow ? slow.context : slow;
        }
        context = handled;
    }

    @Method
    final Object __str__() {
        PyTuple current = args;
        return current.size() == 0 ? PyStr.EMPTY : Convert.str(current.size() == 1 ? current.get(0) : current);
    }

    @Method
    final Object __repr__() {
        PyTuple current = args;
        StrBuilder text = new StrBuilder();
        text.append(type().name());
        if (current.size() == 1) {
            text.append('(');
            text.append(Convert.repr(current.get(0)));
            text.append(')');
        } else {
            text.append(Convert.repr(current));
        }
        return text.build();
    }

    @Method
    final Object __reduce__() {
        return reduction(args, InstanceStorage.snapshot(this));
    }

    /** The result of {@code __reduce__}, which has no state if that would be empty. */
    final PyTuple reduction(PyTuple arguments, PyDict state) {
        return state.size() == 0 ? PyTuple.of(type(), arguments) : PyTuple.of(type(), arguments, state);
    }

    @Method
    final void __setstate__(Object state) {
        if (state == Py.NONE) {
            return;
        }
        if (!(state instanceof PyDict attributes)) {
            throw Errors.typeError("state is not a dictionary");
        }
        for (DictCursor cursor = attributes.copy().cursor(); cursor.advance(); ) {
            if (!(cursor.key instanceof PyStr name)) {
                throw Errors.typeError("attribute name must be string, not '" + Types.name(cursor.key) + "'");
            }
            Attributes.set(this, name, cursor.value);
        }
    }

    /** Set the traceback, and return the exception. */
    @Method
    final Object with_traceback(Object tb) {
        setTraceback(tb);
        return this;
    }

    /** Add a note, which tracebacks show below the message. */
    @Method
    final void add_note(Object note) {
        if (!(note instanceof PyStr)) {
            throw Errors.typeError(
                    "add_note() argument must be str, not " + (note == Py.NONE ? "None" : Types.name(note)));
        }
        Object notes = Attributes.find(this, "__notes__");
        if (notes == null) {
            notes = new PyList();
            Attributes.set(this, "__notes__", notes);
        }
        if (!(notes instanceof PyList list)) {
            throw Errors.typeError("Cannot add note: __notes__ is not a list");
        }
        list.append(note);
    }

    @Getter("args")
    final Object getArgs() {
        return args;
    }

    @Setter(value = "args", deletable = true)
    final void setArgs(Object value) {
        args = Iteration.toTuple(present(value, "args"));
    }

    @Getter("__traceback__")
    final Object getTraceback() {
        return traceback;
    }

    @Setter(value = "__traceback__", deletable = true)
    final void setTraceback(Object value) {
        if (present(value, "__traceback__") != Py.NONE && !(value instanceof PyTraceback)) {
            throw Errors.typeError("__traceback__ must be a traceback or None");
        }
        traceback = (PyTraceback) Py.nullIfNone(value);
    }

    @Getter("__context__")
    final Object getContext() {
        return context;
    }

    @Setter(value = "__context__", deletable = true)
    final void setContext(Object value) {
        context = exceptionOrNone(present(value, "__context__"), "context");
    }

    @Getter("__cause__")
    final Object getCause() {
        return cause;
    }

    @Setter(value = "__cause__", deletable = true)
    final void setCause(Object value) {
        cause = exceptionOrNone(present(value, "__cause__"), "cause");
        suppressContext = true;
    }

    @Getter("__suppress_context__")
    final boolean getSuppressContext() {
        return suppressContext;
    }

    @Setter(value = "__suppress_context__", deletable = true)
    final void setSuppressContext(Object value) {
        if (!(value instanceof Boolean flag)) {
            throw Errors.typeError(
                    value == null ? "can't delete numeric/char attribute" : "attribute value type must be bool");
        }
        suppressContext = flag;
    }

    private static Object present(Object value, String attribute) {
        if (value == null) {
            throw Errors.typeError(attribute + " may not be deleted");
        }
        return value;
    }

    private static PyBaseException exceptionOrNone(Object value, String role) {
        if (value != Py.NONE && !(value instanceof PyBaseException)) {
            throw Errors.typeError("exception " + role + " must be None or derive from BaseException");
        }
        return (PyBaseException) Py.nullIfNone(value);
    }
}
