package dev.pyjc.stdlib.xml;

import dev.pyjc.runtime.bytes.Buffer;
import dev.pyjc.runtime.text.PyStr;
import java.util.ArrayDeque;
import java.util.Deque;

/** Parses a document or one external entity: it takes in text, and passes each whole token to the right reader. */
final class XmlDocument {
    /** What the text is. */
    enum Kind {
        DOCUMENT,
        EXTERNAL_CONTENT,
        EXTERNAL_DTD
    }

    private static final java.util.regex.Pattern PSEUDO_ATTRIBUTE =
            java.util.regex.Pattern.compile("\\s*([a-z]+)\\s*=\\s*(?:\"([\\w.-]*)\"|'([\\w.-]*)')(?:\\s+|$)");

    final Kind kind;
    final XmlInput input;
    final XmlHandlers handlers;
    final XmlDtd dtd;
    final XmlNamespaces namespaces;
    String base;
    int parameterParsing;
    boolean foreignDtd;
    boolean deferReparsing = true;
    boolean started;

    private final XmlContent content;
    private final XmlProlog prolog;
    /** The internal entities being read, innermost first. */
    private final Deque<XmlCursor> entities = new ArrayDeque<>();

    private boolean inProlog;
    private boolean atStart = true;
    /** The size of the unfinished token at which the last attempt made no progress. */
    private int stalledAt;

    XmlDocument(Kind kind, String encoding, XmlHandlers handlers, XmlDtd dtd, XmlNamespaces namespaces) {
        this.kind = kind;
        this.input = new XmlInput(encoding);
        this.handlers = handlers;
        this.dtd = dtd;
        this.namespaces = namespaces;
        this.inProlog = kind != Kind.EXTERNAL_CONTENT;
        this.content = new XmlContent(this);
        this.prolog = new XmlProlog(this);
    }

    void feed(Buffer data, boolean last) {
        started = true;
        dtd.externalRead |= kind == Kind.EXTERNAL_DTD;
        if (kind == Kind.DOCUMENT) {
            dtd.budget.read(data.length);
        } else {
            dtd.budget.expand(data.length);
        }
        input.feed(data, last);
        int from = input.position;
        // Waiting until a large token has doubled keeps the time for reading it linear.
        if (deferReparsing && !last && input.end - from < 2L * stalledAt) {
            return;
        }
        try {
            readTokens();
        } catch (XmlError.Fault e) {
            input.start = e.position >= 0 && entities.isEmpty() ? e.position : input.start;
            throw e;
        }
        stalledAt = input.position == from ? input.end - from : 0;
        input.start = input.position;
        if (last) {
            finish();
        }
    }

    private void readTokens() {
        while (true) {
            XmlCursor cursor = entities.isEmpty() ? input : entities.peek();
            if (cursor.position == cursor.end) {
                if (cursor == input) {
                    return;
                }
                content.checkEntityEnd(cursor);
                entities.pop().entity.open = false;
                continue;
            }
            cursor.start = cursor.position;
            try {
                readToken(cursor);
                atStart = false;
            } catch (XmlCursor.Incomplete e) {
                if (cursor.complete) {
                    throw e.error.here();
                }
                cursor.position = cursor.start;
                return;
            }
        }
    }

    private void readToken(XmlCursor cursor) {
        if (inProlog) {
            inProlog = prolog.read(cursor);
        }
        if (inProlog) {
            return;
        }
        if (kind != Kind.DOCUMENT || !content.isRootClosed()) {
            content.read(cursor);
        } else if (!readMiscellany(cursor)) {
            if (cursor.accept('<') && !cursor.accept('!')) {
                cursor.name();
            }
            cursor.peek();
            throw XmlError.JUNK_AFTER_DOC_ELEMENT.here();
        }
    }

    private void finish() {
        if (input.hasStrayBytes()) {
            throw XmlError.UNCLOSED_TOKEN.here();
        }
        content.checkEntityEnd(input);
        if (kind == Kind.DOCUMENT && !content.isRootClosed()) {
            throw XmlError.NO_ELEMENTS.here();
        }
    }

