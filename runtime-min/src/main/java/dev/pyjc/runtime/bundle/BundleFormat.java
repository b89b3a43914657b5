package dev.pyjc.runtime.bundle;

import java.util.ArrayList;
import java.util.List;

/**
 * The names that the packager and the runtime agree on. An index is a {@link SortedTable}. A bundled file's key is the
 * name of its JAR entry, and its value is its size, followed by a space and a class name if it is a compiled module.
 */
public final class BundleFormat {
    /** Raised whenever a runtime could no longer use an earlier JAR's index or compiled classes. */
    public static final int VERSION = 1;

    /** The resource that names the indexes of a JAR, one a line. */
    public static final String INDEX_LIST = "META-INF/pyjc/bundles";

    /** The folder that holds every root. */
    public static final String FILES = "pyjc/";

    /** The root of the standard library. */
    public static final String LIBRARY_ROOT = FILES + "lib";

    /** The root of a program's own modules. */
    public static final String PROGRAM_ROOT = FILES + "app";

    /** Stands for the size of a module whose source was left out. */
    public static final String NO_SOURCE = "-";

    /** Key prefix of the modules written in Java that are present. */
    public static final String NATIVE = "native/";

    /** Key prefix of the standard modules that were left out. */
    public static final String OMITTED = "omitted/";

    /** Key prefix of the standard modules that a library JAR needs. */
    public static final String REQUIRED = "required/";

    /** Key prefix of the settings below. */
    public static final String SETTING = "setting/";

    /** Setting: the {@link #VERSION} that wrote the index. */
    public static final String FORMAT = "format";

    /** Setting: the roots other than the standard library's, one a line. */
    public static final String ROOTS = "roots";

    /** Setting: the script, relative to the first root, or the dotted module to run. */
    public static final String MAIN = "main";

    /** Setting: interpreter options, one a line. */
    public static final String OPTIONS = "options";

    /** Setting: the text for an uncaught error, with {@code {0}} for the error. */
    public static final String ERROR_FORMAT = "errfmt";

    /** Setting: the title of a windowed program; absent for a console program. */
    public static final String WINDOWED = "windowed";

    /** Setting: the only platform that the program runs on. */
    public static final String PLATFORM = "platform";

    /** The resource that holds a program's icon as a PNG image. */
    public static final String ICON = "META-INF/pyjc/icon.png";

    /** The resource that names the classes that every program loads as it starts, one a line. */
    public static final String FIRST_CLASSES = "META-INF/pyjc/first-classes";

    /** The same for the classes that the common standard modules load. */
    public static final String LIBRARY_CLASSES = "META-INF/pyjc/library-classes";

    /** The same for the classes that specialise hot code. */
    public static final String HOT_CLASSES = "META-INF/pyjc/hot-classes";

    private BundleFormat() {}

    /** Returns the resource name of an index. */
    public static String indexResource(String bundleName) {
        return "META-INF/pyjc/" + bundleName + ".index";
    }

    /** Splits a list that is stored one item a line. Null gives no items. */
    public static List<String> lines(String text) {
        List<String> lines = new ArrayList<>();
        int start = 0;
        while (text != null && start < text.length()) {
            int newline = text.indexOf('\n', start);
            int end = newline < 0 ? text.length() : newline;
            if (end > start) {
                lines.add(text.substring(start, end));
            }
            start = end + 1;
        }
        return lines;
    }
}
