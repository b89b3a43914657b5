package dev.pyjc.stdlib.binary;

import dev.pyjc.runtime.bind.Export;
import dev.pyjc.runtime.bind.Init;
import dev.pyjc.runtime.bind.NativeModule;
import dev.pyjc.runtime.bytes.Buffer;
import dev.pyjc.runtime.bytes.PyBytes;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.object.PyModule;
import dev.pyjc.runtime.text.PyStr;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Conversion between Python values and C structures held in bytes; use it through the struct module. */
@NativeModule("_struct")
final class StructModule {
    private static final int MAX_CACHED = 100;

    private final Map<Object, StructFormat> cache = new ConcurrentHashMap<>();

    @Init
    static void init(PyModule module) {
        module.add("Struct", PyStruct.TYPE);
        module.add("error", StructFormat.ERROR);
    }

    /** The size in bytes of the structure that a format describes. */
    @Export
    long calcsize(Object format) {
        return compile(format).size;
    }

    /** The bytes of the values, packed as the format says. */
    @Export("format, /, *values")
    byte[] pack(Object format, Object[] values) {
        return compile(format).pack(values);
    }

    /** Packs the values into a writable buffer, starting at an offset. */
    @Export(value = "format, /, *args", name = "pack_into")
    void packInto(Object format, Object[] args) {
        compile(format).packInto(args);
    }

    /** The tuple of values in a buffer of exactly the format's size. */
    @Export
    PyTuple unpack(Object format, Buffer buffer) {
        return compile(format).unpack(buffer);
    }

    /** The tuple of values that start at an offset of a buffer. */
    @Export(value = "format, /, buffer, offset=0", name = "unpack_from")
    PyTuple unpackFrom(Object format, Buffer buffer, long offset) {
        return compile(format).unpackFrom(buffer, offset);
    }

    /** An iterator over the tuples of values that follow one another in a buffer. */
    @Export(name = "iter_unpack")
    Object iterUnpack(Object format, Object buffer) {
        return new UnpackIterator(compile(format), buffer);
    }

    /** Forgets the formats that have been compiled. */
    @Export(name = "_clearcache")
    void clearCache() {
        cache.clear();
    }

    private StructFormat compile(Object format) {
        StructFormat compiled = format instanceof PyStr || format instanceof PyBytes ? cache.get(format) : null;
        if (compiled == null) {
            compiled = StructFormat.compile(format);
            if (cache.size() >= MAX_CACHED) {
                cache.clear();
            }
            cache.put(format, compiled);
        }
        return compiled;
    }
}
