package dev.pyjc.runtime.intrinsic;

import dev.pyjc.runtime.code.Frame;
import dev.pyjc.runtime.code.GlobalSite;
import dev.pyjc.runtime.fast.FastBuiltins;
import dev.pyjc.runtime.jit.OutOfLine;

/**
 * Calls that are spelled like those of a few much-used built-ins. The site is that of the global name, and knows the
 * real built-in: for that {@link FastBuiltins} does the work, and anything else is called as usual.
 */
public final class BuiltinOps {
    private BuiltinOps() {}

    private static boolean isOriginal(Object callee, Object first, Frame frame, int site) {
        frame.reach(site, first, null);
        return callee == ((GlobalSite) frame.site(site)).original;
    }

    @OutOfLine
    public static Object len(Object callee, Object value, Frame frame, int site) {
        return isOriginal(callee, value, frame, site)
                ? FastBuiltins.len(value, frame, site)
                : CallOps.call(callee, value, frame, site);
    }

    @OutOfLine
    public static Object isinstance(Object callee, Object value, Object cls, Frame frame, int site) {
        return isOriginal(callee, value, frame, site)
                ? FastBuiltins.isinstance(value, cls, frame, site)
                : CallOps.call(callee, value, cls, frame, site);
    }

    public static Object next(Object callee, Object iterator, Frame frame, int site) {
        return isOriginal(callee, iterator, frame, site)
                ? FastBuiltins.next(iterator, frame, site)
                : CallOps.call(callee, iterator, frame, site);
    }

    public static Object getattr(Object callee, Object target, Object name, Frame frame, int site) {
        return isOriginal(callee, target, frame, site)
                ? FastBuiltins.getattr(target, name, frame, site)
                : CallOps.call(callee, target, name, frame, site);
    }

    @OutOfLine
    public static Object hasattr(Object callee, Object target, Object name, Frame frame, int site) {
        return isOriginal(callee, target, frame, site)
                ? FastBuiltins.hasattr(target, name, frame, site)
                : CallOps.call(callee, target, name, frame, site);
    }

    @OutOfLine
    public static Object min(Object callee, Object first, Object second, Frame frame, int site) {
        return isOriginal(callee, first, frame, site)
                ? FastBuiltins.min(first, second, frame, site)
                : CallOps.call(callee, first, second, frame, site);
    }

    @OutOfLine
    public static Object max(Object callee, Object first, Object second, Frame frame, int site) {
        return isOriginal(callee, first, frame, site)
                ? FastBuiltins.max(first, second, frame, site)
                : CallOps.call(callee, first, second, frame, site);
    }
}
