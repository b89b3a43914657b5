package dev.pyjc.stdlib.regex;

import dev.pyjc.runtime.bytes.Buffers;
import dev.pyjc.runtime.bytes.PyBytes;
import dev.pyjc.runtime.collection.PyList;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.imports.Imports;
import dev.pyjc.runtime.number.Ints;
import dev.pyjc.runtime.object.PyObject;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.ops.Attributes;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.text.PyStr;

/** A parsed replacement: literal texts with group numbers between them. */
final class ReTemplate extends PyObject {
    static final PyType TYPE = PyType.builtin("_sre.SRE_Template", ReTemplate.class);

    private final Object[] literals;
    private final int[] groups;

    ReTemplate(PyList items) {
        super(TYPE);
        Object[] parts = items.toArray();
        if (parts.length % 2 == 0) {
            throw Errors.typeError("invalid template");
        }
        groups = new int[parts.length / 2];
        literals = new Object[groups.length + 1];
        for (int i = 0; i < parts.length; i++) {
            if (i % 2 == 0) {
                literals[i / 2] = parts[i];
            } else if (Ints.unwrap(parts[i]) == null) {
                throw Errors.typeError("an integer is required");
            } else if (Ints.unwrap(parts[i]) instanceof Long group && group >= 0) {
                groups[i / 2] = (int) Math.min(group, Integer.MAX_VALUE);
            } else {
                throw Errors.typeError("invalid template");
            }
        }
    }

    /** Parses a replacement through the cache in {@code re}, which needs a hashable key. */
    static ReTemplate compile(RePattern pattern, Object replacement) {
        Object key = replacement;
        if (replacement instanceof PyStr text) {
            key = text.substring(0, text.length());
        } else if (Types.of(replacement) != PyBytes.TYPE && Buffers.supports(replacement)) {
            key = PyBytes.of(Buffers.read(replacement).toBytes());
        }
        Object compiled = Calls.call(Attributes.get(Imports.module("re"), "_compile_template"), pattern, key);
        if (compiled instanceof ReTemplate template) {
            return template;
        }
        throw Errors.runtimeError("the result of compiling a replacement string is " + Types.name(compiled));
    }

    void expand(Object string, int[] spans, int groupCount, RegexOutput output) {
        output.add(literals[0]);
        for (int i = 0; i < groups.length; i++) {
            int group = groups[i];
            if (group > groupCount) {
                throw Errors.indexError("no such group");
            }
            if (spans[2 * group] >= 0) {
                output.addSlice(string, spans[2 * group], spans[2 * group + 1]);
            }
            output.add(literals[i + 1]);
        }
    }
}
