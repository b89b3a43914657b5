package dev.pyjc.stdlib.xml;

import dev.pyjc.runtime.collection.DictCursor;
import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.collection.PyList;
import dev.pyjc.runtime.jit.OutOfLine;
import dev.pyjc.runtime.text.PyStr;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reads the tokens inside the root element: tags, text, references and CDATA sections. */
final class XmlContent {
    private static final byte[] LINE_FEED = {'\n'};

    private record Element(String tag, Object reportedName, List<XmlNamespaces.Shadowed> shadowed) {}

    private final XmlDocument document;
    private final XmlHandlers handlers;
    private final XmlNamespaces namespaces;
    private final XmlDtd dtd;
    private final Deque<Element> open = new ArrayDeque<>();
    private boolean inCdata;
    private boolean rootClosed;

    XmlContent(XmlDocument document) {
        this.document = document;
        this.handlers = document.handlers;
        this.namespaces = document.namespaces;
        this.dtd = document.dtd;
    }

    boolean isRootClosed() {
        return rootClosed;
    }

    /** An entity must close what it has opened. */
    void checkEntityEnd(XmlCursor cursor) {
        if (inCdata) {
            throw XmlError.UNCLOSED_CDATA_SECTION.here();
        }
        if (open.size() != cursor.depth && (cursor.entity != null || document.kind != XmlDocument.Kind.DOCUMENT)) {
            throw XmlError.ASYNC_ENTITY.here();
        }
    }

    void read(XmlCursor cursor) {
        int c = cursor.peek();
        if (c == '\r' || c == '\n') {
            cursor.position += cursor.entity == null && cursor.sees("\r\n") ? 2 : 1;
            boolean literal = c == '\r' && cursor.entity != null;
            handlers.characters(cursor, literal ? new byte[] {'\r'} : LINE_FEED, 0, 1);
        } else if (c == ']' && cursor.sees("]]>")) {
            if (!inCdata) {
                throw XmlError.INVALID_TOKEN.at(cursor.position + 2);
            }
            cursor.expect("]]>");
            inCdata = false;
            handlers.report(XmlEvent.END_CDATA, cursor);
        } else if (inCdata || (c != '<' && c != '&')) {
            readText(cursor);
        } else if (c == '&') {
            readReference(cursor);
        } else if (startsTag(cursor) || !document.readRemark(cursor)) {
            readTag(cursor);
        }
    }

    /** A quick test at a '<', which may say no to a tag. */
    private static boolean startsTag(XmlCursor cursor) {
        int next = cursor.position + 1 < cursor.end ? cursor.bytes[cursor.position + 1] : 0;
        return next == '/' || next >= 'A';
    }

    @OutOfLine
    private void readText(XmlCursor cursor) {
        cursor.next();
        try {
            for (cursor.skipPlain(); cursor.position < cursor.end; cursor.skipPlain()) {
                int c = cursor.peek();
                if (c == '\n'
                        || c == '\r'
                        || (!inCdata && (c == '<' || c == '&'))
                        || (c == ']' && cursor.sees("]]>"))) {
                    break;
                }
                cursor.next();
            }
        } catch (XmlCursor.Incomplete | XmlError.Fault e) {
            // The text so far is good, and the next token will meet the same problem.
        }
        handlers.characters(cursor, cursor.bytes, cursor.start, cursor.position - cursor.start);
    }

    private void readReference(XmlCursor cursor) {
        cursor.next();
        String name = cursor.accept('#') ? null : cursor.reference();
        int character = name == null ? XmlDtd.checkedCharacter(cursor.characterReference()) : XmlDtd.predefined(name);
        if (character >= 0) {
            byte[] bytes = Character.toString(character).getBytes(StandardCharsets.UTF_8);
            handlers.characters(cursor, bytes, 0, bytes.length);
            return;
        }
        XmlDtd.Entity entity = dtd.resolve(name);
        if (entity == null || (entity.text != null && !handlers.expandEntities)) {
            handlers.report(XmlEvent.SKIPPED_ENTITY, cursor, handlers.name(name), 0L);
        } else if (entity.text != null) {
            document.enter(entity, open.size());
        } else if (!document.requestExternal(entity, name)) {
            handlers.unhandled(cursor);
        }
    }

    private void readTag(XmlCursor cursor) {
        cursor.next();
        if (cursor.accept('!')) {
            cursor.expect("[CDATA[");
            inCdata = true;
            handlers.report(XmlEvent.START_CDATA, cursor);
        } else if (cursor.accept('/')) {
            String tag = cursor.name();
            cursor.skipSpace();
            cursor.expect(">");
            if (open.size() == cursor.depth) {
                throw XmlError.ASYNC_ENTITY.here();
            }
            if (!open.element().tag().equals(tag)) {
                throw XmlError.TAG_MISMATCH.at(cursor.start + 2);
            }
            handlers.report(XmlEvent.END_ELEMENT, cursor, open.element().reportedName());
            close();
        } else {
            readStartTag(cursor);
        }
    }

