package dev.pyjc.codegen.emit;

/**
 * The dispatchers of {@code CodeHost}. Each takes a case number and then the parameters given here, of which an entry
 * method may leave out the last ones: the closure, or what only a generator needs.
 */
public enum EntryKind {
    CALL_0("call", "FK>O"),
    CALL_1("call", "FOK>O"),
    CALL_2("call", "FOOK>O"),
    CALL_3("call", "FOOOK>O"),
    CALL_4("call", "FOOOOK>O"),
    /** Takes the parameters in an array. */
    CALL_MANY("callMany", "FAK>O"),
    /** Takes an array of all variables, and for a generator the site to resume at and the value sent. */
    RUN("run", "FAIO>O");

    final String methodName;
    private final String signature;

    EntryKind(String methodName, String signature) {
        this.methodName = methodName;
        this.signature = signature;
    }

    /** Returns the entry of a function that keeps its variables in JVM locals. */
    public static EntryKind forParameters(int count) {
        return values()[Math.min(count, CALL_MANY.ordinal())];
    }

    /** Returns the signature of an entry method, with or without the optional parameters. */
    public Signature signature(boolean complete) {
        if (complete) {
            return Signature.of(signature);
        }
        return Signature.of(this == RUN ? "FA>O" : signature.replace("K", ""));
    }
}