    void enter(XmlDtd.Entity entity, int depth) {
        entities.push(dtd.enter(entity, depth));
    }

    /** Asks the application to parse an external entity, and returns false if it has no handler for that. */
    boolean requestExternal(XmlDtd.Entity entity, String context) {
        if (entity.open) {
            throw XmlError.RECURSIVE_ENTITY_REF.here();
        }
        entity.open = true;
        try {
            return handlers.consult(
                    XmlEvent.EXTERNAL_ENTITY,
                    XmlError.EXTERNAL_ENTITY_HANDLING,
                    XmlHandlers.text(context),
                    handlers.name(entity.base),
                    handlers.name(entity.systemId),
                    handlers.name(entity.publicId));
        } finally {
            entity.open = false;
        }
    }

    /** Reads white space, a comment or a processing instruction, if one comes next. */
    boolean readMiscellany(XmlCursor cursor) {
        if (cursor.skipSpace()) {
            handlers.unhandled(cursor);
            return true;
        }
        return readRemark(cursor);
    }

    /** Reads a comment or a processing instruction, if one comes next. */
    boolean readRemark(XmlCursor cursor) {
        if (cursor.sees("<!-")) {
            cursor.expect("<!--");
            String text = cursor.until("--");
            cursor.expect(">");
            handlers.report(XmlEvent.COMMENT, cursor, PyStr.of(text));
            return true;
        }
        if (!cursor.sees("<?")) {
            return false;
        }
        cursor.expect("<?");
        String target = cursor.name();
        if ((target.equalsIgnoreCase("xml") && !target.equals("xml"))
                || !(XmlCursor.isSpace(cursor.peek()) || cursor.peek() == '?')) {
            throw cursor.invalid();
        }
        cursor.skipSpace();
        int dataStart = cursor.position;
        String data = cursor.until("?>");
        if (!target.equals("xml")) {
            handlers.report(XmlEvent.PROCESSING_INSTRUCTION, cursor, handlers.name(target), PyStr.of(data));
        } else if (atStart) {
            readDeclaration(data, dataStart);
        } else {
            throw (content.isRootClosed() ? XmlError.JUNK_AFTER_DOC_ELEMENT : XmlError.MISPLACED_XML_PI).here();
        }
        return true;
    }

    private void readDeclaration(String data, int offset) {
        boolean document = kind == Kind.DOCUMENT;
        java.util.regex.Matcher matcher = PSEUDO_ATTRIBUTE.matcher(data);
        String version = pseudoAttribute(matcher, "version");
        String encoding = pseudoAttribute(matcher, "encoding");
        String standalone = document ? pseudoAttribute(matcher, "standalone") : null;
        if ((document ? version : encoding) == null
                || matcher.regionStart() < data.length()
                || (encoding != null && !encoding.matches("[A-Za-z].*"))
                || (standalone != null && !standalone.equals("yes") && !standalone.equals("no"))) {
            throw (document ? XmlError.XML_DECL : XmlError.TEXT_DECL).at(offset + matcher.regionStart());
        }
        dtd.standalone |= "yes".equals(standalone);
        if (dtd.standalone && parameterParsing == ExpatModule.XML_PARAM_ENTITY_PARSING_UNLESS_STANDALONE) {
            parameterParsing = ExpatModule.XML_PARAM_ENTITY_PARSING_NEVER;
        }
        long flag = standalone == null ? -1 : dtd.standalone ? 1 : 0;
        handlers.report(XmlEvent.XML_DECLARATION, input, XmlHandlers.text(version), XmlHandlers.text(encoding), flag);
        if (encoding != null) {
            input.declare(encoding);
        }
    }

    private static String pseudoAttribute(java.util.regex.Matcher matcher, String name) {
        if (!matcher.lookingAt() || !matcher.group(1).equals(name)) {
            return null;
        }
        String value = matcher.group(2) != null ? matcher.group(2) : matcher.group(3);
        matcher.region(matcher.end(), matcher.regionEnd());
        return value;
    }
}
