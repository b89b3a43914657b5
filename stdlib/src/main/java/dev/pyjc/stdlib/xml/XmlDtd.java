package dev.pyjc.stdlib.xml;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What a document has declared. The parsers of its external entities share it. */
final class XmlDtd {
    /** An entity: internal if it has a text, and unparsed if it has a notation. */
    static final class Entity {
        String text;
        String base;
        String systemId;
        String publicId;
        String notation;
        boolean open;
    }

    /** A declared attribute, whose default may be null. */
    record Attribute(boolean tokenized, String fallback) {}

    final Map<String, Entity> general = new HashMap<>();
    final Map<String, Entity> parameters = new HashMap<>();
    final Map<String, Map<String, Attribute>> attributes = new HashMap<>();
    final XmlBudget budget = new XmlBudget();
    boolean standalone;
    /** Whether there may be declarations that were not read, so that an unknown entity is no error. */
    boolean mayBeIncomplete;
    /** Cleared after a parameter entity that was not read, as it might have overridden later declarations. */
    boolean accepting = true;
    /** Set when a parser for an external part of the DTD runs. */
    boolean externalRead;

    static int predefined(String name) {
        return switch (name) {
            case "lt" -> '<';
            case "gt" -> '>';
            case "amp" -> '&';
            case "quot" -> '"';
            case "apos" -> '\'';
            default -> -1;
        };
    }

    static int checkedCharacter(int c) {
        if (!XmlCursor.isCharacter(c)) {
            throw XmlError.BAD_CHAR_REF.here();
        }
        return c;
    }

    /** Finds a parsed general entity, or returns null for one that may be skipped. */
    Entity resolve(String name) {
        Entity entity = general.get(name);
        if (entity == null && (standalone || !mayBeIncomplete)) {
            throw XmlError.UNDEFINED_ENTITY.here();
        }
        if (entity != null && entity.notation != null) {
            throw XmlError.BINARY_ENTITY_REF.here();
        }
        return entity;
    }

    /** Starts to read an internal entity. The caller clears its {@code open} flag at the end. */
    XmlCursor enter(Entity entity, int depth) {
        if (entity.open) {
            throw XmlError.RECURSIVE_ENTITY_REF.here();
        }
        entity.open = true;
        XmlCursor cursor = new XmlCursor(entity.text, entity, depth);
        budget.expand(cursor.end);
        return cursor;
    }

    /** Expands the references in an attribute value, and turns white space into spaces. */
    String attributeValue(String raw, boolean tokenized) {
        String value = raw.indexOf('&') < 0 ? raw.replace('\n', ' ').replace('\t', ' ') : expand(raw, false);
        return tokenized ? value.replaceAll("^ +| +$|(?<= ) ", "") : value;
    }

    /** Expands the character references and parameter entities in the value of an entity. */
    String entityValue(String raw) {
        return expand(raw, true);
    }

    private String expand(String raw, boolean inEntity) {
        StringBuilder value = new StringBuilder();
        Deque<XmlCursor> sources = new ArrayDeque<>(List.of(new XmlCursor(raw, null, 0)));
        try {
            for (XmlCursor source; (source = sources.peek()) != null; ) {
                if (source.position < source.end) {
                    Entity entity = inEntity ? stepInEntity(source, value) : stepInAttribute(source, value);
                    if (entity != null) {
                        sources.push(enter(entity, 0));
                    }
                } else if (sources.pop().entity != null) {
                    source.entity.open = false;
                }
            }
        } catch (XmlCursor.Incomplete e) {
            throw XmlError.INVALID_TOKEN.here();
        } catch (XmlError.Fault e) {
            throw e.error.here();
        }
        return value.toString();
    }

    /** Copies one character or reference, or else returns the entity to enter. */
    private Entity stepInAttribute(XmlCursor source, StringBuilder value) {
        int c = source.next();
        if (c == '<') {
            throw source.invalid();
        }
        if (c != '&') {
            value.appendCodePoint(XmlCursor.isSpace(c) ? ' ' : c);
            return null;
        }
        String name = source.accept('#') ? null : source.reference();
        int character = name == null ? checkedCharacter(source.characterReference()) : predefined(name);
        if (character >= 0) {
            value.appendCodePoint(character);
            return null;
        }
        Entity entity = resolve(name);
        if (entity != null && entity.text == null) {
            throw XmlError.ATTRIBUTE_EXTERNAL_ENTITY_REF.here();
        }
        return entity;
    }

    private Entity stepInEntity(XmlCursor source, StringBuilder value) {
        int c = source.next();
        if (c == '%') {
            Entity entity = parameters.get(source.reference());
            if (entity != null && entity.text != null) {
                return entity;
            }
            accepting = standalone;
        } else if (c != '&') {
            value.appendCodePoint(c);
        } else if (source.accept('#')) {
            value.appendCodePoint(checkedCharacter(source.characterReference()));
        } else {
            value.append('&').append(source.reference()).append(';');
        }
        return null;
    }
}
