package dev.pyjc.runtime.intrinsic;

import dev.pyjc.runtime.code.Frame;
import dev.pyjc.runtime.code.KeywordSite;
import dev.pyjc.runtime.code.PyFunction;
import dev.pyjc.runtime.hot.Recorder;
import dev.pyjc.runtime.jit.OutOfLine;
import dev.pyjc.runtime.object.PyMethodDescriptor;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.text.PyStr;

/** Calls. For a method call the first two operands are what {@link AttributeOps} left: see {@code method} there. */
@OutOfLine
public final class CallOps {
    private CallOps() {}

    public static Object call(Object callee, Frame frame, int site) {
        reach(frame, site, null, callee, 0);
        return callee instanceof PyFunction function ? function.call0() : Calls.call(callee);
    }

    public static Object call(Object callee, Object first, Frame frame, int site) {
        reach(frame, site, null, callee, 1);
        return callee instanceof PyFunction function ? function.call1(first) : Calls.call(callee, first);
    }

    public static Object call(Object callee, Object first, Object second, Frame frame, int site) {
        reach(frame, site, null, callee, 2);
        return callee instanceof PyFunction function
                ? function.call2(first, second)
                : Calls.call(callee, first, second);
    }

    public static Object call(Object callee, Object first, Object second, Object third, Frame frame, int site) {
        reach(frame, site, null, callee, 3);
        return callee instanceof PyFunction function
                ? function.call3(first, second, third)
                : Calls.call(callee, first, second, third);
    }

    public static Object call(
            Object callee, Object first, Object second, Object third, Object fourth, Frame frame, int site) {
        reach(frame, site, null, callee, 4);
        return callee instanceof PyFunction function
                ? function.call4(first, second, third, fourth)
                : Calls.call(callee, first, second, third, fourth);
    }

    public static Object callMethod(Object method, Object receiver, Frame frame, int site) {
        reach(frame, site, method, receiver, 0);
        if (method instanceof PyFunction function) {
            return function.call1(receiver);
        }
        return method instanceof PyMethodDescriptor builtin
                ? builtin.call1(receiver)
                : method != null ? Calls.call(method, receiver) : Calls.call(receiver);
    }

    public static Object callMethod(Object method, Object receiver, Object first, Frame frame, int site) {
        reach(frame, site, method, receiver, 1);
        if (method instanceof PyFunction function) {
            return function.call2(receiver, first);
        }
        return method instanceof PyMethodDescriptor builtin
                ? builtin.call2(receiver, first)
                : method != null ? Calls.call(method, receiver, first) : Calls.call(receiver, first);
    }

    public static Object callMethod(
            Object method, Object receiver, Object first, Object second, Frame frame, int site) {
        reach(frame, site, method, receiver, 2);
        if (method instanceof PyFunction function) {
            return function.call3(receiver, first, second);
        }
        return method instanceof PyMethodDescriptor builtin
                ? builtin.call3(receiver, first, second)
                : method != null ? Calls.call(method, receiver, first, second) : Calls.call(receiver, first, second);
    }

    public static Object callMethod(
            Object method, Object receiver, Object first, Object second, Object third, Frame frame, int site) {
        reach(frame, site, method, receiver, 3);
        if (method instanceof PyFunction function) {
            return function.call4(receiver, first, second, third);
        }
        return method instanceof PyMethodDescriptor builtin
                ? builtin.call4(receiver, first, second, third)
                : method != null
                        ? Calls.call(method, receiver, first, second, third)
                        : Calls.call(receiver, first, second, third);
    }

    public static Object callWithArray(Object callee, Object[] args, Frame frame, int site) {
        reach(frame, site, null, callee, args.length);
        return Calls.apply(callee, args);
    }

    public static Object callWithKeywords(Object callee, Object[] args, Frame frame, int site) {
        reach(frame, site, null, callee, args.length);
        return Calls.apply(callee, args, ((KeywordSite) frame.site(site)).names);
    }

    /** The first element of {@code args} is free for the receiver. */
    public static Object callMethodWithArray(Object method, Object receiver, Object[] args, Frame frame, int site) {
        reach(frame, site, method, receiver, args.length - 1);
        return Calls.apply(method != null ? method : receiver, withReceiver(method, receiver, args));
    }

    public static Object callMethodWithKeywords(Object method, Object receiver, Object[] args, Frame frame, int site) {
        reach(frame, site, method, receiver, args.length - 1);
        PyStr[] names = ((KeywordSite) frame.site(site)).names;
        return Calls.apply(method != null ? method : receiver, withReceiver(method, receiver, args), names);
    }

    private static Object[] withReceiver(Object method, Object receiver, Object[] args) {
        if (method == null) {
            return Calls.slice(args, 1, args.length);
        }
        args[0] = receiver;
        return args;
    }

    /** Makes a call with keywords that has up to four arguments. Those that it lacks are null. */
    public static Object callNamed(
            Object callee, Object first, Object second, Object third, Object fourth, Frame frame, int site) {
        reach(frame, site, null, callee, count(second, third, fourth));
        return named(callee, first, second, third, fourth, (KeywordSite) frame.site(site));
    }

    public static Object callMethodNamed(
            Object method, Object receiver, Object first, Object second, Object third, Frame frame, int site) {
        reach(frame, site, method, receiver, count(second, third, null));
        KeywordSite keywords = (KeywordSite) frame.site(site);
        return method != null
                ? named(method, receiver, first, second, third, keywords)
                : named(receiver, first, second, third, null, keywords);
    }

    private static int count(Object second, Object third, Object fourth) {
        return second == null ? 1 : third == null ? 2 : fourth == null ? 3 : 4;
    }

    @OutOfLine
    private static Object named(
            Object callee, Object first, Object second, Object third, Object fourth, KeywordSite keywords) {
        int count = count(second, third, fourth);
        return callee instanceof PyFunction function
                ? function.callNamed(keywords, count, first, second, third, fourth)
                : Calls.apply(callee, Calls.array(count, first, second, third, fourth), keywords.names);
    }

    /** Notes the position, and records the callee if that is wanted. */
    private static void reach(Frame frame, int site, Object method, Object callee, int count) {
        frame.position = site;
        if (frame.mode == Frame.RECORDING) {
            Recorder.callee(frame, site, method, callee, count);
        }
    }
}
