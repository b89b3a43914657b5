package dev.pyjc.parser.ast;

/** A type parameter. {@code bound} (a tuple for constraints) and {@code defaultValue} may be null. */
public record TypeParam(Span span, Kind kind, String name, Expr bound, Expr defaultValue) implements Node {
    /** The forms {@code T}, {@code **P} and {@code *Ts}. */
    public enum Kind {
        TYPE_VAR("TypeVar"),
        PARAM_SPEC("ParamSpec"),
        TYPE_VAR_TUPLE("TypeVarTuple");

        private final String className;

        Kind(String className) {
            this.className = className;
        }

        /** Returns the name of the class in {@code typing}, and in {@code ast}. */
        public String className() {
            return className;
        }
    }
}
