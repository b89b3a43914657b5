package dev.pyjc.processor;

/**
 * One entry of a binding.
 *
 * @param kind the letter that the runtime's {@code MemberTable} reads
 * @param layout the parameters as the runtime's {@code Parameters} reads them
 * @param description the Python parameter list, a line break and the docstring
 * @param body Java statements that perform the call and return its result
 * @param wide whether the body takes its arguments from an array
 */
record Member(char kind, String name, String layout, String description, String body, boolean wide) {
    /** Setters come after their getters, and initialisers after everything else. */
    int order() {
        return kind == 'i' ? 2 : kind == 'w' || kind == 'd' ? 1 : 0;
    }
}
