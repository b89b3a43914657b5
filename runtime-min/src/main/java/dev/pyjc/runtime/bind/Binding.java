package dev.pyjc.runtime.bind;

import dev.pyjc.runtime.jit.Forwarders;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.text.PyStr;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The generated companion of a class with annotated members, named {@code <class>_Binding}. It lists the members in
 * one string and calls them by number, so that a built-in costs neither a class of its own nor reflection.
 */
public abstract class Binding {
    /** The most parameters that {@link #invoke} takes without an array. */
    public static final int DIRECT_PARAMETERS = 3;

    private static final ConcurrentHashMap<String, Binding> LOADED = new ConcurrentHashMap<>();

    private static final String OBJECT = "Ljava/lang/Object;";
    private static final String[] DIRECT = {OBJECT, OBJECT, OBJECT, OBJECT};
    private static final String[] WIDE = {OBJECT, "[" + OBJECT, "[Ldev/pyjc/runtime/text/PyStr;"};

    /** Called by the static initialiser of a generated class, which is cheaper than reflective construction. */
    protected static void register(String className, Binding binding) {
        LOADED.put(className, binding);
    }

    /** Loads the generated class of this name, or returns null if there is none. */
    public static Binding load(String className) {
        try {
            Class.forName(className, true, Binding.class.getClassLoader());
        } catch (ClassNotFoundException absent) {
            return null;
        }
        return LOADED.get(className);
    }

    /**
     * One line per member, whose position is its number: a kind letter (see {@link MemberTable}), the name, a space,
     * and the parameters in the form that {@link Parameters} reads.
     */
    public String members() {
        return "";
    }

    /** The bindings of the classes named by {@link Members}. */
    public Binding[] parts() {
        return new Binding[0];
    }

    /** A new instance of a module's class, or null if all its members are static. */
    public Object newState() {
        return null;
    }

    /** Calls a member that has few parameters. An absent argument is null. */
    public Object invoke(int member, Object self, Object first, Object second, Object third) {
        throw noSuchMember(member);
    }

    /** Calls a member with one bound value per parameter, or with the call as it was made if it takes it raw. */
    public Object invokeWide(int member, Object self, Object[] args, PyStr[] names) {
        throw noSuchMember(member);
    }

    /** The Python parameter list of a member (or of the class, for -1), a line break, and its docstring. */
    public String describe(int member) {
        throw noSuchMember(member);
    }

    /** The docstring of a member, or of the class for -1; None if it has none. */
    public final Object docstring(int member) {
        String text = describe(member);
        String doc = text.substring(text.indexOf('\n') + 1);
        return doc.isEmpty() ? Py.NONE : PyStr.of(doc);
    }

    protected final IllegalStateException noSuchMember(int member) {
        return new IllegalStateException(getClass().getName() + " has no member " + member);
    }

    /** Returns a binding that calls only one member, and sooner. */
    public Binding narrowTo(int member, boolean wide) {
        String[] parameters = wide ? WIDE : DIRECT;
        Class<?> owner = getClass().getSuperclass() == Binding.class
                ? getClass()
                : getClass().getSuperclass();
        Binding narrow = Forwarders.make(
                Binding.class, wide ? "invokeWide" : "invoke", parameters, owner, "m" + member, parameters.length);
        return narrow != null ? narrow : this;
    }
}
