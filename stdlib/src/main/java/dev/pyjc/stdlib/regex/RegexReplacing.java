package dev.pyjc.stdlib.regex;

import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.bytes.Buffers;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.text.PyStr;

/** The substitution methods of {@code re.Pattern}. */
final class RegexReplacing {
    private RegexReplacing() {}

    /** Return the string obtained by replacing the leftmost non-overlapping occurrences of pattern in string. */
    @Method("repl, string, count=0")
    static Object sub(RePattern self, Object repl, Object string, long count) {
        return replace(self, repl, string, count, false);
    }

    /** Return the tuple (new_string, number_of_subs_made). */
    @Method("repl, string, count=0")
    static Object subn(RePattern self, Object repl, Object string, long count) {
        return replace(self, repl, string, count, true);
    }

    private static Object replace(RePattern pattern, Object repl, Object string, long limit, boolean withCount) {
        boolean callable = !(repl instanceof PyStr) && Calls.isCallable(repl);
        ReTemplate template = callable || isLiteral(repl) ? null : ReTemplate.compile(pattern, repl);
        RegexMatcher matcher = RegexMatcher.borrow(pattern, string, 0, Long.MAX_VALUE);
        int[] spans = matcher.registers;
        RegexOutput output = null;
        int last = 0;
        long count = 0;
        for (; (limit == 0 || count < limit) && matcher.searchNext(count == 0); count++) {
            if (output == null) {
                output = new RegexOutput(!(string instanceof PyStr));
            }
            output.addSlice(string, last, spans[0]);
            last = spans[1];
            if (template != null) {
                template.expand(string, spans, pattern.groupCount, output);
                continue;
            }
            Object piece = callable ? Calls.call(repl, new ReMatch(pattern, matcher)) : repl;
            if (piece != Py.NONE) {
                output.add(piece);
            }
        }
        if (output != null) {
            output.addSlice(string, last, matcher.end);
        }
        Object result = output != null ? output.build() : RegexSubject.slice(string, 0, matcher.end);
        matcher.release();
        return withCount ? PyTuple.of(result, count) : result;
    }

    private static boolean isLiteral(Object repl) {
        if (repl instanceof PyStr text) {
            for (int i = 0; i < text.length(); i++) {
                if (text.codePointAt(i) == '\\') {
                    return false;
                }
            }
            return true;
        }
        if (!Buffers.supports(repl)) {
            return false;
        }
        for (byte item : Buffers.bytes(repl)) {
            if (item == '\\') {
                return false;
            }
        }
        return true;
    }
}
