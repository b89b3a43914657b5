package dev.pyjc.codegen.emit;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** A method's types, written with the letters of {@link JvmType}: {@code "OI>O"} takes an object and an int. */
public final class Signature {
    private static final Map<String, Signature> PARSED = new ConcurrentHashMap<>();

    final JvmType[] parameters;
    final JvmType result;
    final String descriptor;
    private final String text;
    private volatile Signature withSite;

    private Signature(String text) {
        this.text = text;
        parameters = new JvmType[text.length() - 2];
        StringBuilder built = new StringBuilder("(");
        for (int i = 0; i < parameters.length; i++) {
            parameters[i] = JvmType.of(text.charAt(i));
            built.append(parameters[i].descriptor);
        }
        result = JvmType.of(text.charAt(text.length() - 1));
        descriptor = built.append(')').append(result.descriptor).toString();
    }

    public static Signature of(String text) {
        Signature signature = PARSED.get(text);
        if (signature == null) {
            signature = new Signature(text);
            PARSED.put(text, signature);
        }
        return signature;
    }

    /** Returns this signature with two more parameters, the frame and the index of a site. */
    public Signature withSite() {
        Signature extended = withSite;
        if (extended == null) {
            extended = of(text.replace(">", "FI>"));
            withSite = extended;
        }
        return extended;
    }
}
