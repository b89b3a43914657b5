package dev.pyjc.processor;

/** Text on its way into generated source. */
final class JavaText {
    private JavaText() {}

    /** A string literal in plain ASCII. */
    static String quote(String text) {
        StringBuilder out = new StringBuilder("\"");
        for (char next : text.toCharArray()) {
            if (next == '"' || next == '\\') {
                out.append('\\').append(next);
            } else if (next < ' ') {
                out.append(String.format("\\%03o", (int) next));
            } else if (next > '~') {
                out.append(String.format("\\u%04x", (int) next));
            } else {
                out.append(next);
            }
        }
        return out.append('"').toString();
    }

    /** A Javadoc comment as a docstring: without markup, and without its block tags. */
    static String docstring(String javadoc) {
        if (javadoc == null) {
            return "";
        }
        return javadoc.replaceAll("(?ms)^\\s*@\\w+.*", "")
                .replaceAll("\\{@\\w+\\s+#?([^}]*)}", "$1")
                .replaceAll("</?(p|pre)>", "")
                .replaceAll("(?m)^ ", "")
                .replace("&lt;", "<")
                .replace("&gt;", ">")
                .replace("&amp;", "&")
                .strip();
    }
}
