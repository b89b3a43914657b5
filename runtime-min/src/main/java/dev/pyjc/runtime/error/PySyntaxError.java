package dev.pyjc.runtime.error;

import dev.pyjc.runtime.bind.Field;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.ops.Iteration;
import dev.pyjc.runtime.text.PyStr;
import java.io.File;
import java.util.Arrays;

/** The source is not valid Python. */
public final class PySyntaxError extends PyBaseException {
    @Field(writable = true)
    public Object msg;

    @Field(writable = true)
    public Object filename;

    @Field(writable = true)
    public Object lineno;

    @Field(writable = true)
    public Object offset;

    @Field(writable = true)
    public Object text;

    @Field(value = "end_lineno", writable = true)
    public Object endLineno;

    @Field(value = "end_offset", writable = true)
    public Object endOffset;

    @Field(value = "print_file_and_line", writable = true)
    Object printFileAndLine;

    /** The line, column and source from which the traceback module looks for misspelt keywords. */
    @Field(value = "_metadata", writable = true)
    public Object metadata;

    PySyntaxError(PyType type, PyTuple args) {
        super(type, args);
    }

    @Method(value = "*args, **kwargs", name = "__init__")
    void initialize(Object[] arguments, PyDict kwargs) {
        __init__(arguments, kwargs);
        if (arguments.length >= 1) {
            msg = arguments[0];
        }
        if (arguments.length == 2) {
            setLocation(Iteration.toArray(arguments[1]));
        }
    }

    private void setLocation(Object[] details) {
        if (details.length < 4 || details.length > 7) {
            String bound = details.length < 4 ? "least 4" : "most 7";
            throw Errors.typeError("function takes at " + bound + " arguments (" + details.length + " given)");
        }
        Object[] padded = Arrays.copyOf(details, 7);
        filename = padded[0];
        lineno = padded[1];
        offset = padded[2];
        text = padded[3];
        endLineno = padded[4];
        endOffset = padded[5];
        metadata = padded[6];
        if (details.length == 5) {
            throw Errors.typeError("end_offset must be provided when end_lineno is provided");
        }
    }

    @Method(name = "__str__")
    Object describe() {
        PyStr message = Convert.str(Py.noneIfNull(msg));
        String file = filename instanceof PyStr path ? path.toString() : null;
        if (file != null) {
            file = file.substring(file.lastIndexOf(File.separatorChar) + 1);
        }
        String line = lineno instanceof Number ? "line " + (lineno instanceof Long ? lineno : "-1") : null;
        if (lineno instanceof Double) {
            line = null;
        }
        if (file == null && line == null) {
            return message;
        }
        String place = file == null ? line : line == null ? file : file + ", " + line;
        return message.concat(PyStr.of(" (" + place + ")"));
    }
}
