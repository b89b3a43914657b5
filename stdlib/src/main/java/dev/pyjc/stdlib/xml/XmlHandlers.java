package dev.pyjc.stdlib.xml;

import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.jit.OutOfLine;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.text.PyStr;
import dev.pyjc.stdlib.support.ByteSink;
import java.nio.charset.StandardCharsets;

/** The Python handlers of a parser, and the options that shape what they are given. */
final class XmlHandlers {
    /** Null, or the dict through which equal names become one string. */
    final PyDict interned;

    boolean orderedAttributes;
    boolean specifiedAttributes;
    boolean namespacePrefixes;
    boolean bufferText;
    int bufferSize = 8192;
    /** False while DefaultHandler is in use, which gets references in place of the text of internal entities. */
    boolean expandEntities = true;

    private final Object[] handlers = new Object[XmlEvent.values().length];
    private final ByteSink pendingText = new ByteSink();
    private Object fallback;

    XmlHandlers(PyDict interned) {
        this.interned = interned;
    }

    XmlHandlers copy() {
        XmlHandlers copy = new XmlHandlers(interned);
        System.arraycopy(handlers, 0, copy.handlers, 0, handlers.length);
        copy.fallback = fallback;
        copy.expandEntities = expandEntities;
        copy.orderedAttributes = orderedAttributes;
        copy.specifiedAttributes = specifiedAttributes;
        copy.namespacePrefixes = namespacePrefixes;
        copy.bufferText = bufferText;
        copy.bufferSize = bufferSize;
        return copy;
    }

    Object get(XmlEvent event) {
        return Py.noneIfNull(handlers[event.ordinal()]);
    }

    void set(XmlEvent event, Object handler) {
        if (event == XmlEvent.CHARACTER_DATA) {
            flushText();
        }
        handlers[event.ordinal()] = handler == Py.NONE ? null : handler;
        if (event == XmlEvent.DEFAULT || event == XmlEvent.DEFAULT_EXPAND) {
            fallback = handlers[event.ordinal()];
            expandEntities = event == XmlEvent.DEFAULT_EXPAND;
        }
    }

    boolean has(XmlEvent event) {
        return handlers[event.ordinal()] != null;
    }

    /** Calls a handler and returns its result, or returns null if there is none. */
    @OutOfLine
    Object call(XmlEvent event, Object... args) {
        if (has(event)) {
            flushText();
        }
        Object handler = handlers[event.ordinal()];
        return handler == null ? null : Calls.apply(handler, args);
    }

    /** Calls a handler, or without one gives the current token to the default handler. */
    void report(XmlEvent event, XmlCursor token, Object... args) {
        if (call(event, args) == null) {
            unhandled(token);
        }
    }

    /** Calls a handler that may stop the parser by returning zero. */
    boolean consult(XmlEvent event, XmlError refusal, Object... args) {
        Object result = call(event, args);
        if (result != null && Convert.toLong(result) == 0) {
            throw refusal.here();
        }
        return result != null;
    }

    void unhandled(XmlCursor token) {
        if (fallback != null) {
            unhandled(token.text(token.start, token.position));
        }
    }

    void unhandled(String text) {
        if (fallback != null) {
            flushText();
            Calls.call(fallback, PyStr.of(text));
        }
    }

    /** Reports UTF-8 character data that the current token stands for. */
    void characters(XmlCursor token, byte[] bytes, int from, int length) {
        if (!has(XmlEvent.CHARACTER_DATA)) {
            unhandled(token);
            return;
        }
        if (length > bufferSize - pendingText.size()) {
            flushText();
        }
        if (bufferText && length <= bufferSize) {
            pendingText.write(bytes, from, length);
        } else {
            call(XmlEvent.CHARACTER_DATA, PyStr.of(new String(bytes, from, length, StandardCharsets.UTF_8)));
        }
    }

    int pendingSize() {
        return pendingText.size();
    }

    void flushText() {
        if (pendingText.size() > 0) {
            String text = new String(pendingText.reserve(0), 0, pendingText.size(), StandardCharsets.UTF_8);
            pendingText.advance(-pendingText.size());
            call(XmlEvent.CHARACTER_DATA, PyStr.of(text));
        }
    }

    /** Converts a name or null. */
    Object name(String name) {
        Object text = text(name);
        return interned == null || name == null ? text : interned.setDefault(text, text);
    }

    static Object text(String text) {
        return text == null ? Py.NONE : PyStr.of(text);
    }
}
