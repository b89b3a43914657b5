package dev.pyjc.codegen.emit;

/** A method or field that an instruction names. */
final class Member {
    final String owner;
    final String name;
    final String descriptor;

    Member(String owner, String name, String descriptor) {
        this.owner = owner;
        this.name = name;
        this.descriptor = descriptor;
    }
}
