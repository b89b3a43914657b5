package dev.pyjc.runtime.code;

import dev.pyjc.runtime.error.PyBaseException;
import dev.pyjc.runtime.text.PyStr;

/** What few generators and coroutines have, kept apart so that the others are small. Each field may be null. */
public final class ActivationExtras {
    /** The {@code __name__}, where it is not that of the code. */
    public PyStr name;

    /** The {@code __qualname__}, likewise. */
    public PyStr qualifiedName;

    /** The {@code cr_origin}. */
    public Object origin;

    /** The exception that the code's own innermost handler has caught. */
    public PyBaseException handled;

    /** The exception that whoever resumed the code is handling. */
    public PyBaseException outerHandled;

    /** The variables of a module body that awaits. */
    Object namespace;

    PyFrame view;
}
