package dev.pyjc.interop.hosting;

import dev.pyjc.api.PythonObject;
import dev.pyjc.api.Signature;
import dev.pyjc.interop.crossing.Conversion;
import dev.pyjc.interop.crossing.IteratorConversion;
import dev.pyjc.interop.crossing.Values;
import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.imports.Imports;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.object.Slot;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.ops.Attributes;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.ops.Comparisons;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.ops.Hashing;
import dev.pyjc.runtime.ops.Items;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The host's handle for any Python value. */
final class HostedObject extends HostedNamespace implements PythonObject {
    HostedObject(HostedRuntime runtime, Object target) {
        super(runtime, target);
    }

    @Override
    Object read(String name) {
        return Attributes.get(target, name);
    }

    @Override
    public Object call(Object... arguments) {
        return runtime.inPython(() -> Values.natural(Calls.apply(target, shared(arguments))));
    }

    @Override
    public Object callWithKeywords(List<?> arguments, Map<String, ?> keywords) {
        return runtime.inPython(() -> {
            PyDict named = new PyDict();
            keywords.forEach((name, value) -> named.putString(name, Values.share(value)));
            return Values.natural(Calls.applyDict(target, shared(arguments.toArray()), named));
        });
    }

    @Override
    public boolean isCallable() {
        return runtime.inPython(() -> Calls.isCallable(target));
    }

    @Override
    public Object getItem(Object key) {
        return runtime.inPython(() -> Values.natural(Items.get(target, Values.share(key))));
    }

    @Override
    public void setItem(Object key, Object value) {
        runtime.inPython(() -> {
            Items.set(target, Values.share(key), Values.share(value));
            return null;
        });
    }

    @Override
    public Iterator<Object> iterator() {
        return runtime.inPython(() -> IteratorConversion.iterate(target, Conversion.ANY, "an item"));
    }

    @Override
    public String typeName() {
        return runtime.inPython(() -> Failures.nameOf(Types.of(target)));
    }

    @Override
    public Optional<String> doc() {
        return runtime.inPython(
                () -> Optional.ofNullable(Py.nullIfNone(Calls.method(Imports.module("inspect"), "getdoc", target)))
                        .map(Object::toString));
    }

    @Override
    public Signature signature() {
        return runtime.inPython(() -> InspectedSignature.of(target));
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof HostedObject that
                && that.runtime == runtime
                && (that.target == target
                        || (!runtime.isClosed() && runtime.inPython(() -> Comparisons.equal(target, that.target))));
    }

    /** An unhashable object gets the hash of its class, which agrees with any equality. */
    @Override
    public int hashCode() {
        return runtime.inPython(() -> {
            PyType type = Types.of(target);
            return type.slot(Slot.HASH) == Py.NONE ? type.hashCode() : Long.hashCode(Hashing.hash(target));
        });
    }

    @Override
    public String toString() {
        if (runtime.isClosed()) {
            return "<" + Types.name(target) + " object of a closed runtime>";
        }
        return runtime.inPython(() -> Convert.str(target).toString());
    }
}
