package dev.pyjc.stdlib.marshal;

/** The bytes that introduce each kind of value. */
final class MarshalTag {
    static final int NULL = '0';
    static final int NONE = 'N';
    static final int FALSE = 'F';
    static final int TRUE = 'T';
    static final int STOP_ITERATION = 'S';
    static final int ELLIPSIS = '.';
    static final int INT = 'i';
    static final int INT64 = 'I';
    static final int LONG = 'l';
    static final int TEXT_FLOAT = 'f';
    static final int FLOAT = 'g';
    static final int TEXT_COMPLEX = 'x';
    static final int COMPLEX = 'y';
    static final int BYTES = 's';
    static final int UNICODE = 'u';
    static final int INTERNED = 't';
    static final int ASCII = 'a';
    static final int ASCII_INTERNED = 'A';
    static final int SHORT_ASCII = 'z';
    static final int SHORT_ASCII_INTERNED = 'Z';
    static final int TUPLE = '(';
    static final int SMALL_TUPLE = ')';
    static final int LIST = '[';
    static final int DICT = '{';
    static final int SET = '<';
    static final int FROZEN_SET = '>';
    static final int SLICE = ':';
    static final int REFERENCE = 'r';
    static final int CPYTHON_CODE = 'c';
    static final int CODE = 'j';

    /** Added to a tag: later references may point to this value. */
    static final int REMEMBER = 0x80;

    static final int DIGIT_BITS = 15;
    static final int MAX_DEPTH = 2000;

    private MarshalTag() {}
}
