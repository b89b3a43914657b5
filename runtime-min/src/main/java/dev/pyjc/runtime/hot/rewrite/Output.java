package dev.pyjc.runtime.hot.rewrite;

import dev.pyjc.runtime.classfile.ClassAssembler;
import dev.pyjc.runtime.classfile.Instruction;
import dev.pyjc.runtime.classfile.Member;
import dev.pyjc.runtime.classfile.MethodAssembler;
import dev.pyjc.runtime.classfile.Op;
import dev.pyjc.runtime.code.Entry;
import dev.pyjc.runtime.code.Frame;
import dev.pyjc.runtime.system.ThreadState;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

/** The class that is being written: its one method, and the static final fields that hold its constants. */
final class Output {
    private static final Member POSITION = new Member(Frame.class, "position", "I");
    private static final Member THREAD = new Member(Frame.class, "thread", ThreadState.class.descriptorString());

    final ClassAssembler file;
    final MethodAssembler code;

    /** The site that is being translated. */
    int site;

    private final Map<Object, Member> fields = new IdentityHashMap<>();
    private final List<Member> fieldList = new ArrayList<>();
    private final List<Object> constants = new ArrayList<>();
    private final int firstScratch;
    private int nextScratch;
    private int maxLocals;

    /** The frame is in slot 0. The slots from {@code firstScratch} on hold values during one operation. */
    Output(String name, int firstScratch) {
        file = new ClassAssembler(name, Member.internalName(Entry.class));
        code = new MethodAssembler(file);
        this.firstScratch = firstScratch;
        maxLocals = firstScratch;
    }

    void beginOperation(int operationSite) {
        site = operationSite;
        nextScratch = firstScratch;
    }

    int maxLocals() {
        return maxLocals;
    }

    Object[] constants() {
        return constants.toArray();
    }

    List<Member> fields() {
        return fieldList;
    }

    /** Returns a variable that lasts until the operation ends. */
    Operand scratch(String descriptor) {
        Operand variable = Operand.local(descriptor, nextScratch);
        nextScratch += Op.widthOf(descriptor);
        maxLocals = Math.max(maxLocals, nextScratch);
        return variable;
    }

    /** Moves the top of the stack to a variable from {@link #scratch}. */
    Operand store(Operand variable) {
        code.local(Op.storeOf(variable.descriptor), variable.source.operand);
        return variable;
    }

    void load(Operand operand) {
        if (Op.usesLocal(operand.source.opcode)) {
            code.local(operand.source.opcode, operand.source.operand);
        } else {
            code.copy(operand.source);
        }
        if (operand.index >= 0) {
            code.pushInt(operand.index);
            code.op(Op.AALOAD);
        }
    }

    /** Pushes an {@link Operand}, null, or any other object as a constant. */
    void push(Object value) {
        push(value, Object.class);
    }

    void push(Object value, Class<?> type) {
        if (value instanceof Operand operand) {
            load(operand);
        } else if (value == null) {
            code.op(Op.ACONST_NULL);
        } else if (type == int.class) {
            code.pushInt((Integer) value);
        } else if (type == boolean.class) {
            code.pushInt((Boolean) value ? 1 : 0);
        } else {
            code.op(Op.GETSTATIC, fieldFor(value, type));
        }
    }

    private Member fieldFor(Object value, Class<?> type) {
        Member field = fields.get(value);
        if (field == null || (type != Object.class && !field.descriptor.equals(type.descriptorString()))) {
            field = file.addConstant(type.descriptorString());
            fields.put(value, field);
            fieldList.add(field);
            constants.add(value);
        }
        return field;
    }

    /**
     * Calls a helper, and returns the type of its result. The arguments are its last ones, apart from a frame and a site
     * at the very end, which are supplied here. Any before them are on the stack.
     */
    Class<?> call(Class<?> owner, String name, Object... args) {
        Helper helper = Helper.of(owner, name);
        Class<?>[] types = helper.parameters;
        int end = 0;
        while (end < types.length && types[end] != Frame.class) {
            end++;
        }
        for (int i = 0; i < args.length; i++) {
            push(args[i], types[end - args.length + i]);
        }
        if (end < types.length) {
            code.local(Op.ALOAD, 0);
        }
        if (end + 1 < types.length) {
            code.pushInt(site);
        }
        code.op(Op.INVOKESTATIC, helper.member);
        return helper.result;
    }

    /** Makes the site the position of the frame, as is needed before anything that may raise or call. */
    void notePosition() {
        code.local(Op.ALOAD, 0);
        code.pushInt(site);
        code.op(Op.PUTFIELD, POSITION);
    }

    void pushThread() {
        code.local(Op.ALOAD, 0);
        code.op(Op.GETFIELD, THREAD);
    }

    /** Returns an operand for a constant. */
    Operand constant(Object value) {
        return new Operand(Operand.OBJECT, new Instruction(Op.GETSTATIC, 0, fieldFor(value, Object.class)));
    }
}
