package dev.pyjc.runtime.intrinsic;

import dev.pyjc.runtime.code.Frame;
import dev.pyjc.runtime.code.PyFunction;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.text.PyStr;
import java.util.Arrays;

/** Calls. For a method call the first two operands are what {@link AttributeOps} left: see {@code method} there. */
public final class CallOps {
    private CallOps() {}

    public static Object call(Object callee, Frame frame, int site) {
        frame.position = site;
        return callee instanceof PyFunction function ? function.call0() : Calls.call(callee);
    }

    public static Object call(Object callee, Object first, Frame frame, int site) {
        frame.position = site;
        return callee instanceof PyFunction function ? function.call1(first) : Calls.call(callee, first);
    }

    public static Object call(Object callee, Object first, Object second, Frame frame, int site) {
        frame.position = site;
        return callee instanceof PyFunction function
                ? function.call2(first, second)
                : Calls.call(callee, first, second);
    }

    public static Object call(Object callee, Object first, Object second, Object third, Frame frame, int site) {
        frame.position = site;
        return callee instanceof PyFunction function
                ? function.call3(first, second, third)
                : Calls.call(callee, first, second, third);
    }

    public static Object call(
            Object callee, Object first, Object second, Object third, Object fourth, Frame frame, int site) {
        frame.position = site;
        return callee instanceof PyFunction function
                ? function.call4(first, second, third, fourth)
                : Calls.call(callee, first, second, third, fourth);
    }

    public static Object callMethod(Object method, Object receiver, Frame frame, int site) {
        return method != null ? call(method, receiver, frame, site) : call(receiver, frame, site);
    }

    public static Object callMethod(Object method, Object receiver, Object first, Frame frame, int site) {
        return method != null ? call(method, receiver, first, frame, site) : call(receiver, first, frame, site);
    }

    public static Object callMethod(
            Object method, Object receiver, Object first, Object second, Frame frame, int site) {
        return method != null
                ? call(method, receiver, first, second, frame, site)
                : call(receiver, first, second, frame, site);
    }

    public static Object callMethod(
            Object method, Object receiver, Object first, Object second, Object third, Frame frame, int site) {
        return method != null
                ? call(method, receiver, first, second, third, frame, site)
                : call(receiver, first, second, third, frame, site);
    }

    public static Object callWithArray(Object callee, Object[] args, Frame frame, int site) {
        frame.position = site;
        return Calls.apply(callee, args);
    }

    public static Object callWithKeywords(Object callee, Object[] args, Frame frame, int site) {
        frame.position = site;
        return Calls.apply(callee, args, (PyStr[]) frame.sites[site]);
    }

    /** The first element of {@code args} is free for the receiver. */
    public static Object callMethodWithArray(Object method, Object receiver, Object[] args, Frame frame, int site) {
        return callWithArray(method != null ? method : receiver, withReceiver(method, receiver, args), frame, site);
    }

    public static Object callMethodWithKeywords(Object method, Object receiver, Object[] args, Frame frame, int site) {
        return callWithKeywords(method != null ? method : receiver, withReceiver(method, receiver, args), frame, site);
    }

    private static Object[] withReceiver(Object method, Object receiver, Object[] args) {
        if (method == null) {
            return Arrays.copyOfRange(args, 1, args.length);
        }
        args[0] = receiver;
        return args;
    }
}
