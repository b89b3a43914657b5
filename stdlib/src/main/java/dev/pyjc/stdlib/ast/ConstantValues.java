package dev.pyjc.stdlib.ast;

import dev.pyjc.parser.ast.CodePointString;
import dev.pyjc.parser.ast.ComplexValue;
import dev.pyjc.parser.ast.FrozenSetValue;
import dev.pyjc.parser.ast.Singleton;
import dev.pyjc.parser.ast.TupleValue;
import dev.pyjc.runtime.bytes.Buffers;
import dev.pyjc.runtime.bytes.PyBytes;
import dev.pyjc.runtime.collection.PyFrozenSet;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.number.PyComplex;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyObject;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.ops.Iteration;
import dev.pyjc.runtime.text.PyStr;
import java.util.List;
import java.util.stream.Stream;

/** Converts between the parser's constants and Python's values. */
final class ConstantValues {
    private ConstantValues() {}

    static Object toPython(Object constant) {
        if (constant instanceof String text) {
            return PyStr.of(text);
        } else if (constant instanceof CodePointString text) {
            int[] codePoints = text.codePoints();
            return PyStr.ofCodePoints(codePoints, 0, codePoints.length);
        } else if (constant instanceof Singleton) {
            return constant == Singleton.NONE ? Py.NONE : Py.ELLIPSIS;
        } else if (constant instanceof byte[] bytes) {
            return PyBytes.of(bytes);
        } else if (constant instanceof ComplexValue number) {
            return new PyComplex(number.real(), number.imag());
        } else if (constant instanceof TupleValue tuple) {
            return PyTuple.of(
                    tuple.items().stream().map(ConstantValues::toPython).toArray());
        } else if (constant instanceof FrozenSetValue set) {
            return PyFrozenSet.of(
                    set.items().stream().map(ConstantValues::toPython).toArray());
        }
        return constant;
    }

    static Object fromPython(Object value) {
        PyType type = Types.of(value);
        if (!(value instanceof PyObject)) {
            return value;
        } else if (type == PyStr.TYPE) {
            int[] codePoints = ((PyStr) value).codePoints();
            return CodePointString.constantOf(codePoints, codePoints.length);
        } else if (value == Py.NONE || value == Py.ELLIPSIS) {
            return value == Py.NONE ? Singleton.NONE : Singleton.ELLIPSIS;
        } else if (type == PyBytes.TYPE) {
            return Buffers.copy(value);
        } else if (type == PyComplex.TYPE) {
            return new ComplexValue(((PyComplex) value).real, ((PyComplex) value).imag);
        } else if (type == PyTuple.TYPE || type == PyFrozenSet.TYPE) {
            List<Object> items = Stream.of(Iteration.toArray(value))
                    .map(ConstantValues::fromPython)
                    .toList();
            return type == PyTuple.TYPE ? new TupleValue(items) : new FrozenSetValue(items);
        }
        throw Errors.typeError("got an invalid type in Constant: " + type.displayName());
    }
}
