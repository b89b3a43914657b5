package dev.pyjc.codegen.emit;

/** A static method of a generated class. */
public final class GeneratedMethod {
    final String owner;
    final String name;
    final Signature signature;
    /** The index of its class among those of the module. */
    final int part;
    /** Its case in the dispatcher of that class. */
    int id;

    GeneratedMethod(String owner, String name, Signature signature, int part) {
        this.owner = owner;
        this.name = name;
        this.signature = signature;
        this.part = part;
    }

    public int part() {
        return part;
    }

    public int id() {
        return id;
    }
}
