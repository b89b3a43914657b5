package dev.pyjc.runtime.text;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.pyjc.runtime.collection.SliceRange;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;

/** Checks strings against lists of code points, with characters beyond the BMP next to their own surrogates. */
class StrPropertiesTest {
    private static final String SEED = "314";
    private static final int TRIES = 400;

    @Provide
    Arbitrary<List<Integer>> text() {
        return characters(24);
    }

    @Provide
    Arbitrary<List<Integer>> needle() {
        return characters(2);
    }

    @Property(seed = SEED, tries = TRIES)
    void slicingSelectsCodePoints(
            @ForAll("text") List<Integer> text,
            @ForAll @IntRange(min = -30, max = 30) int start,
            @ForAll @IntRange(min = -30, max = 30) int stop,
            @ForAll @IntRange(min = 1, max = 4) int stride,
            @ForAll boolean backwards) {
        SliceRange range = new SliceRange(start, stop, backwards ? -stride : stride, text.size());
        List<Integer> expected = new ArrayList<>();
        for (int i = range.start; backwards ? i > range.stop : i < range.stop; i += range.step) {
            expected.add(text.get(i));
        }
        assertSameText(expected, StrOperators.slice(str(text), range));
    }

    @Property(seed = SEED, tries = TRIES)
    void searchingCountsCodePoints(
            @ForAll("text") List<Integer> text,
            @ForAll("needle") List<Integer> needle,
            @ForAll @IntRange(max = 8) int skipped,
            @ForAll @IntRange(max = 24) int limit) {
        int end = Math.min(limit, text.size());
        int start = Math.min(skipped, end);
        int first = Collections.indexOfSubList(text.subList(start, end), needle);
        int last = Collections.lastIndexOfSubList(text.subList(start, end), needle);
        assertEquals(first < 0 ? -1 : start + first, Substrings.find(str(text), str(needle), start, end));
        assertEquals(last < 0 ? -1 : start + last, Substrings.findLast(str(text), str(needle), start, end));
    }

    @Property(seed = SEED, tries = TRIES)
    void linearSearchAgreesWithPlainSearch(@ForAll("text") List<Integer> unit, @ForAll("needle") List<Integer> tail) {
        List<Integer> needle = join(List.of(unit, unit, tail, List.of((int) 'a')));
        List<Integer> text = join(List.of(unit, unit, unit, tail, unit, needle.subList(1, needle.size()), tail));
        assertEquals(
                Collections.indexOfSubList(text, needle),
                LinearSearch.find(text::get, 0, text.size(), needle::get, needle.size()));
    }

    @Property(seed = SEED, tries = 40)
    void appendingKeepsSurrogatesApart(@ForAll("text") List<Integer> piece) {
        int copies = 80;
        PyStr whole = PyStr.EMPTY;
        for (int i = 0; i < copies; i++) {
            whole = whole.concat(str(piece));
        }
        assertSameText(join(Collections.nCopies(copies, piece)), whole);
    }

    private static Arbitrary<List<Integer>> characters(int most) {
        return Arbitraries.of((int) 'a', 0xE9, 0x20AC, 0xD83D, 0xDE00, 0x1F600)
                .list()
                .ofMaxSize(most);
    }

    private static List<Integer> join(List<List<Integer>> parts) {
        return parts.stream().flatMap(List::stream).toList();
    }

    private static PyStr str(List<Integer> codePoints) {
        return PyStr.ofCodePoints(
                codePoints.stream().mapToInt(Integer::intValue).toArray(), 0, codePoints.size());
    }

    private static void assertSameText(List<Integer> expected, PyStr actual) {
        assertEquals(expected, Arrays.stream(actual.codePoints()).boxed().toList());
        assertEquals(str(expected), actual);
        assertEquals(str(expected).hashCode(), actual.hashCode());
    }
}
