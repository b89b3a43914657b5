package dev.pyjc.runtime.codec;

import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.Exc;
import dev.pyjc.runtime.imports.Imports;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.system.Interpreter;
import dev.pyjc.runtime.text.PyStr;
import dev.pyjc.runtime.unicode.UnicodeData;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;

/** The search functions, the codecs they have found, and the error handlers of one interpreter. */
public final class CodecRegistry {
    private final List<Object> searchPath = new CopyOnWriteArrayList<>();
    private final Map<String, PyTuple> cache = new ConcurrentHashMap<>();
    private final Map<String, Object> handlers = new ConcurrentHashMap<>();
    private final PyDict standardHandlers = ErrorHandlers.byName();
    private volatile boolean encodingsImported;

    public static CodecRegistry current() {
        return Interpreter.current().state(CodecRegistry.class);
    }

    /** Adds a search function, after that of {@code encodings}. */
    public void register(Object search) {
        if (!Calls.isCallable(search)) {
            throw Errors.typeError("argument must be callable");
        }
        importEncodings();
        searchPath.add(search);
    }

    /** Removes a search function, if it is registered, and forgets every codec found so far. */
    public void unregister(Object search) {
        if (searchPath.removeIf(registered -> registered == search)) {
            cache.clear();
        }
    }

    /** The {@code CodecInfo} of an encoding. */
    public PyTuple lookup(String encoding) {
        String name = normalize(encoding);
        PyTuple cached = cache.get(name);
        if (cached != null) {
            return cached;
        }
        importEncodings();
        if (searchPath.isEmpty()) {
            throw Errors.of(Exc.LookupError, "no codec search functions registered: can't find encoding");
        }
        for (Object search : searchPath) {
            Object found = Calls.call(search, PyStr.of(name));
            if (found instanceof PyTuple info && info.size() == 4) {
                cache.put(name, info);
                return info;
            } else if (found != Py.NONE) {
                throw Errors.typeError("codec search functions must return 4-tuples");
            }
        }
        throw Errors.of(Exc.LookupError, "unknown encoding: " + encoding);
    }

    public void registerHandler(String name, Object handler) {
        if (!Calls.isCallable(handler)) {
            throw Errors.typeError("handler must be callable");
        }
        handlers.put(name, handler);
    }

    /** Removes an error handler and tells whether there was one. */
    public boolean unregisterHandler(String name) {
        if (standardHandlers.getString(name) != null) {
            throw Errors.valueError("cannot un-register built-in error handler '" + name + "'");
        }
        return handlers.remove(name) != null;
    }

    public Object handler(String name) {
        Object handler = handlers.getOrDefault(name, standardHandlers.getString(name));
        if (handler == null) {
            throw Errors.of(Exc.LookupError, "unknown error handler name '" + name + "'");
        }
        return handler;
    }

    /** Passes a {@code UnicodeError} to the named handler and returns its answer. */
    Object handle(String name, Object exception) {
        if (name.equals("strict")) {
            throw Errors.raise(exception);
        }
        return Calls.call(handler(name), exception);
    }

    /** While {@code encodings} is being imported, the nested import that its own registration makes does nothing. */
    private void importEncodings() {
        if (!encodingsImported) {
            Imports.module("encodings");
            encodingsImported = true;
        }
    }

    /** Lower case, with each inner run of anything but ASCII letters, digits and dots turned into one underscore. */
    static String normalize(String encoding) {
        StringBuilder name = new StringBuilder(encoding.length());
        boolean separated = false;
        for (int i = 0; i < encoding.length(); i++) {
            char c = encoding.charAt(i);
            if (c < 0x80 && (UnicodeData.isAlnum(c) || c == '.')) {
                if (separated && name.length() > 0) {
                    name.append('_');
                }
                name.append((char) UnicodeData.toLower(c));
                separated = false;
            } else {
                separated = true;
            }
        }
        return name.toString();
    }
}
