package dev.pyjc.stdlib.xml;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** The tokens of one markup declaration, which are read in full and then taken one by one. */
final class XmlTokens {
    private static final String PUNCTUATION = "()|,?*+[]>";

    private record Token(String text, int position) {}

    private final List<Token> tokens = new ArrayList<>();
    private int index;

    /** Reads from "&lt;!" to the first "&gt;" or "[". Only an external DTD may have parameter entities in there. */
    XmlTokens(XmlCursor cursor, XmlDtd dtd, boolean external) {
        cursor.expect("<!");
        tokens.add(new Token("<!" + (cursor.accept('[') ? "[" : cursor.name()), cursor.start));
        Deque<XmlCursor> sources = new ArrayDeque<>(List.of(cursor));
        String text = "";
        while (!text.equals(">") && !text.equals("[")) {
            XmlCursor source = sources.element();
            int position = cursor.position;
            if (source != cursor && source.position == source.end) {
                sources.pop().entity.open = false;
                text = " ";
            } else {
                text = readToken(source);
            }
            if (text.length() > 1 && text.charAt(0) == '%') {
                XmlDtd.Entity entity = dtd.parameters.get(text.substring(1, text.length() - 1));
                if (!external || entity == null || entity.text == null) {
                    throw (external ? XmlError.UNDEFINED_ENTITY : XmlError.PARAM_ENTITY_REF).at(position);
                }
                sources.push(dtd.enter(entity, 0));
                text = " ";
            }
            tokens.add(new Token(text, position));
        }
        if (sources.size() > 1) {
            throw XmlError.INCOMPLETE_PE.here();
        }
    }

    /** Reads one token of the prolog. */
    static String readToken(XmlCursor cursor) {
        int from = cursor.position;
        int c = cursor.peek();
        if (c == '"' || c == '\'') {
            cursor.next();
            cursor.until(String.valueOf((char) c));
        } else if (PUNCTUATION.indexOf(c) >= 0) {
            cursor.next();
        } else if (cursor.accept('%')) {
            if (!XmlCursor.isSpace(cursor.peek())) {
                cursor.reference();
            }
        } else if (!cursor.skipSpace()) {
            cursor.accept('#');
            boolean empty = cursor.nameToken().isEmpty();
            int following = cursor.position == cursor.end ? ' ' : cursor.peek();
            if (empty || !(XmlCursor.isSpace(following) || ")|,?*+[>%".indexOf(following) >= 0)) {
                throw cursor.invalid();
            }
        }
        return cursor.lines(from, cursor.position);
    }

    /** Gives each token to the default handler. */
    void passOn(XmlHandlers handlers) {
        for (Token token : tokens) {
            handlers.unhandled(token.text());
        }
    }

    String peek() {
        while (XmlCursor.isSpace(tokens.get(index).text().charAt(0))) {
            index++;
        }
        return tokens.get(index).text();
    }

    XmlError.Fault unexpected() {
        return XmlError.SYNTAX.at(tokens.get(index).position());
    }

    /** Takes a token that is known not to be the last. */
    String take(boolean valid) {
        String text = peek();
        if (!valid) {
            throw unexpected();
        }
        index++;
        return text;
    }

    boolean accept(String expected) {
        boolean found = peek().equals(expected);
        index += found ? 1 : 0;
        return found;
    }

    void expect(String expected) {
        take(peek().equals(expected));
    }

    String name() {
        return take(XmlCursor.isNameStart(peek().charAt(0)));
    }

    String nameToken() {
        return take(XmlCursor.isNamePart(peek().charAt(0)));
    }

    boolean seesLiteral() {
        return peek().charAt(0) == '"' || peek().charAt(0) == '\'';
    }

    String literal() {
        String text = take(seesLiteral());
        return text.substring(1, text.length() - 1);
    }

    /** Reads a SYSTEM or PUBLIC identifier, if one comes next, into an entity. */
    XmlDtd.Entity externalId(boolean systemOptional) {
        XmlDtd.Entity entity = new XmlDtd.Entity();
        if (accept("SYSTEM")) {
            entity.systemId = literal();
        } else if (accept("PUBLIC")) {
            String id = literal();
            if (!id.matches("[-\\w \n'()+,./:=?;!*#@$%]*")) {
                throw XmlError.PUBLICID.at(tokens.get(index - 1).position());
            }
            entity.publicId = id.strip().replaceAll("\\s+", " ");
            entity.systemId = systemOptional && !seesLiteral() ? null : literal();
        }
        return entity;
    }
}
