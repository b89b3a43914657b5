package dev.pyjc.stdlib.collections;

import dev.pyjc.runtime.bind.Constructor;
import dev.pyjc.runtime.bind.Members;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.ops.Attributes;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.system.Concurrency;
import dev.pyjc.runtime.text.PyStr;

/** Dictionary that remembers insertion order. */
@Members({OrderedDictMethods.class})
final class PyOrderedDict extends PyDict {
    static final PyType TYPE = PyType.builtin("collections.OrderedDict", PyOrderedDict.class)
            .base(PyDict.TYPE)
            .subclassable()
            .withDict()
            .weakReferable()
            .unhashable();

    /** A key's place in the ring that holds the order. The values stay in the dict, where dict's methods see them. */
    static final class Link {
        final Object key;
        Link before = this;
        Link after = this;

        Link(Object key) {
            this.key = key;
        }

        private void unlink() {
            before.after = after;
            after.before = before;
        }

        private void insertAfter(Link previous) {
            before = previous;
            after = previous.after;
            after.before = this;
            previous.after = this;
        }
    }

    /** Comes before the first link and after the last. */
    final Link root = new Link(null);
    /** Changes with the order, so that iterators can tell. */
    int state;

    private final PyDict links = new PyDict();

    PyOrderedDict(PyType cls) {
        super(cls);
    }

    @Constructor("*args, **kwargs")
    static Object create(PyType cls, Object[] args, PyDict kwargs) {
        return new PyOrderedDict(cls);
    }

    @Method
    void __setitem__(Object key, Object value) {
        if (Concurrency.active) {
            synchronized (this) {
                store(key, value);
            }
        } else {
            store(key, value);
        }
    }

    private void store(Object key, Object value) {
        int hash = hashOf(key);
        int sizeBefore = size();
        put(key, hash, value);
        if ((size() != sizeBefore || size() != links.size()) && links.get(key, hash) == null) {
            Link link = new Link(key);
            links.put(key, hash, link);
            link.insertAfter(root.before);
            state++;
        }
    }

    @Method
    void __delitem__(Object key) {
        if (take(key) == null) {
            throw Errors.keyError(key);
        }
    }

    /** Removes a key, and returns its value or null. */
    Object take(Object key) {
        if (Concurrency.active) {
            synchronized (this) {
                return takeUnlocked(key);
            }
        }
        return takeUnlocked(key);
    }

    private Object takeUnlocked(Object key) {
        if (links.remove(key) instanceof Link link) {
            link.unlink();
            state++;
        }
        return remove(key);
    }

    /** Returns the value of a key that the order holds, which is missing if dict's own methods removed it. */
    Object valueOf(Object key) {
        Object value = get(key);
        if (value == null) {
            throw Errors.keyError(key);
        }
        return value;
    }

    /** Remove and return a (key, value) pair from the dictionary, in LIFO order if last is true, else FIFO. */
    @Method("last=True")
    synchronized Object popitem(boolean last) {
        Link link = last ? root.before : root.after;
        if (link == root) {
            throw Errors.keyError(PyStr.of("dictionary is empty"));
        }
        Object value = take(link.key);
        if (value == null) {
            throw Errors.keyError(link.key);
        }
        return PyTuple.of(link.key, value);
    }

    /** Move an existing element to the end (or beginning if last is false). Raise KeyError if it does not exist. */
    @Method("key, last=True")
    void move_to_end(Object key, boolean last) {
        if (Concurrency.active) {
            synchronized (this) {
                move(key, last);
            }
        } else {
            move(key, last);
        }
    }

    private void move(Object key, boolean last) {
        if (!(links.get(key) instanceof Link link)) {
            throw Errors.keyError(key);
        }
        if (link != (last ? root.before : root.after)) {
            link.unlink();
            link.insertAfter(last ? root.before : root);
            state++;
        }
    }

    /** Remove all items from ordered dict. */
    @Method(name = "clear")
    synchronized void removeAll() {
        clear();
        links.clear();
        root.before = root;
        root.after = root;
        state++;
    }

    /** Return the size in memory, in bytes. */
    @Method
    long __sizeof__() {
        Object ofDict = Attributes.get(PyDict.TYPE, "__sizeof__");
        return Convert.toLong(Calls.call(ofDict, this)) + Convert.toLong(Calls.call(ofDict, links));
    }
}
