package dev.pyjc.api;

import java.util.List;
import java.util.Optional;

/** The parameters and hints of a callable. Its {@code toString} is Python's text, as in {@code (x: int = 1) -> str}. */
public interface Signature {
    /**
     * Returns the parameters, without the {@code self} of a bound method.
     *
     * @return an unmodifiable list, in order
     */
    List<Parameter> parameters();

    /**
     * Returns the hint for the result.
     *
     * @return the hint as Python writes it, or nothing if there is none
     */
    Optional<String> returnHint();

    /** One parameter. */
    interface Parameter {
        /**
         * Returns the name.
         *
         * @return the name, without any stars
         */
        String name();

        /**
         * Tells how an argument is passed.
         *
         * @return the kind
         */
        Kind kind();

        /**
         * Returns the type hint.
         *
         * @return the hint as Python writes it, or nothing if there is none
         */
        Optional<String> hint();

        /**
         * Returns the default value.
         *
         * @return its {@code repr}, or nothing if there is no default
         */
        Optional<String> defaultText();
    }

    /** How an argument is passed. */
    enum Kind {
        /** By position only. */
        POSITIONAL_ONLY,
        /** By position or by name. */
        POSITIONAL_OR_KEYWORD,
        /** Any further positional arguments: {@code *args}. */
        VAR_POSITIONAL,
        /** By name only. */
        KEYWORD_ONLY,
        /** Any further keyword arguments: {@code **kwargs}. */
        VAR_KEYWORD
    }
}
