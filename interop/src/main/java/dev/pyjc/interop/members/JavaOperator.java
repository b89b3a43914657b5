package dev.pyjc.interop.members;

import dev.pyjc.runtime.bind.Getter;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.object.Descriptors;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyRoutine;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.ops.BinaryOp;
import dev.pyjc.runtime.ops.CompareOp;
import dev.pyjc.runtime.text.PyStr;
import java.util.Arrays;
import java.util.stream.Stream;

/** A Java method named like a binary special method. An operand that no overload takes gives NotImplemented. A static one takes the instance first. */
final class JavaOperator extends PyRoutine {
    static final PyType TYPE = PyType.builtin("jvm.JavaOperator", JavaOperator.class);

    private final JavaMethod.Family family;

    JavaOperator(JavaMethod.Family family) {
        super(TYPE);
        this.family = family;
    }

    static boolean isOperator(String name) {
        return Stream.concat(
                        Arrays.stream(BinaryOp.values()).flatMap(op -> Stream.of(op.forward, op.reflected, op.inPlace)),
                        Arrays.stream(CompareOp.values()).map(op -> op.slot))
                .anyMatch(slot -> slot != null && slot.methodName.toString().equals(name));
    }

    @Override
    public Object call(Object[] args, PyStr[] names) {
        family.refuseKeywords(names);
        if (args.length == 0) {
            throw Errors.typeError(family.all.title + "() needs its operands");
        }
        Object[] operands = Arrays.copyOfRange(args, 1, args.length);
        if (family.statics.accepts(args)) {
            return family.statics.call(null, args);
        }
        Overloads overloads = family.on(args[0]);
        boolean fits = overloads.accepts(operands) && !Arrays.asList(operands).contains(Py.NONE);
        return fits ? overloads.call(family.target(args[0]), operands) : Py.NOT_IMPLEMENTED;
    }

    @Method("instance, owner=None, /")
    Object __get__(Object instance, Object owner) {
        return bind(Descriptors.instanceOf(instance, owner), null);
    }

    @Getter
    String __name__() {
        return family.name;
    }

    @Getter
    String __doc__() {
        return family.all.describe();
    }
}
