package dev.pyjc.stdlib.regex;

import dev.pyjc.runtime.bind.Field;
import dev.pyjc.runtime.bind.Getter;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.collection.DictCursor;
import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyObject;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.object.Shape;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.text.PyStr;
import dev.pyjc.runtime.text.StrBuilder;
import java.util.Arrays;

/** The result of re.match() and re.search(). Match objects always have a boolean value of True. */
final class ReMatch extends PyObject {
    static final PyType TYPE = PyType.builtin("re.Match", ReMatch.class).generic();

    private static final Shape SHAPE = TYPE.rootShape();

    /** The string passed to match() or search(). */
    @Field
    final Object string;

    private final RePattern pattern;
    private final int[] spans;
    private final int pos;
    private final int endpos;
    private final int lastGroup;

    ReMatch(RePattern pattern, RegexMatcher matcher) {
        super(SHAPE);
        this.pattern = pattern;
        this.string = matcher.string;
        this.spans = Arrays.copyOf(matcher.registers, 2 * pattern.groupCount + 2);
        this.pos = matcher.pos;
        this.endpos = matcher.end;
        this.lastGroup = matcher.lastGroup;
    }

    private int groupNumber(Object group) {
        long number = -1;
        if (group instanceof Long small) {
            number = small;
        } else if (!(group instanceof PyStr) && Convert.hasIndex(group)) {
            number = Convert.toClampedInt(group);
        } else if (pattern.groupNumbers.size() > 0 && pattern.groupNumbers.get(group) instanceof Long named) {
            number = named;
        }
        if (number < 0 || number > pattern.groupCount) {
            throw Errors.indexError("no such group");
        }
        return (int) number;
    }

    private int bound(int group, int side) {
        return (spans[2 * group] | spans[2 * group + 1]) < 0 ? -1 : spans[2 * group + side];
    }

    Object text(int group, Object absent) {
        int from = bound(group, 0);
        return from < 0 ? absent : RegexSubject.slice(string, from, Math.max(from, spans[2 * group + 1]));
    }

    /** Return subgroup(s) of the match by indices or names. For 0 returns the entire match. */
    @Method("*groups")
    Object group(Object[] groups, PyStr[] names) {
        if (names != null) {
            throw Errors.typeError("Match.group() takes no keyword arguments");
        }
        if (groups.length <= 1) {
            return text(groups.length == 0 ? 0 : groupNumber(groups[0]), Py.NONE);
        }
        Object[] texts = new Object[groups.length];
        for (int i = 0; i < texts.length; i++) {
            texts[i] = __getitem__(groups[i]);
        }
        return PyTuple.of(texts);
    }

    @Method
    Object __getitem__(Object group) {
        return text(groupNumber(group), Py.NONE);
    }

    /** Return a tuple containing all the subgroups of the match, from 1. */
    @Method("default=None")
    Object groups(Object absent) {
        Object[] texts = new Object[pattern.groupCount];
        for (int i = 0; i < texts.length; i++) {
            texts[i] = text(i + 1, absent);
        }
        return PyTuple.of(texts);
    }

    /** Return a dictionary containing all the named subgroups of the match, keyed by the subgroup name. */
    @Method("default=None")
    Object groupdict(Object absent) {
        PyDict texts = new PyDict();
        for (DictCursor entry = pattern.groupNumbers.cursor(); entry.advance(); ) {
            texts.put(entry.key, text(groupNumber(entry.value), absent));
        }
        return texts;
    }

    /** Return index of the start of the substring matched by group. */
    @Method("group=0, /")
    int start(Object group) {
        return bound(groupNumber(group), 0);
    }

    /** Return index of the end of the substring matched by group. */
    @Method("group=0, /")
    int end(Object group) {
        return bound(groupNumber(group), 1);
    }

    /** For match object m, return the 2-tuple (m.start(group), m.end(group)). */
    @Method("group=0, /")
    Object span(Object group) {
        return spanOf(groupNumber(group));
    }

    private PyTuple spanOf(int group) {
        return PyTuple.of((long) bound(group, 0), (long) bound(group, 1));
    }

    /** Return the string obtained by doing backslash substitution on the string template, as done by sub(). */
    @Method("template")
    Object expand(Object template) {
        RegexOutput output = new RegexOutput(!(template instanceof PyStr));
        ReTemplate.compile(pattern, template).expand(string, spans, pattern.groupCount, output);
        return output.build();
    }

    /** The regular expression object. */
    @Getter
    Object re() {
        return pattern;
    }

    /** The index into the string at which the RE engine started looking for a match. */
    @Getter
    int pos() {
        return pos;
    }

    /** The index into the string beyond which the RE engine will not go. */
    @Getter
    int endpos() {
        return endpos;
    }

    /** The integer index of the last matched capturing group. */
    @Getter
    Object lastindex() {
        return lastGroup < 0 ? Py.NONE : (Object) (long) lastGroup;
    }

    /** The name of the last matched capturing group. */
    @Getter
    Object lastgroup() {
        return lastGroup < 0 || lastGroup >= pattern.groupNames.size() ? Py.NONE : pattern.groupNames.get(lastGroup);
    }

    @Getter
    Object regs() {
        Object[] all = new Object[pattern.groupCount + 1];
        for (int group = 0; group < all.length; group++) {
            all[group] = spanOf(group);
        }
        return PyTuple.of(all);
    }

    @Method
    Object __copy__() {
        return this;
    }

    @Method
    Object __deepcopy__(Object memo) {
        return this;
    }

    @Method
    Object __repr__() {
        return new StrBuilder()
                .append("<re.Match object; span=(" + spans[0] + ", " + spans[1] + "), match=")
                .append(RePattern.truncatedRepr(text(0, Py.NONE), 50))
                .append('>')
                .build();
    }
}
