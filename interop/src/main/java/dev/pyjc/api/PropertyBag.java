package dev.pyjc.api;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;

/**
 * An object to which Java and Python can both add properties. Python reads them as {@code bag.name} or {@code
 * bag["name"]}, and can use {@code in} and {@code len}. It is safe for use by several threads and runtimes.
 */
public final class PropertyBag implements DynamicObject {
    private final Map<String, Object> properties = Collections.synchronizedMap(new LinkedHashMap<>());

    /** Creates an empty bag. */
    public PropertyBag() {}

    /**
     * Creates a bag with some properties.
     *
     * @param initial the properties to copy
     */
    public PropertyBag(Map<String, ?> initial) {
        properties.putAll(initial);
    }

    /**
     * Returns the properties, for Java to read and change.
     *
     * @return a live, synchronized map in the order of insertion, in which null stands for {@code None}
     */
    public Map<String, Object> asMap() {
        return properties;
    }

    @Override
    public Object getAttribute(String name) {
        return getItem(name);
    }

    @Override
    public boolean setAttribute(String name, Object value) {
        return setItem(name, value);
    }

    @Override
    public boolean deleteAttribute(String name) {
        return deleteItem(name);
    }

    @Override
    public Set<String> attributeNames() {
        synchronized (properties) {
            return new LinkedHashSet<>(properties.keySet());
        }
    }

    @Override
    public Object getItem(Object key) {
        return properties.getOrDefault(key, UNHANDLED);
    }

    @Override
    public boolean setItem(Object key, Object value) {
        if (!(key instanceof String name)) {
            return false;
        }
        properties.put(name, value);
        return true;
    }

    @Override
    public boolean deleteItem(Object key) {
        return properties.keySet().remove(key);
    }

    @Override
    public Object binary(Operator operator, Object left, Object right) {
        return operator == Operator.CONTAINS ? properties.containsKey(right) : UNHANDLED;
    }

    @Override
    public Object unary(Operator operator) {
        return operator == Operator.LENGTH ? properties.size() : UNHANDLED;
    }

    @Override
    public String toString() {
        return "PropertyBag" + properties;
    }
}
