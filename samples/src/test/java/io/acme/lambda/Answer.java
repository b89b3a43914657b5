package io.acme.lambda;

/** Constants with names that Python reserves. */
public enum Answer {
    None,
    True,
    Maybe {
        @Override
        public String toString() {
            return "perhaps";
        }
    }
}
