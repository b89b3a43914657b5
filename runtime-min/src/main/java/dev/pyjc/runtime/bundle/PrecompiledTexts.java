package dev.pyjc.runtime.bundle;

import dev.pyjc.runtime.code.PyCode;
import dev.pyjc.runtime.text.PyStr;
import java.nio.charset.StandardCharsets;
import java.util.zip.CRC32;

/**
 * The texts for {@code eval} and {@code exec} that a build has foreseen and compiled: those of named tuples and data
 * classes. With them most programs start without loading the compiler. A class is named by a digest of its text.
 */
public final class PrecompiledTexts {
    /** The folder of the classes in a JAR. */
    public static final String FOLDER = BundleFormat.FILES + "generated/";

    /** The start of the expression that {@code namedtuple} evaluates. */
    public static final String NAMED_TUPLE = "lambda _cls, ";

    /** The start of the statement that {@code dataclass} executes. */
    public static final String DATACLASS = "def __create_fn__(";

    private PrecompiledTexts() {}

    /** Returns the binary name of the class for a text. */
    public static String classNameOf(String text) {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        CRC32 checksum = new CRC32();
        checksum.update(bytes, 0, bytes.length);
        long digest = checksum.getValue() << Integer.SIZE | Integer.toUnsignedLong(text.hashCode());
        return FOLDER.replace('/', '.') + "Text" + bytes.length + "_" + Long.toHexString(digest);
    }

    /** Returns the code for a text in a mode of {@code compile}, or null if it was not foreseen. */
    public static PyCode find(String text, String mode, PyStr fileName) {
        if (!(mode.equals("eval") && text.startsWith(NAMED_TUPLE))
                && !(mode.equals("exec") && text.startsWith(DATACLASS))) {
            return null;
        }
        String className = classNameOf(text);
        ClassLoader loader = PrecompiledTexts.class.getClassLoader();
        try {
            loader.loadClass(className);
        } catch (ClassNotFoundException unforeseen) {
            return null;
        }
        return PyCode.load(loader, className, fileName);
    }
}
