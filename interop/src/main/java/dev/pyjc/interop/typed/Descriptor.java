package dev.pyjc.interop.typed;

import dev.pyjc.interop.crossing.Conversion;
import dev.pyjc.runtime.text.PyStr;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * The parsed description of one Java method. Its words have single spaces between them.
 *
 * <pre>
 * descriptor = action receiver place name result {parameter}
 * action     = "call" | "await" | "get" | "set" | "new"
 * receiver   = "static" | "self"           with self, the first Java argument is the object
 * place      = module [":" qualified.name]
 * result     = type | "void"
 * parameter  = ["=" | "*" | "**"] name ":" type       "=" passes it by keyword
 * type       = (word ["[" type {"," type} "]"] | "#" number) ["?"]
 * </pre>
 *
 * A function type lists its result, which may be void, and then its parameters.
 */
final class Descriptor {
    /** What is done with the named attribute. */
    enum Action {
        CALL,
        AWAIT,
        GET,
        SET,
        NEW
    }

    /** One parameter. The mark is the part before its name. */
    record Parameter(String mark, PyStr name, Conversion type, String origin) {}

    private static final int FIRST_PARAMETER = 5;

    final Action action;
    final boolean hasReceiver;
    final String place;
    final PyStr name;

    /** Null for void. */
    final Conversion result;

    final String resultOrigin;
    final List<Parameter> parameters = new ArrayList<>();

    Descriptor(String text, ClassTable classes) {
        String[] words = text.split(" ", -1);
        action = Action.valueOf(words[0].toUpperCase(Locale.ROOT));
        hasReceiver = words[1].equals("self");
        place = words[2];
        name = PyStr.intern(words[3]);
        result = TypeText.parse(words[4], classes);
        String title = place.replace(':', '.') + (action == Action.NEW ? "" : "." + name);
        boolean accessor = action == Action.GET || action == Action.SET;
        resultOrigin = accessor ? "the value of " + title : "the result of " + title + "()";
        for (int i = FIRST_PARAMETER; i < words.length; i++) {
            String word = words[i];
            int start = word.startsWith("**") ? 2 : word.startsWith("*") || word.startsWith("=") ? 1 : 0;
            int colon = word.indexOf(':');
            String parameter = word.substring(start, colon);
            parameters.add(new Parameter(
                    word.substring(0, start),
                    PyStr.intern(parameter),
                    TypeText.parse(word.substring(colon + 1), classes),
                    accessor ? "the new value of " + title : "the argument '" + parameter + "' of " + title + "()"));
        }
    }
}
