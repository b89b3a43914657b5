package dev.pyjc.interop.hosting;

import dev.pyjc.api.DynamicObject;
import dev.pyjc.interop.crossing.Border;
import dev.pyjc.interop.crossing.Conversion;
import dev.pyjc.interop.crossing.IteratorConversion;
import dev.pyjc.interop.crossing.Values;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.PyError;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.object.Slot;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.text.PyStr;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;

/** Passes attributes, items and calls on to a {@link DynamicObject}. */
final class DynamicMembers {
    /** Python reaches these by name for str(), == and hash(), so an object that answers every name must not hide them. */
    private static final Set<String> OF_JAVA = Set.of("toString", "equals", "hashCode");

    private DynamicMembers() {}

    static void addTo(PyType type) {
        DynamicMethod.define(type, "__getattribute__", 1, DynamicMembers::getAttribute);
        DynamicMethod.define(type, "__setattr__", 2, (self, args, names) -> {
            Object value = Values.natural(args[2]);
            return accepts(() -> self.setAttribute(args[1].toString(), value))
                    ? Py.NONE
                    : Calls.apply(PyType.OBJECT.slot(Slot.SETATTR), args);
        });
        DynamicMethod.define(type, "__delattr__", 1, (self, args, names) -> {
            if (!accepts(() -> self.deleteAttribute(args[1].toString()))) {
                throw Errors.attributeError(
                        "'" + Types.name(args[0]) + "' object has no attribute '" + args[1] + "' to delete");
            }
            return Py.NONE;
        });
        DynamicMethod.define(
                type,
                "__dir__",
                0,
                (self, args, names) -> Values.copy(Border.current().inJava(() -> List.copyOf(self.attributeNames()))));
        DynamicMethod.define(type, "__call__", DynamicMethod.ANY_COUNT, DynamicMembers::call);
        addItems(type);
    }

    private static boolean accepts(Supplier<Boolean> request) {
        return Border.current().inJava(request);
    }

    private static Object getAttribute(DynamicObject self, Object[] args, PyStr[] names) {
        String name = args[1].toString();
        Object value = HostedNamespace.isSpecial(name) || OF_JAVA.contains(name)
                ? null
                : DynamicMethod.ask(() -> self.getAttribute(name));
        return value != null ? value : Calls.apply(PyType.OBJECT.slot(Slot.GETATTRIBUTE), args);
    }

    private static Object call(DynamicObject self, Object[] args, PyStr[] names) {
        Object[] values = Arrays.stream(args).map(Values::natural).toArray();
        int firstNamed = args.length - (names == null ? 0 : names.length);
        Map<String, Object> keywords = new LinkedHashMap<>();
        for (int i = firstNamed; i < args.length; i++) {
            keywords.put(names[i - firstNamed].toString(), values[i]);
        }
        Object result = DynamicMethod.ask(() -> self.call(Arrays.asList(values).subList(1, firstNamed), keywords));
        if (result == null) {
            throw Calls.notCallable(args[0]);
        }
        return result;
    }

    private static void addItems(PyType type) {
        DynamicMethod.define(type, "__getitem__", 1, (self, args, names) -> {
            Object key = Values.natural(args[1]);
            Object item = DynamicMethod.ask(() -> self.getItem(key));
            if (item == null) {
                throw noItem(args[1]);
            }
            return item;
        });
        DynamicMethod.define(type, "__setitem__", 2, (self, args, names) -> {
            Object key = Values.natural(args[1]);
            Object value = Values.natural(args[2]);
            if (!accepts(() -> self.setItem(key, value))) {
                throw Errors.typeError("'" + Types.name(args[0]) + "' object does not support assignment to the item "
                        + Convert.repr(args[1]));
            }
            return Py.NONE;
        });
        DynamicMethod.define(type, "__delitem__", 1, (self, args, names) -> {
            Object key = Values.natural(args[1]);
            if (!accepts(() -> self.deleteItem(key))) {
                throw noItem(args[1]);
            }
            return Py.NONE;
        });
        DynamicMethod.define(type, "__iter__", 0, (self, args, names) -> {
            if (!(self instanceof Iterable<?>)) {
                throw Errors.typeError("'" + Types.name(args[0]) + "' object is not iterable; dir() lists its names");
            }
            return new IteratorConversion(Conversion.ANY, false)
                    .toPython(Border.current().inJava(((Iterable<?>) self)::iterator), "the Java iterator");
        });
    }

    private static PyError noItem(Object key) {
        return key instanceof Long ? Errors.indexError("index out of range") : Errors.keyError(key);
    }
}
