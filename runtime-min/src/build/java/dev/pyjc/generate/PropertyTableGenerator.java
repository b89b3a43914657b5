package dev.pyjc.generate;

import com.ibm.icu.lang.UCharacter;
import com.ibm.icu.lang.UCharacterCategory;
import com.ibm.icu.lang.UProperty;
import com.ibm.icu.text.CaseMap;
import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Writes the table that {@code dev.pyjc.runtime.unicode.PropertyTable} reads, from the data of ICU4J. */
public final class PropertyTableGenerator {
    private static final int BLOCK_SIZE = 128;
    private static final int RECORD_SIZE = 5;
    private static final int DIGIT_SHIFT = 5;
    private static final int FIRST_FLAG_SHIFT = 9;

    private final Map<List<Integer>, Integer> blocks = new LinkedHashMap<>();
    private final Map<List<Integer>, Integer> records = new LinkedHashMap<>();
    private final List<Integer> expansions = new ArrayList<>();

    private PropertyTableGenerator() {}

    /** Takes the root of the folder that receives resources. */
    public static void main(String[] args) throws IOException {
        Path file = Path.of(args[0], "dev/pyjc/runtime/unicode/properties.bin");
        Files.createDirectories(file.getParent());
        try (DataOutputStream out = new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
            new PropertyTableGenerator().write(out);
        }
    }

    private void write(DataOutputStream out) throws IOException {
        List<Integer> blockNumbers = new ArrayList<>();
        for (int start = 0; start <= Character.MAX_CODE_POINT; start += BLOCK_SIZE) {
            List<Integer> block = new ArrayList<>();
            for (int c = start; c < start + BLOCK_SIZE; c++) {
                block.add(RECORD_SIZE * number(records, record(c)));
            }
            blockNumbers.add(number(blocks, block));
        }
        writeChars(out, blockNumbers);
        writeChars(out, flatten(blocks));
        writeInts(out, flatten(records));
        writeInts(out, expansions);
    }

    private List<Integer> record(int c) {
        int category = UCharacter.getType(c);
        if (category == UCharacterCategory.UNASSIGNED || category == UCharacterCategory.PRIVATE_USE) {
            return List.of(category, 0, 0, 0, 0);
        }
        if (!UCharacter.hasBinaryProperty(c, UProperty.CASE_SENSITIVE)) {
            return List.of(flags(c, category), 0, 0, 0, 0);
        }
        String text = Character.toString(c);
        return List.of(
                flags(c, category),
                mapping(c, CaseMap.toLower().apply(Locale.ROOT, text)),
                mapping(c, CaseMap.toUpper().apply(Locale.ROOT, text)),
                mapping(c, CaseMap.toTitle().wholeString().noBreakAdjustment().apply(Locale.ROOT, null, text)),
                mapping(c, CaseMap.fold().apply(text)));
    }

    private static int flags(int c, int category) {
        int numericType = UCharacter.getIntPropertyValue(c, UProperty.NUMERIC_TYPE);
        boolean digit = numericType == UCharacter.NumericType.DECIMAL || numericType == UCharacter.NumericType.DIGIT;
        boolean separatorOrOther =
                category >= UCharacterCategory.SPACE_SEPARATOR && category <= UCharacterCategory.SURROGATE;
        boolean[] properties = {
            UCharacter.isLetter(c),
            numericType == UCharacter.NumericType.DECIMAL,
            digit,
            numericType != UCharacter.NumericType.NONE,
            UCharacter.hasBinaryProperty(c, UProperty.LOWERCASE),
            UCharacter.hasBinaryProperty(c, UProperty.UPPERCASE),
            category == UCharacterCategory.TITLECASE_LETTER,
            UCharacter.hasBinaryProperty(c, UProperty.CASED),
            UCharacter.hasBinaryProperty(c, UProperty.CASE_IGNORABLE),
            !separatorOrOther,
            UCharacter.hasBinaryProperty(c, UProperty.XID_START),
            UCharacter.hasBinaryProperty(c, UProperty.XID_CONTINUE)
        };
        int flags = category | (digit ? (int) UCharacter.getUnicodeNumericValue(c) << DIGIT_SHIFT : 0);
        for (int i = 0; i < properties.length; i++) {
            flags |= properties[i] ? 1 << (FIRST_FLAG_SHIFT + i) : 0;
        }
        return flags;
    }

    private int mapping(int c, String mapped) {
        List<Integer> codePoints = mapped.codePoints().boxed().toList();
        if (codePoints.size() == 1) {
            return (codePoints.get(0) - c) << 2;
        }
        int word = (expansions.size() << 2) | codePoints.size();
        expansions.addAll(codePoints);
        return word;
    }

    private static int number(Map<List<Integer>, Integer> known, List<Integer> row) {
        known.putIfAbsent(row, known.size());
        return known.get(row);
    }

    private static List<Integer> flatten(Map<List<Integer>, Integer> rows) {
        return rows.keySet().stream().flatMap(List::stream).toList();
    }

    private static void writeChars(DataOutputStream out, List<Integer> values) throws IOException {
        out.writeInt(values.size());
        for (int value : values) {
            out.writeChar(value);
        }
    }

    private static void writeInts(DataOutputStream out, List<Integer> values) throws IOException {
        out.writeInt(values.size());
        for (int value : values) {
            out.writeInt(value);
        }
    }
}
