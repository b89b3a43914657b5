package dev.pyjc.stdlib.xml;

/** Reads what comes before the root element, or an external DTD: the document type and its subsets. */
final class XmlProlog {
    private final XmlDocument document;
    private final XmlHandlers handlers;
    private final XmlDtd dtd;
    private final XmlDeclarations declarations;
    private final boolean external;
    /** The identifiers of the document type, once it has been seen. */
    private XmlDtd.Entity subset;

    private boolean inSubset;
    private int includeDepth;

    XmlProlog(XmlDocument document) {
        this.document = document;
        this.handlers = document.handlers;
        this.dtd = document.dtd;
        this.external = document.kind == XmlDocument.Kind.EXTERNAL_DTD;
        this.declarations = new XmlDeclarations(document, external);
        this.inSubset = external;
    }

    /** Reads one token, or returns false at the start of the root element. */
    boolean read(XmlCursor cursor) {
        if (document.readMiscellany(cursor)) {
            return true;
        }
        if (cursor.sees("<!")) {
            readDeclaration(cursor);
        } else if (cursor.accept('<')) {
            if (!XmlCursor.isNameStart(cursor.peek())) {
                throw cursor.invalid();
            }
            if (inSubset) {
                throw XmlError.SYNTAX.here();
            }
            cursor.position = cursor.start;
            readExternalSubset(new XmlDtd.Entity());
            return false;
        } else if (includeDepth > 0 && cursor.sees("]]>")) {
            cursor.expect("]]>");
            includeDepth--;
            handlers.unhandled(cursor);
        } else {
            readPlainToken(cursor);
        }
        return true;
    }

    private void readPlainToken(XmlCursor cursor) {
        String token = XmlTokens.readToken(cursor);
        if (inSubset && token.length() > 1 && token.charAt(0) == '%') {
            readParameterEntity(token.substring(1, token.length() - 1), cursor);
            return;
        }
        if (!inSubset || external || cursor.entity != null || !token.equals("]")) {
            throw XmlError.SYNTAX.here();
        }
        cursor.skipSpace();
        if (!cursor.accept('>')) {
            throw XmlError.SYNTAX.at(cursor.position);
        }
        inSubset = false;
        if (!handlers.has(XmlEvent.START_DOCTYPE)) {
            handlers.unhandled("]");
        }
        if (!endDoctype()) {
            handlers.unhandled(">");
        }
    }

    private void readDeclaration(XmlCursor cursor) {
        XmlTokens tokens = new XmlTokens(cursor, dtd, external);
        if (!inSubset && subset == null && tokens.accept("<!DOCTYPE")) {
            readDoctype(tokens);
        } else if (external && tokens.accept("<![")) {
            readConditional(tokens, cursor);
        } else if (!inSubset) {
            throw tokens.unexpected();
        } else if (!declarations.read(tokens)) {
            tokens.passOn(handlers);
        }
    }

    private void readConditional(XmlTokens tokens, XmlCursor cursor) {
        boolean included = tokens.accept("INCLUDE");
        if (!included) {
            tokens.expect("IGNORE");
        }
        tokens.expect("[");
        for (int depth = included ? 0 : 1; depth > 0; ) {
            int change = cursor.sees("<![") ? 1 : cursor.sees("]]>") ? -1 : 0;
            cursor.next();
            cursor.position += change == 0 ? 0 : 2;
            depth += change;
        }
        includeDepth += included ? 1 : 0;
        handlers.unhandled(cursor);
    }

    private void readDoctype(XmlTokens tokens) {
        String name = tokens.name();
        subset = tokens.externalId(false);
        inSubset = tokens.accept("[");
        if (!inSubset) {
            tokens.expect(">");
        }
        if (subset.systemId != null) {
            dtd.mayBeIncomplete = true;
            if (!parsesParameters()) {
                confirmNotStandalone();
            }
        }
        Object[] event = {
            handlers.name(name), handlers.name(subset.systemId), handlers.name(subset.publicId), inSubset ? 1L : 0L
        };
        if (handlers.call(XmlEvent.START_DOCTYPE, event) == null) {
            tokens.passOn(handlers);
        }
        if (!inSubset) {
            endDoctype();
        }
    }

    /** Tells whether a handler was told. */
    private boolean endDoctype() {
        readExternalSubset(subset);
        return handlers.call(XmlEvent.END_DOCTYPE) != null;
    }

    private boolean parsesParameters() {
        return document.parameterParsing != ExpatModule.XML_PARAM_ENTITY_PARSING_NEVER;
    }

    private void confirmNotStandalone() {
        if (!dtd.standalone) {
            handlers.consult(XmlEvent.NOT_STANDALONE, XmlError.NOT_STANDALONE);
        }
    }

    private void readExternalSubset(XmlDtd.Entity entity) {
        if (entity.systemId == null && !document.foreignDtd) {
            return;
        }
        document.foreignDtd = false;
        entity.base = document.base;
        if (parsesParameters() && readExternal(entity)) {
            dtd.mayBeIncomplete = true;
            confirmNotStandalone();
        }
    }

    /** Tells whether the application parsed the entity. */
    private boolean readExternal(XmlDtd.Entity entity) {
        dtd.externalRead = false;
        return document.requestExternal(entity, null) && dtd.externalRead;
    }

    private void readParameterEntity(String name, XmlCursor cursor) {
        dtd.mayBeIncomplete = true;
        XmlDtd.Entity entity = dtd.parameters.get(name);
        if (!parsesParameters()) {
            dtd.accepting = dtd.standalone;
            confirmNotStandalone();
            handlers.unhandled(cursor);
        } else if (entity == null) {
            if (dtd.standalone && !external) {
                throw XmlError.UNDEFINED_ENTITY.here();
            }
            dtd.accepting = dtd.standalone;
            handlers.report(XmlEvent.SKIPPED_ENTITY, cursor, handlers.name(name), 1L);
        } else if (entity.text != null) {
            document.enter(entity, 0);
        } else if (readExternal(entity)) {
            confirmNotStandalone();
        } else {
            dtd.accepting = dtd.standalone;
        }
    }
}
