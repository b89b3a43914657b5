package dev.pyjc.runtime.io;

import dev.pyjc.runtime.codec.Codecs;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.ops.Attributes;
import dev.pyjc.runtime.os.DescriptorTable;
import dev.pyjc.runtime.os.FileSpace;
import dev.pyjc.runtime.system.Interpreter;
import dev.pyjc.runtime.system.Sys;
import dev.pyjc.runtime.text.PyStr;

/** Creates {@code sys.stdin}, {@code sys.stdout} and {@code sys.stderr}, buffered as CPython does. */
public final class StandardStreams {
    private static final String[] NAMES = {"stdin", "stdout", "stderr"};
    private static final int INPUT = 0;
    private static final int ERROR = 2;

    private StandardStreams() {}

    /** Sets all three streams, and their {@code __std*__} originals, over descriptors 0 to 2. */
    public static void install(Interpreter interpreter) {
        for (int descriptor = 0; descriptor < NAMES.length; descriptor++) {
            Object stream = create(interpreter, descriptor);
            Sys.set("__" + NAMES[descriptor] + "__", stream);
            Sys.set(NAMES[descriptor], stream);
        }
    }

    /** The stream for descriptor 0, 1 or 2; None if that is closed. */
    public static Object create(Interpreter interpreter, int descriptor) {
        DescriptorTable table = DescriptorTable.of(interpreter);
        if (table.find(descriptor) == null) {
            return Py.NONE;
        }
        boolean reads = descriptor == INPUT;
        boolean unbuffered = interpreter.options.unbuffered;
        PyFileIO raw = PyFileIO.over(table, descriptor, new FileMode(reads, !reads, 0), "<" + NAMES[descriptor] + ">");
        Object buffer = raw;
        if (reads || !unbuffered) {
            PyBuffered buffered = reads ? PyBufferedReader.empty() : PyBufferedWriter.empty();
            buffered.isStandardStream = true;
            buffer = buffered.attach(raw, IoModule.DEFAULT_BUFFER_SIZE, reads, !reads);
        }
        PyTextIOWrapper text = new PyTextIOWrapper(PyTextIOWrapper.TYPE);
        text.isStandardStream = true;
        text.writeThrough = unbuffered;
        text.lineBuffering = !unbuffered && (descriptor == ERROR || raw.isatty());
        Newline newline = FileSpace.of(interpreter).isWindows() ? Newline.UNIVERSAL : Newline.LINE_FEED;
        text.attach(buffer, codec(interpreter, descriptor), newline, reads, !reads);
        Attributes.set(text, "mode", PyStr.of(reads ? "r" : "w"));
        return text;
    }

    /** Follows {@code PYTHONIOENCODING}, whose form is {@code encoding:errors} with either part optional. */
    private static TextCodec codec(Interpreter interpreter, int descriptor) {
        String setting = interpreter.options.environment("PYTHONIOENCODING");
        int colon = setting == null ? -1 : setting.indexOf(':');
        String encoding = setting == null ? "" : colon < 0 ? setting : setting.substring(0, colon);
        String errors = colon < 0 ? "" : setting.substring(colon + 1);
        if (descriptor == ERROR) {
            errors = "backslashreplace";
        } else if (errors.isEmpty()) {
            errors = encoding.isEmpty() && isPlainLocale() ? "surrogateescape" : "strict";
        }
        if (encoding.isEmpty()) {
            encoding = DefaultEncoding.ofLocale();
        }
        boolean isUtf8 = encoding.equalsIgnoreCase("utf-8");
        return new TextCodec(
                isUtf8
                        ? "utf-8"
                        : Attributes.get(Codecs.lookup(encoding), "name").toString(),
                errors);
    }

    /** In the C locale and its UTF-8 forms, CPython lets undecodable bytes pass through. */
    private static boolean isPlainLocale() {
        for (String variable : new String[] {"LC_ALL", "LC_CTYPE", "LANG"}) {
            String locale = System.getenv(variable);
            if (locale != null && !locale.isEmpty()) {
                return locale.equals("C") || locale.equals("POSIX") || locale.startsWith("C.");
            }
        }
        return true;
    }
}
