package dev.pyjc.stdlib.xml;

import java.util.HashMap;
import java.util.Map;

/** The prefixes in scope, and the expansion of names with them. The default namespace has the empty prefix. */
final class XmlNamespaces {
    private static final String XML_URI = "http://www.w3.org/XML/1998/namespace";
    private static final String XMLNS_URI = "http://www.w3.org/2000/xmlns/";

    /** A prefix that an element declared, and what it meant before. */
    record Shadowed(String prefix, String uri) {}

    /** Null if namespaces are not processed. */
    final String separator;

    private final Map<String, String> bindings;

    XmlNamespaces(String separator) {
        this(separator, Map.of("xml", XML_URI));
    }

    private XmlNamespaces(String separator, Map<String, String> bindings) {
        this.separator = separator;
        this.bindings = new HashMap<>(bindings);
    }

    XmlNamespaces copy() {
        return new XmlNamespaces(separator, bindings);
    }

    /** Returns the prefix that an attribute declares, or null if it is an ordinary one. */
    String declaredBy(String attribute) {
        if (separator == null || !attribute.startsWith("xmlns")) {
            return null;
        }
        return attribute.length() == 5 ? "" : attribute.charAt(5) == ':' ? attribute.substring(6) : null;
    }

    Shadowed bind(String prefix, String uri) {
        if (uri.isEmpty() && !prefix.isEmpty()) {
            throw XmlError.UNDECLARING_PREFIX.here();
        }
        if (prefix.equals("xmlns")) {
            throw XmlError.RESERVED_PREFIX_XMLNS.here();
        }
        if (prefix.equals("xml") != uri.equals(XML_URI) || uri.equals(XMLNS_URI)) {
            throw (prefix.equals("xml") ? XmlError.RESERVED_PREFIX_XML : XmlError.RESERVED_NAMESPACE_URI).here();
        }
        // A separator that no URI may hold would make the expanded name ambiguous.
        if (!separator.isEmpty() && uri.contains(separator) && !separator.matches("[\\w.~%!$&'()*+,;=:/?#\\[\\]@-]")) {
            throw XmlError.SYNTAX.here();
        }
        return new Shadowed(prefix, bindings.put(prefix, uri.isEmpty() ? null : uri));
    }

    void restore(Shadowed shadowed) {
        bindings.put(shadowed.prefix(), shadowed.uri());
    }

    /** Reads the name of an element or attribute, which with namespaces has at most one colon, and that inside. */
    String readName(XmlCursor cursor) {
        int from = cursor.position;
        String name = cursor.name();
        cursor.peek();
        int colon = separator == null ? -1 : name.indexOf(':');
        if (colon == 0) {
            throw XmlError.INVALID_TOKEN.at(from);
        }
        if (colon > 0 && (colon == name.length() - 1 || !XmlCursor.isNameStart(name.charAt(colon + 1)))) {
            throw XmlError.INVALID_TOKEN.at(from + colon + 1);
        }
        if (colon > 0 && name.lastIndexOf(':') != colon) {
            throw XmlError.INVALID_TOKEN.at(from + name.indexOf(':', colon + 1));
        }
        return name;
    }

    String expand(String name, boolean element, boolean withPrefix) {
        int colon = name.indexOf(':');
        if (separator == null || (colon < 0 && !element)) {
            return name;
        }
        String prefix = colon < 0 ? "" : name.substring(0, colon);
        String uri = bindings.get(prefix);
        if (uri == null && colon >= 0) {
            throw XmlError.UNBOUND_PREFIX.here();
        }
        String suffix = withPrefix && colon >= 0 ? separator + prefix : "";
        return uri == null ? name : uri + separator + name.substring(colon + 1) + suffix;
    }
}
