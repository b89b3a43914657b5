package dev.pyjc.stdlib.context;

/** Marks that a context variable had no value. */
final class MissingValue extends PyObject {
    static final PyType TYPE = PyType.builtin("Token.MISSING", MissingValue.class);
    static final MissingValue INSTANCE = new MissingValue();

    private MissingValue() {
        super(TYPE);
    }

    @Method
    String __repr__() {
        return "<Token.MISSING>";
    }
}
