package dev.pyjc.runtime.error;

import dev.pyjc.runtime.object.PyType;
import java.util.ArrayList;
import java.util.List;

/** The built-in exception types, under their Python names. */
public final class Exc {
    private static final List<PyType> BUILT_IN = new ArrayList<>(72);

    public static final PyType BaseException = PyBaseException.TYPE;
    public static final PyType BaseExceptionGroup = builtin(
            "BaseExceptionGroup",
            BaseException,
            PyExceptionGroup.class,
            "Several unrelated exceptions, raised together.");
    public static final PyType Exception =
            builtin("Exception", BaseException, null, "Common base class for all non-exit exceptions.");
    public static final PyType GeneratorExit =
            builtin("GeneratorExit", BaseException, null, "Asks a generator or coroutine to finish.");
    public static final PyType KeyboardInterrupt =
            builtin("KeyboardInterrupt", BaseException, null, "The user interrupted the program.");
    public static final PyType SystemExit =
            builtin("SystemExit", BaseException, PySystemExit.class, "Asks the interpreter to exit.");
    public static final PyType ArithmeticError =
            builtin("ArithmeticError", Exception, null, "Base class for failed calculations.");
    public static final PyType FloatingPointError =
            builtin("FloatingPointError", ArithmeticError, null, "A floating-point operation failed.");
    public static final PyType OverflowError =
            builtin("OverflowError", ArithmeticError, null, "A result is too large to be represented.");
    public static final PyType ZeroDivisionError =
            builtin("ZeroDivisionError", ArithmeticError, null, "The divisor was zero.");
    public static final PyType AssertionError =
            builtin("AssertionError", Exception, null, "An assert statement failed.");
    public static final PyType AttributeError = builtin(
            "AttributeError", Exception, PyAttributeError.class, "An attribute was not found or could not be set.");
    public static final PyType BufferError =
            builtin("BufferError", Exception, null, "A buffer cannot be used in this way.");
    public static final PyType EOFError = builtin("EOFError", Exception, null, "The input ended too early.");
    public static final PyType ImportError =
            builtin("ImportError", Exception, PyImportError.class, "A module, or a name in it, could not be imported.");
    public static final PyType ModuleNotFoundError =
            builtin("ModuleNotFoundError", ImportError, null, "A module was not found.");
    public static final PyType LookupError =
            builtin("LookupError", Exception, null, "Base class for keys and indexes that are not there.");
    public static final PyType IndexError = builtin("IndexError", LookupError, null, "An index is out of range.");
    public static final PyType KeyError =
            builtin("KeyError", LookupError, KeyErrorMethods.class, "A mapping has no such key.");
    public static final PyType MemoryError = builtin("MemoryError", Exception, null, "There is not enough memory.");
    public static final PyType NameError = builtin("NameError", Exception, PyNameError.class, "A name is not defined.");
    public static final PyType UnboundLocalError =
            builtin("UnboundLocalError", NameError, null, "A local variable was read before it had a value.");
    public static final PyType OSError =
            builtin("OSError", Exception, PyOsError.class, "The operating system reported a failure.");
    public static final PyType BlockingIOError =
            builtin("BlockingIOError", OSError, null, "The operation would have blocked.");
    public static final PyType ChildProcessError =
            builtin("ChildProcessError", OSError, null, "An operation on a child process failed.");
    public static final PyType ConnectionError =
            builtin("ConnectionError", OSError, null, "Base class for failed connections.");
    public static final PyType BrokenPipeError =
            builtin("BrokenPipeError", ConnectionError, null, "The other end is closed for reading.");
    public static final PyType ConnectionAbortedError =
            builtin("ConnectionAbortedError", ConnectionError, null, "The connection was aborted.");
    public static final PyType ConnectionRefusedError =
            builtin("ConnectionRefusedError", ConnectionError, null, "The peer refused the connection.");
    public static final PyType ConnectionResetError =
            builtin("ConnectionResetError", ConnectionError, null, "The peer reset the connection.");
    public static final PyType FileExistsError = builtin("FileExistsError", OSError, null, "The file already exists.");
    public static final PyType FileNotFoundError =
            builtin("FileNotFoundError", OSError, null, "The file does not exist.");
    public static final PyType InterruptedError =
            builtin("InterruptedError", OSError, null, "A signal interrupted the operation.");
    public static final PyType IsADirectoryError =
            builtin("IsADirectoryError", OSError, null, "The operation needs a file but got a directory.");
    public static final PyType NotADirectoryError =
            builtin("NotADirectoryError", OSError, null, "The operation needs a directory.");
    public static final PyType PermissionError =
            builtin("PermissionError", OSError, null, "The operation is not permitted.");
    public static final PyType ProcessLookupError =
            builtin("ProcessLookupError", OSError, null, "The process does not exist.");
    public static final PyType TimeoutError = builtin("TimeoutError", OSError, null, "The time limit has passed.");
    public static final PyType ReferenceError =
            builtin("ReferenceError", Exception, null, "The object behind a weak proxy is gone.");
    public static final PyType RuntimeError =
            builtin("RuntimeError", Exception, null, "An error that fits no other class.");
    public static final PyType NotImplementedError =
            builtin("NotImplementedError", RuntimeError, null, "The operation is not implemented.");
    public static final PyType PythonFinalizationError = builtin(
            "PythonFinalizationError",
            RuntimeError,
            null,
            "The operation is not possible while the interpreter shuts down.");
    public static final PyType RecursionError =
            builtin("RecursionError", RuntimeError, null, "Calls are nested too deeply.");
    public static final PyType StopAsyncIteration =
            builtin("StopAsyncIteration", Exception, null, "An asynchronous iterator has no more items.");
    public static final PyType StopIteration =
            builtin("StopIteration", Exception, PyStopIteration.class, "An iterator has no more items.");
    public static final PyType SyntaxError =
            builtin("SyntaxError", Exception, PySyntaxError.class, "The source is not valid Python.");
    public static final PyType IndentationError =
            builtin("IndentationError", SyntaxError, null, "The source is indented wrongly.");
    public static final PyType TabError =
            builtin("TabError", IndentationError, null, "The indentation mixes tabs and spaces ambiguously.");
    public static final PyType IncompleteInputError =
            builtin("_IncompleteInputError", SyntaxError, null, "The source is valid so far, but not finished.");
    public static final PyType SystemError = builtin("SystemError", Exception, null, "A fault in pyjc itself.");
    public static final PyType TypeError = builtin("TypeError", Exception, null, "A value has the wrong type.");
    public static final PyType ValueError =
            builtin("ValueError", Exception, null, "A value has the right type but is not acceptable.");
    public static final PyType UnicodeError =
            builtin("UnicodeError", ValueError, null, "Base class for failed text conversions.");
    public static final PyType UnicodeDecodeError =
            builtin("UnicodeDecodeError", UnicodeError, PyUnicodeError.class, "Bytes could not be decoded.");
    public static final PyType UnicodeEncodeError =
            builtin("UnicodeEncodeError", UnicodeError, PyUnicodeError.class, "Text could not be encoded.");
    public static final PyType UnicodeTranslateError =
            builtin("UnicodeTranslateError", UnicodeError, PyUnicodeError.class, "Text could not be translated.");
    public static final PyType Warning = builtin("Warning", Exception, null, "Base class for warning categories.");
    public static final PyType BytesWarning =
            builtin("BytesWarning", Warning, null, "Warns of bytes being mixed with text.");
    public static final PyType DeprecationWarning =
            builtin("DeprecationWarning", Warning, null, "Warns developers of a deprecated feature.");
    public static final PyType EncodingWarning =
            builtin("EncodingWarning", Warning, null, "Warns of reliance on the default encoding.");
    public static final PyType FutureWarning =
            builtin("FutureWarning", Warning, null, "Warns users of behaviour that will change.");
    public static final PyType ImportWarning =
            builtin("ImportWarning", Warning, null, "Warns of a likely mistake in importing.");
    public static final PyType PendingDeprecationWarning =
            builtin("PendingDeprecationWarning", Warning, null, "Warns of a feature that will be deprecated.");
    public static final PyType ResourceWarning =
            builtin("ResourceWarning", Warning, null, "Warns of a resource that was not released.");
    public static final PyType RuntimeWarning =
            builtin("RuntimeWarning", Warning, null, "Warns of doubtful behaviour at run time.");
    public static final PyType SyntaxWarning = builtin("SyntaxWarning", Warning, null, "Warns of doubtful syntax.");
    public static final PyType UnicodeWarning =
            builtin("UnicodeWarning", Warning, null, "Warns of a problem with text conversion.");
    public static final PyType UserWarning = builtin("UserWarning", Warning, null, "The default category of warnings.");
    public static final PyType ExceptionGroup = builtin(
                    "ExceptionGroup",
                    BaseExceptionGroup,
                    null,
                    "Several unrelated non-exit exceptions, raised together.")
            .base(BaseExceptionGroup, Exception)
            .weakReferable();

    private Exc() {}

    /** Declares an exception type of a native module, such as {@code struct.error}. */
    public static PyType define(String dottedName, PyType base, PyType... otherBases) {
        return PyType.builtin(dottedName, null)
                .base(base, otherBases)
                .subclassable()
                .weakReferable();
    }

    /** The types that belong in the {@code builtins} module. */
    public static List<PyType> all() {
        List<PyType> types = new ArrayList<>(BUILT_IN);
        types.add(0, BaseException);
        return types;
    }

    private static PyType builtin(String name, PyType base, Class<?> holder, String doc) {
        PyType type = PyType.builtin(name, holder).base(base).subclassable().doc(doc);
        BUILT_IN.add(type);
        return type;
    }
}
