package dev.pyjc.generate;

import com.ibm.icu.lang.UCharacter;
import com.ibm.icu.lang.UCharacterCategory;
import com.ibm.icu.lang.UProperty;
import com.ibm.icu.text.Normalizer2;
import com.ibm.icu.util.VersionInfo;
import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;

/** Writes the tables behind {@code unicodedata}, from the data of ICU4J, for {@code dev.pyjc.stdlib.unicode}. */
public final class UnicodeDatabaseGenerator {
    /** The tag that UnicodeData.txt gives each of ICU's decomposition types. */
    private static final List<String> DECOMPOSITION_TAGS = List.of(
            "",
            "",
            "compat",
            "circle",
            "final",
            "font",
            "fraction",
            "initial",
            "isolated",
            "medial",
            "narrow",
            "noBreak",
            "small",
            "square",
            "sub",
            "super",
            "vertical",
            "wide");

    private static final VersionInfo UNICODE_3_2 = VersionInfo.getInstance(3, 2);

    private UnicodeDatabaseGenerator() {}

    /** Takes the root of the folder that receives resources. */
    public static void main(String[] args) throws IOException {
        Path folder = Files.createDirectories(Path.of(args[0], "dev/pyjc/stdlib/unicode"));
        try (DataOutputStream out = open(folder.resolve("names.bin"))) {
            writeNames(out, UnicodeDatabaseGenerator::listedName);
            writeNames(out, UCharacter::getNameAlias);
            writeRuns(out, c -> hasNamePrefix(c, "CJK UNIFIED IDEOGRAPH-") ? 1 : 0);
        }
        try (DataOutputStream out = open(folder.resolve("normalization.bin"))) {
            writeRuns(out, UCharacter::getCombiningClass);
            writeDecompositions(out);
        }
        try (DataOutputStream out = open(folder.resolve("characters.bin"))) {
            writeLabels(out, c -> isAssigned(c) ? label(c, UProperty.BIDI_CLASS) : "");
            writeLabels(out, c -> label(c, UProperty.EAST_ASIAN_WIDTH));
            writeLabels(out, UnicodeDatabaseGenerator::numericValue);
            writeRuns(out, c -> UCharacter.isMirrored(c) ? 1 : 0);
            writeRuns(out, c -> isAssigned(c) && UCharacter.getAge(c).compareTo(UNICODE_3_2) <= 0 ? 1 : 0);
        }
    }

    private static DataOutputStream open(Path file) throws IOException {
        return new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(file)));
    }

    private static boolean isAssigned(int c) {
        return UCharacter.getType(c) != UCharacterCategory.UNASSIGNED;
    }

    private static String label(int c, int property) {
        int value = UCharacter.getIntPropertyValue(c, property);
        return UCharacter.getPropertyValueName(property, value, UProperty.NameChoice.SHORT);
    }

    private static String numericValue(int c) {
        double value = UCharacter.getUnicodeNumericValue(c);
        return value == UCharacter.NO_NUMERIC_VALUE ? "" : Double.toString(value);
    }

    private static boolean hasNamePrefix(int c, String prefix) {
        return UCharacter.getType(c) == UCharacterCategory.OTHER_LETTER
                && UCharacter.getName(c).startsWith(prefix);
    }

    /** The name of a character, unless it is one that is computed from the code point. */
    private static String listedName(int c) {
        String name = UCharacter.getName(c);
        boolean computed = name == null
                || name.startsWith("CJK UNIFIED IDEOGRAPH-")
                || name.startsWith("HANGUL SYLLABLE ")
                || name.startsWith("TANGUT IDEOGRAPH-");
        return computed ? null : name;
    }

    /** Each name is stored as the distance from the previous code point, a shared prefix's length, and the rest. */
    private static void writeNames(DataOutputStream out, IntFunction<String> source) throws IOException {
        Map<Integer, String> names = collect(c -> isAssigned(c) ? source.apply(c) : null);
        out.writeInt(names.size());
        int previousCode = 0;
        String previous = "";
        for (Map.Entry<Integer, String> entry : names.entrySet()) {
            String name = entry.getValue();
            int shared = Math.max(0, Arrays.mismatch(previous.toCharArray(), name.toCharArray()));
            out.writeInt(entry.getKey() - previousCode);
            out.writeByte(shared);
            out.writeUTF(name.substring(shared));
            previousCode = entry.getKey();
            previous = name;
        }
    }

    private static void writeDecompositions(DataOutputStream out) throws IOException {
        Normalizer2 normalizer = Normalizer2.getNFKCInstance();
        Map<Integer, String> mappings =
                collect(c -> c >= 0xAC00 && c <= 0xD7A3 ? null : normalizer.getRawDecomposition(c));
        out.writeInt(mappings.size());
        for (Map.Entry<Integer, String> entry : mappings.entrySet()) {
            int c = entry.getKey();
            boolean canonical = Normalizer2.getNFCInstance().getRawDecomposition(c) != null;
            int type = UCharacter.getIntPropertyValue(c, UProperty.DECOMPOSITION_TYPE);
            out.writeInt(c);
            out.writeUTF(canonical ? "" : DECOMPOSITION_TAGS.get(type));
            out.writeUTF(entry.getValue());
            out.writeBoolean(canonical && !UCharacter.hasBinaryProperty(c, UProperty.FULL_COMPOSITION_EXCLUSION));
        }
    }

    private static Map<Integer, String> collect(IntFunction<String> source) {
        Map<Integer, String> values = new TreeMap<>();
        for (int c = 0; c <= Character.MAX_CODE_POINT; c++) {
            String value = source.apply(c);
            if (value != null) {
                values.put(c, value);
            }
        }
        return values;
    }

    private static void writeLabels(DataOutputStream out, IntFunction<String> source) throws IOException {
        List<String> labels = new ArrayList<>();
        writeRuns(out, c -> {
            String label = source.apply(c);
            if (!labels.contains(label)) {
                labels.add(label);
            }
            return labels.indexOf(label);
        });
        out.writeInt(labels.size());
        for (String label : labels) {
            out.writeUTF(label);
        }
    }

    /** A run is one word: its first code point above a byte that holds the value. */
    private static void writeRuns(DataOutputStream out, IntUnaryOperator source) throws IOException {
        List<Integer> runs = new ArrayList<>();
        int previous = -1;
        for (int c = 0; c <= Character.MAX_CODE_POINT; c++) {
            int value = source.applyAsInt(c);
            if (value > 0xFF) {
                throw new IllegalStateException("a property has more values than fit in a byte");
            }
            if (value != previous) {
                runs.add(c << Byte.SIZE | value);
                previous = value;
            }
        }
        out.writeInt(runs.size());
        for (int run : runs) {
            out.writeInt(run);
        }
    }
}
