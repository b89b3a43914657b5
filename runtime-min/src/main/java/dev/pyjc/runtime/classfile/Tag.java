package dev.pyjc.runtime.classfile;

/** The kinds of entries in a constant pool. */
final class Tag {
    static final int TEXT = 1;
    static final int INTEGER = 3;
    static final int LONG = 5;
    static final int DOUBLE = 6;
    static final int CLASS = 7;
    static final int STRING = 8;
    static final int FIELD = 9;
    static final int METHOD = 10;
    static final int NAME_AND_TYPE = 12;

    private Tag() {}
}
