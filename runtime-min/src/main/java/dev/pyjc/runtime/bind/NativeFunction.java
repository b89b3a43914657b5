package dev.pyjc.runtime.bind;

import dev.pyjc.runtime.error.PyError;
import dev.pyjc.runtime.jit.Forwarders;
import dev.pyjc.runtime.jit.OutOfLine;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.object.Slot;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.text.PyStr;

/** One annotated Java method, callable with a receiver: the counterpart of CPython's {@code PyMethodDef}. */
public final class NativeFunction {
    /** The parameter list of a method that takes the call unbound. */
    private static final String RAW = "!";

    private final Binding binding;
    private final int member;
    private final PyStr name;
    private final PyType owner;
    private final String moduleName;
    private final String layout;
    private Parameters parameters;

    /** A bit for each count of arguments that needs no binding. It stays 0 until the function is hot. */
    private int directCounts;

    private final boolean raw;
    private Binding callee;
    private int calls;

    NativeFunction(Binding binding, int member, PyStr name, String layout, PyType owner, String moduleName) {
        this.binding = binding;
        this.callee = binding;
        this.raw = layout.equals(RAW);
        this.member = member;
        this.name = name;
        this.layout = layout;
        this.owner = owner;
        this.moduleName = moduleName;
    }

    public PyStr name() {
        return name;
    }

    /** The type that declares it, or null for a module's function. */
    public PyType owner() {
        return owner;
    }

    /** Whether CPython has it as a type slot, whose descriptors and errors read differently. */
    public boolean isSlot() {
        return owner != null && Slot.isWrapped(name, owner) && !isConstructor();
    }

    boolean isConstructor() {
        return owner != null && (name == Slot.NEW.methodName || name == Slot.INIT.methodName);
    }

    /** Whether a call may pass it any keyword argument. */
    public boolean takesKeywords() {
        return layout.equals(RAW) || new Parameters(layout).takesKeywords();
    }

    String shortName() {
        return isConstructor() ? owner.name() : name.toString();
    }

    String qualifiedName() {
        if (owner != null) {
            return isConstructor() ? owner.name() : owner.name() + "." + name;
        }
        return moduleName.equals("builtins") ? name.toString() : moduleName + "." + name;
    }

    public Object docstring() {
        return binding.docstring(member);
    }

    /** The {@code __text_signature__}, with the given first parameter, such as {@code $self}, unless that is null. */
    @OutOfLine
    public Object textSignature(String receiver) {
        String description = binding.describe(member);
        String text = description.substring(0, description.indexOf('\n'));
        if (receiver == null) {
            return PyStr.of("(" + text + ")");
        }
        String separator = text.isEmpty() ? ", /" : (layout + " ").contains("/ ") ? ", " : ", /, ";
        return PyStr.of("(" + receiver + separator + text + ")");
    }

    public Object call0(Object self) {
        return (directCounts & 1) != 0
                ? callee.invoke(member, self, null, null, null)
                : call(self, Py.NO_ARGS, 0, null);
    }

    public Object call1(Object self, Object first) {
        return (directCounts & 2) != 0
                ? callee.invoke(member, self, first, null, null)
                : call(self, new Object[] {first}, 0, null);
    }

    public Object call2(Object self, Object first, Object second) {
        return (directCounts & 4) != 0
                ? callee.invoke(member, self, first, second, null)
                : call(self, new Object[] {first, second}, 0, null);
    }

    public Object call3(Object self, Object first, Object second, Object third) {
        return (directCounts & 8) != 0
                ? callee.invoke(member, self, first, second, third)
                : call(self, new Object[] {first, second, third}, 0, null);
    }

    /** The general form, on the arguments that start at {@code from}. */
    @OutOfLine
    public Object call(Object self, Object[] args, int from, PyStr[] names) {
        if (calls <= Forwarders.THRESHOLD) {
            warm();
        }
        if (raw) {
            Object[] rest = from == 0 ? args : Calls.slice(args, from, args.length);
            return callee.invokeWide(member, self, rest, names == null || names.length == 0 ? null : names);
        }
        Parameters list = parameters();
        Object[] bound = list.bind(this, args, from, names);
        return list.size() <= Binding.DIRECT_PARAMETERS
                ? callee.invoke(member, self, bound[0], bound[1], bound[2])
                : callee.invokeWide(member, self, bound, null);
    }

    private Parameters parameters() {
        Parameters list = parameters;
        if (list == null) {
            list = new Parameters(layout);
            parameters = list;
        }
        return list;
    }

    @OutOfLine
    private void warm() {
        if (++calls > Forwarders.THRESHOLD) {
            callee = binding.narrowTo(member, isWide());
            directCounts = raw ? 0 : parameters().directCounts();
        }
    }

    /** Returns the binding that specialised code calls with {@link #member}. */
    public Binding target() {
        if (calls <= Forwarders.THRESHOLD) {
            calls = Forwarders.THRESHOLD;
            warm();
        }
        return callee;
    }

    public int member() {
        return member;
    }

    /** Tells whether the method takes the arguments and their names as they are, through {@link Binding#invokeWide}. */
    public boolean isRaw() {
        return raw;
    }

    /** Tells whether the method is called through {@link Binding#invokeWide}. */
    public boolean isWide() {
        return raw || parameters().size() > Binding.DIRECT_PARAMETERS;
    }

    /** Places any objects as arguments would be, one value for each parameter, or gives null if they do not fit. */
    public Object[] arrange(Object[] args, PyStr[] names) {
        try {
            return raw ? args : parameters().bind(this, args, 0, names);
        } catch (PyError unfit) {
            return null;
        }
    }
}