    private void readStartTag(XmlCursor cursor) {
        String tag = namespaces.readName(cursor);
        Map<String, String> attributes = new LinkedHashMap<>();
        while (cursor.skipSpace() && cursor.peek() != '>' && cursor.peek() != '/') {
            int from = cursor.position;
            if (attributes.put(namespaces.readName(cursor), readValue(cursor)) != null) {
                throw XmlError.DUPLICATE_ATTRIBUTE.at(from);
            }
        }
        boolean empty = cursor.accept('/');
        cursor.expect(">");
        boolean reported = start(tag, attributes);
        if (empty && handlers.has(XmlEvent.END_ELEMENT)) {
            cursor.start = reported ? cursor.position : cursor.start;
            handlers.call(XmlEvent.END_ELEMENT, open.element().reportedName());
        } else if (!reported) {
            handlers.unhandled(cursor);
        }
        if (empty) {
            close();
        }
    }

    @OutOfLine
    private static String readValue(XmlCursor cursor) {
        cursor.skipSpace();
        cursor.expect("=");
        cursor.skipSpace();
        int quote = cursor.peek();
        if (quote != '"' && quote != '\'') {
            throw cursor.invalid();
        }
        int from = ++cursor.position;
        cursor.skipPlain();
        for (int c; (c = cursor.peek()) != quote; ) {
            if (c == '<') {
                throw cursor.invalid();
            }
            cursor.next();
            if (c == '&' && cursor.accept('#')) {
                cursor.characterReference();
            } else if (c == '&') {
                cursor.reference();
            }
        }
        return cursor.lines(from, cursor.position++);
    }

    /** Opens an element, and tells whether a handler was told. */
    @OutOfLine
    private boolean start(String tag, Map<String, String> attributes) {
        Map<String, XmlDtd.Attribute> declared = dtd.attributes.getOrDefault(tag, Map.of());
        for (Map.Entry<String, String> attribute : attributes.entrySet()) {
            XmlDtd.Attribute declaration = declared.get(attribute.getKey());
            attribute.setValue(
                    dtd.attributeValue(attribute.getValue(), declaration != null && declaration.tokenized()));
        }
        for (Map.Entry<String, XmlDtd.Attribute> declaration : declared.entrySet()) {
            boolean wanted = !handlers.specifiedAttributes || namespaces.declaredBy(declaration.getKey()) != null;
            if (wanted && declaration.getValue().fallback() != null) {
                attributes.putIfAbsent(
                        declaration.getKey(), declaration.getValue().fallback());
            }
        }
        List<XmlNamespaces.Shadowed> shadowed = attributes.isEmpty() ? List.of() : declareNamespaces(attributes);
        Object values =
                !attributes.isEmpty() ? convert(attributes) : handlers.orderedAttributes ? new PyList() : new PyDict();
        Object name = handlers.name(namespaces.expand(tag, true, handlers.namespacePrefixes));
        dtd.budget.retain(tag);
        open.push(new Element(tag, name, shadowed));
        return handlers.call(XmlEvent.START_ELEMENT, name, values) != null;
    }

    /** Binds the prefixes that attributes declare, and removes those attributes. */
    @OutOfLine
    private List<XmlNamespaces.Shadowed> declareNamespaces(Map<String, String> attributes) {
        List<XmlNamespaces.Shadowed> shadowed = new ArrayList<>();
        for (Iterator<Map.Entry<String, String>> rest = attributes.entrySet().iterator(); rest.hasNext(); ) {
            Map.Entry<String, String> attribute = rest.next();
            String prefix = namespaces.declaredBy(attribute.getKey());
            if (prefix != null) {
                shadowed.add(namespaces.bind(prefix, attribute.getValue()));
                handlers.call(XmlEvent.START_NAMESPACE, nameOrNone(prefix), nameOrNone(attribute.getValue()));
                rest.remove();
            }
        }
        return shadowed;
    }

    private Object nameOrNone(String name) {
        return handlers.name(name.isEmpty() ? null : name);
    }

    @OutOfLine
    private Object convert(Map<String, String> attributes) {
        PyDict values = new PyDict();
        Set<String> expandedNames = new HashSet<>();
        for (Map.Entry<String, String> attribute : attributes.entrySet()) {
            String name = attribute.getKey();
            if (name.indexOf(':') >= 0 && !expandedNames.add(namespaces.expand(name, false, false))) {
                throw XmlError.DUPLICATE_ATTRIBUTE.here();
            }
            values.put(
                    handlers.name(namespaces.expand(name, false, handlers.namespacePrefixes)),
                    PyStr.of(attribute.getValue()));
        }
        if (!handlers.orderedAttributes) {
            return values;
        }
        PyList flat = new PyList();
        for (DictCursor entry = values.cursor(); entry.advance(); ) {
            flat.append(entry.key);
            flat.append(entry.value);
        }
        return flat;
    }

    private void close() {
        Element element = open.pop();
        dtd.budget.release(element.tag());
        for (int i = element.shadowed().size() - 1; i >= 0; i--) {
            handlers.call(
                    XmlEvent.END_NAMESPACE, nameOrNone(element.shadowed().get(i).prefix()));
            namespaces.restore(element.shadowed().get(i));
        }
        rootClosed = open.isEmpty();
    }
}
