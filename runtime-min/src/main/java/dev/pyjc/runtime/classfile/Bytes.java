package dev.pyjc.runtime.classfile;

import java.util.Arrays;

/** A growing part of a class file. */
final class Bytes {
    byte[] array = new byte[512];
    int length;

    void putByte(int value) {
        reserve(1);
        array[length++] = (byte) value;
    }

    void putShort(int value) {
        reserve(2);
        array[length++] = (byte) (value >> 8);
        array[length++] = (byte) value;
    }

    void putInt(int value) {
        putShort(value >> 16);
        putShort(value);
    }

    void put(byte[] bytes, int count) {
        reserve(count);
        System.arraycopy(bytes, 0, array, length, count);
        length += count;
    }

    private void reserve(int more) {
        if (length + more > array.length) {
            array = Arrays.copyOf(array, 2 * (length + more));
        }
    }
}
