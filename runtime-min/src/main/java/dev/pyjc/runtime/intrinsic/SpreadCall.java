package dev.pyjc.runtime.intrinsic;

import dev.pyjc.runtime.code.Frame;
import dev.pyjc.runtime.collection.DictCursor;
import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.collection.PyList;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.PyError;
import dev.pyjc.runtime.jit.OutOfLine;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.Slot;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.ops.Attributes;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.ops.Items;
import dev.pyjc.runtime.ops.Iteration;
import dev.pyjc.runtime.text.PyStr;

/** Gathers the arguments of a call that has {@code *} or {@code **} in it. Each step returns the call again. */
@OutOfLine
public final class SpreadCall {
    private final Object callee;
    private final PyList positional = new PyList();
    private PyDict keywords;

    private SpreadCall(Object callee) {
        this.callee = callee;
    }

    public static Object of(Object callee) {
        return new SpreadCall(callee);
    }

    /** Makes the whole of {@code callee(*args)} or {@code callee(*args, **keywords)}; the latter may be null. */
    public static Object forward(Object callee, Object args, Object keywords, Frame frame, int site) {
        frame.position = site;
        Object[] items = Iteration.itemsOf(args);
        if (items != null && (keywords == null || Types.of(keywords) == PyDict.TYPE)) {
            return Calls.applyDict(callee, items, (PyDict) keywords);
        }
        Object call = of(callee);
        if (keywords != null) {
            addKeywords(call, keywords, frame, site);
        }
        return call(addOnly(call, args, frame, site), frame, site);
    }

    /** Like {@link #forward}, with some plain arguments before the starred one. */
    public static Object forwardAfter(
            Object callee, Object[] leading, Object args, Object keywords, Frame frame, int site) {
        frame.position = site;
        Object[] items = Iteration.itemsOf(args);
        if (items == null) {
            items = ((PyList) DisplayOps.extendList(new PyList(), args, frame, site)).toArray();
        }
        Object[] all = leading;
        if (items.length > 0) {
            all = new Object[leading.length + items.length];
            for (int i = 0; i < all.length; i++) {
                all[i] = i < leading.length ? leading[i] : items[i - leading.length];
            }
        }
        return keywords == null ? Calls.apply(callee, all) : forward(callee, PyTuple.of(all), keywords, frame, site);
    }

    public static Object add(Object call, Object argument) {
        ((SpreadCall) call).positional.append(argument);
        return call;
    }

    public static Object addAll(Object call, Object iterable, Frame frame, int site) {
        DisplayOps.extendList(((SpreadCall) call).positional, iterable, frame, site);
        return call;
    }

    /** Like {@link #addAll} for a call with no other positional argument, for which the error names the callee. */
    public static Object addOnly(Object call, Object iterable, Frame frame, int site) {
        frame.position = site;
        if (!DisplayOps.mayIterate(iterable)) {
            throw ((SpreadCall) call).error("argument after * must be an iterable, not " + Types.name(iterable));
        }
        return addAll(call, iterable, frame, site);
    }

    public static Object addKeyword(Object call, Object value, Frame frame, int site) {
        ((SpreadCall) call).put(NameOps.name(frame, site), value);
        return call;
    }

    public static Object addKeywords(Object call, Object mapping, Frame frame, int site) {
        frame.position = site;
        SpreadCall self = (SpreadCall) call;
        if (mapping instanceof PyDict dict && dict.type().slot(Slot.ITER) == PyDict.TYPE.slot(Slot.ITER)) {
            for (DictCursor cursor = dict.cursor(); cursor.advance(); ) {
                self.put(cursor.key, cursor.value);
            }
        } else if (Attributes.find(mapping, "keys") == null) {
            throw self.error("argument after ** must be a mapping, not " + Types.name(mapping));
        } else {
            for (Object key : Iteration.toArray(Calls.method(mapping, "keys"))) {
                self.put(key, Items.get(mapping, key));
            }
        }
        return call;
    }

    public static Object call(Object call, Frame frame, int site) {
        frame.position = site;
        SpreadCall self = (SpreadCall) call;
        return Calls.applyDict(self.callee, self.positional.toArray(), self.keywords);
    }

    private void put(Object name, Object value) {
        if (keywords == null) {
            keywords = new PyDict();
        }
        int before = keywords.size();
        keywords.put(name, value);
        if (keywords.size() == before) {
            throw error("got multiple values for keyword argument '" + Convert.str(name) + "'");
        }
    }

    /** Names the callee as CPython's {@code _PyObject_FunctionStr} does. */
    private PyError error(String complaint) {
        Object name = Attributes.find(callee, "__qualname__");
        if (name == null) {
            return Errors.typeError(Convert.str(callee) + " " + complaint);
        }
        Object module = Attributes.find(callee, "__module__");
        boolean plain =
                module == null || module == Py.NONE || PyStr.intern("builtins").equals(module);
        return Errors.typeError((plain ? "" : Convert.str(module) + ".") + Convert.str(name) + "() " + complaint);
    }
}
