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

/** {@code super()} without arguments. Each method takes what that name means, the class cell and the first argument. */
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
        if (frame.mode == Frame.RECORDING && self != null) {
            Recorder.target(frame, site, cell.value, self);
        }
        SuperSite cache = (SuperSite) frame.site(site);
        Object method =
                callee == PySuper.TYPE && self instanceof PyObject object ? cache.cached(cell.value, object) : null;
        return method != null ? method : findMethod(callee, cell, self, frame, site);
    }

    @OutOfLine
    private static Object findMethod(Object callee, PyCell cell, Object self, Frame frame, int site) {
        frame.position = site;
        SuperSite cache = (SuperSite) frame.site(site);
        Object method = callee == PySuper.TYPE ? cache.find(ImplicitSuper.checked(cell.value, self), self) : null;
        return method != null
                ? method
                : new BoundAttribute(Attributes.get(create(callee, cell, self, frame, site), cache.name));
    }
}
