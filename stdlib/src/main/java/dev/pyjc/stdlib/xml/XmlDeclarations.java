package dev.pyjc.stdlib.xml;

import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.system.ThreadState;
import dev.pyjc.runtime.text.PyStr;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.StringJoiner;

/** Interprets the declarations of elements, attributes, entities and notations. */
final class XmlDeclarations {
    /** The kinds of content model, in the order of their numbers from 1. */
    enum Model {
        EMPTY,
        ANY,
        MIXED,
        NAME,
        CHOICE,
        SEQ
    }

    private static final List<String> QUANTIFIERS = List.of("?", "*", "+");
    private static final List<String> ATTRIBUTE_TYPES =
            List.of("CDATA", "ID", "IDREF", "IDREFS", "ENTITY", "ENTITIES", "NMTOKEN", "NMTOKENS");

    private final XmlDocument document;
    private final XmlHandlers handlers;
    private final XmlDtd dtd;
    private final boolean external;

    XmlDeclarations(XmlDocument document, boolean external) {
        this.document = document;
        this.handlers = document.handlers;
        this.dtd = document.dtd;
        this.external = external;
    }

    /** Tells whether a handler took the declaration. */
    boolean read(XmlTokens tokens) {
        if (tokens.accept("<!ELEMENT")) {
            Object[] event = {handlers.name(tokens.name()), readModel(tokens)};
            tokens.expect(">");
            return handlers.call(XmlEvent.ELEMENT_DECLARATION, event) != null;
        }
        if (tokens.accept("<!ATTLIST")) {
            String element = tokens.name();
            while (!tokens.accept(">")) {
                readAttribute(element, tokens);
            }
            return dtd.accepting && handlers.has(XmlEvent.ATTRIBUTE_DECLARATION);
        }
        if (tokens.accept("<!ENTITY")) {
            return readEntity(tokens);
        }
        tokens.expect("<!NOTATION");
        String name = tokens.name();
        XmlDtd.Entity id = tokens.externalId(true);
        tokens.take(tokens.peek().equals(">") && (id.systemId != null || id.publicId != null));
        return handlers.call(XmlEvent.NOTATION, names(name, document.base, id.systemId, id.publicId)) != null;
    }

    private Object[] names(String... names) {
        return Arrays.stream(names).map(handlers::name).toArray();
    }

    private static Object model(Model kind, long quantifier, String name, List<Object> children) {
        return PyTuple.of(kind.ordinal() + 1L, quantifier, XmlHandlers.text(name), PyTuple.of(children.toArray()));
    }

    private static Object readModel(XmlTokens tokens) {
        if (tokens.peek().equals("EMPTY") || tokens.peek().equals("ANY")) {
            return model(Model.valueOf(tokens.name()), 0, null, List.of());
        }
        tokens.expect("(");
        if (!tokens.accept("#PCDATA")) {
            return readGroup(tokens);
        }
        List<Object> children = new ArrayList<>();
        while (tokens.accept("|")) {
            children.add(model(Model.NAME, 0, tokens.name(), List.of()));
        }
        tokens.expect(")");
        if (!tokens.peek().equals("*") && !(children.isEmpty() && tokens.peek().equals(">"))) {
            throw tokens.unexpected();
        }
        return model(Model.MIXED, readQuantifier(tokens), null, children);
    }

    private static Object readGroup(XmlTokens tokens) {
        ThreadState thread = ThreadState.current();
        thread.enterRecursive(" while reading a content model");
        try {
            List<Object> children = new ArrayList<>();
            String separator = null;
            do {
                String name = tokens.accept("(") ? null : tokens.name();
                children.add(
                        name == null ? readGroup(tokens) : model(Model.NAME, readQuantifier(tokens), name, List.of()));
                if (separator == null) {
                    separator = tokens.peek().equals("|") ? "|" : ",";
                }
            } while (tokens.accept(separator));
            tokens.expect(")");
            return model(separator.equals("|") ? Model.CHOICE : Model.SEQ, readQuantifier(tokens), null, children);
        } finally {
            thread.leaveRecursive();
        }
    }

    private static long readQuantifier(XmlTokens tokens) {
        return QUANTIFIERS.contains(tokens.peek()) ? QUANTIFIERS.indexOf(tokens.take(true)) + 1 : 0;
    }

    private void readAttribute(String element, XmlTokens tokens) {
        String name = tokens.name();
        String type = ATTRIBUTE_TYPES.contains(tokens.peek()) ? tokens.name() : readEnumeration(tokens);
        boolean tokenized = !type.equals("CDATA");
        boolean required = tokens.accept("#REQUIRED");
        String fallback = null;
        if (!required && !tokens.accept("#IMPLIED")) {
            required = tokens.accept("#FIXED");
            fallback = tokens.literal();
        }
        if (!dtd.accepting) {
            return;
        }
        fallback = fallback == null ? null : dtd.attributeValue(fallback, tokenized);
        dtd.budget.retain(fallback == null ? name : fallback);
        dtd.attributes
                .computeIfAbsent(element, unused -> new LinkedHashMap<>())
                .putIfAbsent(name, new XmlDtd.Attribute(tokenized, fallback));
        handlers.call(
                XmlEvent.ATTRIBUTE_DECLARATION,
                handlers.name(element),
                handlers.name(name),
                PyStr.of(type),
                XmlHandlers.text(fallback),
                required ? 1L : 0L);
    }

    private static String readEnumeration(XmlTokens tokens) {
        StringJoiner type = new StringJoiner("|", tokens.accept("NOTATION") ? "NOTATION(" : "(", ")");
        tokens.expect("(");
        do {
            type.add(tokens.nameToken());
        } while (tokens.accept("|"));
        tokens.expect(")");
        return type.toString();
    }

    private boolean readEntity(XmlTokens tokens) {
        boolean parameter = tokens.accept("%");
        String name = tokens.name();
        XmlDtd.Entity entity = tokens.externalId(false);
        entity.base = document.base;
        if (entity.systemId == null) {
            String raw = tokens.literal();
            if (!external && raw.indexOf('%') >= 0) {
                throw (raw.matches("(?s).*%[\\w.:-]+;.*") ? XmlError.PARAM_ENTITY_REF : XmlError.INVALID_TOKEN).here();
            }
            entity.text = dtd.entityValue(raw);
        } else if (!parameter && tokens.accept("NDATA")) {
            entity.notation = tokens.name();
        }
        tokens.expect(">");
        if (!dtd.accepting
                || (!parameter && XmlDtd.predefined(name) >= 0)
                || (parameter ? dtd.parameters : dtd.general).putIfAbsent(name, entity) != null) {
            return false;
        }
        dtd.budget.retain(entity.text == null ? entity.systemId : entity.text);
        Object[] ids = names(name, entity.base, entity.systemId, entity.publicId, entity.notation);
        if (entity.notation != null && handlers.call(XmlEvent.UNPARSED_ENTITY, ids) != null) {
            return true;
        }
        Object[] event = {ids[0], parameter ? 1L : 0L, XmlHandlers.text(entity.text), ids[1], ids[2], ids[3], ids[4]};
        return handlers.call(XmlEvent.ENTITY, event) != null;
    }
}
