package dev.pyjc.runtime.builtins;

import dev.pyjc.runtime.bind.Export;
import dev.pyjc.runtime.bytes.Buffers;
import dev.pyjc.runtime.bytes.PyByteArray;
import dev.pyjc.runtime.bytes.PyBytes;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.ops.Attributes;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.ops.Hashing;
import dev.pyjc.runtime.ops.Identity;
import dev.pyjc.runtime.ops.Items;
import dev.pyjc.runtime.text.PyStr;
import dev.pyjc.runtime.text.StrRepr;
import dev.pyjc.runtime.type.InstanceChecks;

/** The built-in functions that ask something of any object. */
final class ObjectBuiltins {
    private ObjectBuiltins() {}

    /** Return repr(obj) with every character beyond ASCII escaped. */
    @Export("obj, /")
    static PyStr ascii(Object value) {
        return StrRepr.ascii(value);
    }

    /** Return whether the object can be called. */
    @Export("obj, /")
    static boolean callable(Object value) {
        return Calls.isCallable(value);
    }

    /** Return the string of one character that has this code point. */
    @Export("i, /")
    static PyStr chr(Object number) {
        int codePoint = Convert.toClampedInt(number);
        if (!Character.isValidCodePoint(codePoint)) {
            throw Errors.valueError("chr() arg not in range(0x110000)");
        }
        return PyStr.ofCodePoint(codePoint);
    }

    /** Return the code point of a string of one character, or the value of a single byte. */
    @Export("character, /")
    static long ord(Object character) {
        if (character instanceof PyStr text) {
            checkSingle(text.length());
            return text.codePointAt(0);
        }
        if (!(character instanceof PyBytes || character instanceof PyByteArray)) {
            throw Errors.typeError("ord() expected string of length 1, but " + Types.name(character) + " found");
        }
        byte[] bytes = Buffers.bytes(character);
        checkSingle(bytes.length);
        return bytes[0] & 0xff;
    }

    private static void checkSingle(int length) {
        if (length != 1) {
            throw Errors.typeError("ord() expected a character, but string of length " + length + " found");
        }
    }

    /** Return type(value).__format__(value, format_spec). */
    @Export("value, format_spec='', /")
    static Object format(Object value, PyStr spec) {
        return Convert.format(value, spec);
    }

    /** Return the named attribute, or default, if given, when there is none. */
    @Export("object, name, default=?, /")
    static Object getattr(Object target, Object name, Object fallback) {
        if (fallback == null) {
            return Attributes.get(target, Attributes.name(name));
        }
        Object value = Attributes.find(target, Attributes.name(name));
        return value == null ? fallback : value;
    }

    /** Return whether reading the named attribute succeeds without an AttributeError. */
    @Export("obj, name, /")
    static boolean hasattr(Object target, Object name) {
        return Attributes.find(target, Attributes.name(name)) != null;
    }

    /** Set the named attribute. */
    @Export("obj, name, value, /")
    static void setattr(Object target, Object name, Object value) {
        Attributes.set(target, Attributes.name(name), value);
    }

    /** Delete the named attribute. */
    @Export("obj, name, /")
    static void delattr(Object target, Object name) {
        Attributes.delete(target, Attributes.name(name));
    }

    /** Return the hash of the object. Objects that are equal have the same hash. */
    @Export("obj, /")
    static long hash(Object value) {
        return Hashing.hash(value);
    }

    /** Return an integer that no other living object shares. */
    @Export("obj, /")
    static Object id(Object value) {
        return Identity.id(value);
    }

    /** Return whether the object is an instance of the class, or of any class in a tuple or union. */
    @Export("obj, class_or_tuple, /")
    static boolean isinstance(Object value, Object classes) {
        return InstanceChecks.isInstance(value, classes);
    }

    /** Return whether cls derives from the class, or from any class in a tuple or union. */
    @Export("cls, class_or_tuple, /")
    static boolean issubclass(Object derived, Object classes) {
        return InstanceChecks.isSubclass(derived, classes);
    }

    /** Return the number of items in a container. */
    @Export("obj, /")
    static long len(Object container) {
        return Items.longLength(container);
    }

    /** Return the text that represents the object to a programmer. */
    @Export("obj, /")
    static PyStr repr(Object value) {
        return Convert.repr(value);
    }
}
