package dev.pyjc.runtime.intrinsic;

import dev.pyjc.runtime.code.BoundAttribute;
import dev.pyjc.runtime.code.Frame;
import dev.pyjc.runtime.code.ImplicitSuper;
import dev.pyjc.runtime.code.SuperSite;
import dev.pyjc.runtime.hot.Recorder;
import dev.pyjc.runtime.jit.OutOfLine;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyCell;
import dev.pyjc.runtime.object.PyObject;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.object.Slot;
import dev.pyjc.runtime.ops.Attributes;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.type.PySuper;

/** {@code super()}. Each method takes what that name means, the class or its cell, and the first argument. */
public final class SuperOps {

    private SuperOps() {}

    public static Object create(Object callee, PyCell cell, Object self, Frame frame, int site) {
        frame.position = site;
        if (callee == PySuper.TYPE) {
            return new PySuper(ImplicitSuper.checked(cell.value, self), Py.nullIfNone(self));
        }
        boolean inheritsInit = callee instanceof PyType type && type.slot(Slot.INIT) == PySuper.TYPE.slot(Slot.INIT);
        return inheritsInit ? Calls.call(callee, ImplicitSuper.checked(cell.value, self), self) : Calls.call(callee);
    }

    /** Returns what {@code super().name(...)} calls, with {@code self} as its first argument. */
    @OutOfLine
    public static Object method(Object callee, PyCell cell, Object self, Frame frame, int site) {
        Object method = known(callee, cell.value, self, frame, site);
        return method != null ? method : attribute(create(callee, cell, self, frame, site), frame, site);
    }

    /** The same for {@code super(start, self).name(...)}. */
    @OutOfLine
    public static Object methodAfter(Object callee, Object start, Object self, Frame frame, int site) {
        Object method = known(callee, start, self, frame, site);
        return method != null ? method : attribute(Calls.call(callee, start, self), frame, site);
    }

    /** Returns null unless the method can be found without a super object. */
    @OutOfLine
    private static Object known(Object callee, Object start, Object self, Frame frame, int site) {
        frame.position = site;
        if (frame.mode == Frame.RECORDING) {
            Recorder.target(frame, site, start, self);
        }
        if (callee != PySuper.TYPE
                || !(start instanceof PyType type)
                || !(self instanceof PyObject object)
                || self == Py.NONE) {
            return null;
        }
        SuperSite cache = (SuperSite) frame.site(site);
        Object method = cache.cached(start, object);
        return method != null ? method : cache.find(type, self);
    }

    private static Object attribute(Object proxy, Frame frame, int site) {
        return new BoundAttribute(Attributes.get(proxy, ((SuperSite) frame.site(site)).name));
    }
}
