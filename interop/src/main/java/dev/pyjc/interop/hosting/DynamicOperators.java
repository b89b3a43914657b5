package dev.pyjc.interop.hosting;

import dev.pyjc.api.DynamicObject;
import dev.pyjc.api.Operator;
import dev.pyjc.interop.crossing.Values;
import dev.pyjc.interop.types.JavaObject;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.object.Slot;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.ops.Convert;
import java.util.Map;
import java.util.Objects;

/** Passes operators on to a {@link DynamicObject}. */
final class DynamicOperators {
    private static final Map<Operator, String> ARITHMETIC = Map.ofEntries(
            Map.entry(Operator.ADD, "add"),
            Map.entry(Operator.SUBTRACT, "sub"),
            Map.entry(Operator.MULTIPLY, "mul"),
            Map.entry(Operator.MATRIX_MULTIPLY, "matmul"),
            Map.entry(Operator.DIVIDE, "truediv"),
            Map.entry(Operator.FLOOR_DIVIDE, "floordiv"),
            Map.entry(Operator.MODULO, "mod"),
            Map.entry(Operator.POWER, "pow"),
            Map.entry(Operator.SHIFT_LEFT, "lshift"),
            Map.entry(Operator.SHIFT_RIGHT, "rshift"),
            Map.entry(Operator.AND, "and"),
            Map.entry(Operator.OR, "or"),
            Map.entry(Operator.XOR, "xor"));
    private static final Map<Operator, String> ORDER = Map.of(
            Operator.LESS, "lt", Operator.LESS_OR_EQUAL, "le", Operator.GREATER, "gt", Operator.GREATER_OR_EQUAL, "ge");
    private static final Map<Operator, String> UNARY = Map.of(
            Operator.NEGATE, "neg",
            Operator.POSITIVE, "pos",
            Operator.INVERT, "invert",
            Operator.ABSOLUTE, "abs",
            Operator.LENGTH, "len");

    private DynamicOperators() {}

    static void addTo(PyType type) {
        ARITHMETIC.forEach((operator, name) -> {
            addBinary(type, "__" + name + "__", operator, false);
            addBinary(type, "__r" + name + "__", operator, true);
        });
        ORDER.forEach((operator, name) -> addBinary(type, "__" + name + "__", operator, false));
        UNARY.forEach((operator, name) -> DynamicMethod.define(
                type,
                "__" + name + "__",
                0,
                (self, args, names) -> required(DynamicMethod.ask(() -> self.unary(operator)), args[0], name + "()")));
        DynamicMethod.define(type, "__eq__", 1, (self, args, names) -> {
            Object answer = binary(self, Operator.EQUAL, args[1], false);
            return answer != null ? answer : Calls.apply(JavaObject.TYPE.slot(Slot.EQ), args);
        });
        DynamicMethod.define(
                type,
                "__contains__",
                1,
                (self, args, names) -> required(binary(self, Operator.CONTAINS, args[1], false), args[0], "'in'"));
        DynamicMethod.define(type, "__bool__", 0, (self, args, names) -> {
            Object length = DynamicMethod.ask(() -> self.unary(Operator.LENGTH));
            return length == null || Convert.truth(length);
        });
    }

    private static void addBinary(PyType type, String name, Operator operator, boolean reflected) {
        DynamicMethod.define(
                type,
                name,
                1,
                (self, args, names) ->
                        Objects.requireNonNullElse(binary(self, operator, args[1], reflected), Py.NOT_IMPLEMENTED));
    }

    private static Object binary(DynamicObject self, Operator operator, Object operand, boolean reflected) {
        Object other = Values.natural(operand);
        return DynamicMethod.ask(
                () -> reflected ? self.binary(operator, other, self) : self.binary(operator, self, other));
    }

    private static Object required(Object answer, Object operand, String operation) {
        if (answer == null) {
            throw Errors.typeError("'" + Types.name(operand) + "' object does not support " + operation);
        }
        return answer;
    }
}
