package dev.pyjc.interop.hosting;

import dev.pyjc.api.Signature;
import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.imports.Imports;
import dev.pyjc.runtime.ops.Attributes;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.ops.Iteration;
import dev.pyjc.runtime.text.PyStr;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** A copy of what {@code inspect.signature} finds. */
record InspectedSignature(List<Signature.Parameter> parameters, Optional<String> returnHint, String text)
        implements Signature {
    /** One parameter. */
    private record Inspected(
            String name, Signature.Kind kind, Optional<String> hint, Optional<String> defaultText, String text)
            implements Signature.Parameter {
        @Override
        public String toString() {
            return text;
        }
    }

    static Signature of(Object callable) {
        Object inspect = Imports.module("inspect");
        PyDict options = new PyDict();
        // A hint may name something that only a type checker imports.
        options.putString(
                "annotation_format",
                Attributes.get(Attributes.get(Imports.module("annotationlib"), "Format"), "FORWARDREF"));
        Object signature = Calls.applyDict(Attributes.get(inspect, "signature"), new Object[] {callable}, options);
        UnaryOperator<Object> asHint =
                hint -> hint instanceof PyStr ? hint : Calls.method(inspect, "formatannotation", hint);
        List<Signature.Parameter> parameters = new ArrayList<>();
        for (Object parameter : Iteration.toArray(Calls.method(Attributes.get(signature, "parameters"), "values"))) {
            parameters.add(new Inspected(
                    Attributes.get(parameter, "name").toString(),
                    Signature.Kind.valueOf(Attributes.get(Attributes.get(parameter, "kind"), "name")
                            .toString()),
                    unlessEmpty(parameter, "annotation", asHint),
                    unlessEmpty(parameter, "default", Convert::repr),
                    parameter.toString()));
        }
        return new InspectedSignature(
                List.copyOf(parameters), unlessEmpty(signature, "return_annotation", asHint), signature.toString());
    }

    private static Optional<String> unlessEmpty(Object owner, String attribute, UnaryOperator<Object> format) {
        Object value = Attributes.get(owner, attribute);
        return value == Attributes.get(owner, "empty")
                ? Optional.empty()
                : Optional.of(format.apply(value).toString());
    }

    @Override
    public String toString() {
        return text;
    }
}
