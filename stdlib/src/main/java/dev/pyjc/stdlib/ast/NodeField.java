package dev.pyjc.stdlib.ast;

import dev.pyjc.runtime.text.PyStr;

/** A field of a node: its name, and its type without the marks for a list or an optional value. */
record NodeField(PyStr name, String type, boolean isList, boolean isOptional) {
    /** Reads a declaration such as {@code expr* elts}. */
    static NodeField parse(String declaration) {
        int space = declaration.lastIndexOf(' ');
        String marked = declaration.substring(0, space).trim();
        boolean isList = marked.endsWith("*");
        boolean isOptional = marked.indexOf('?') >= 0;
        String type = marked.substring(0, marked.length() - (isList ? 1 : 0) - (isOptional ? 1 : 0));
        return new NodeField(PyStr.intern(declaration.substring(space + 1)), type, isList, isOptional);
    }
}
