package dev.pyjc.interop.crossing;

import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.object.PyIterator;
import dev.pyjc.runtime.object.PyType;
import java.util.Iterator;

/** An iterator that Java code has supplied. */
final class JavaItems extends PyIterator {
    static final PyType TYPE = PyType.builtin("jvm.HostIterator", JavaItems.class);

    private final Iterator<?> items;
    private final Conversion item;
    private final String origin;

    JavaItems(Iterator<?> items, Conversion item, String origin) {
        super(TYPE);
        this.items = items;
        this.item = item;
        this.origin = origin;
    }

    @Override
    public Object next() {
        return Border.current().inJava(() -> items.hasNext() ? item.toPython(items.next(), origin) : null);
    }

    @Method
    String __repr__() {
        return "<iterator of the Java host>";
    }
}
