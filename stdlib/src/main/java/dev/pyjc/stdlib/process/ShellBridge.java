package dev.pyjc.stdlib.process;

import dev.pyjc.runtime.os.FileNames;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Starts a program through a shell that then replaces itself, for what {@link ProcessBuilder} cannot do: pass bytes
 * that the JVM's locale cannot encode, set a umask, or set {@code argv[0]}. The script is a constant, and everything
 * that comes from the program reaches it as an argument.
 */
final class ShellBridge {
    private static final Path BASH = Path.of("/bin/bash");

    /** Decodes each argument; the final x protects line feeds from command substitution. */
    private static final String PREPARE =
            "for a do shift; case $a in *\\\\*) a=$(printf '%bx' \"$a\"); a=${a%x};; esac;"
                    + " set -- \"$@\" \"$a\"; done;"
                    + " [ -z \"$1\" ] || cd -- \"$1\" || exit 126; [ -z \"$2\" ] || umask \"$2\"; a=$3; shift 3; ";

    /** The charset in which the JDK passes arguments and variables. */
    private static final Charset CHARSET = Runtime.version().feature() < 18
            ? Charset.defaultCharset()
            : Charset.forName(System.getProperty("sun.jnu.encoding", "UTF-8"));

    private ShellBridge() {}

    /** Whether the JDK passes a text as the bytes that Python means by it. */
    static boolean survives(String text) {
        return FileNames.isAscii(text) || Arrays.equals(text.getBytes(CHARSET), FileNames.encode(text));
    }

    static boolean canSetName() {
        return Files.isExecutable(BASH);
    }

    /** The directory and the name may be null, and the umask negative, to leave them as they are. */
    static List<String> wrap(List<String> command, String directory, int umask, String name) {
        List<String> wrapped = new ArrayList<>();
        wrapped.add(name == null ? "/bin/sh" : BASH.toString());
        wrapped.add("-c");
        wrapped.add(PREPARE + (name == null ? "exec \"$@\"" : "exec -a \"$a\" \"$@\""));
        wrapped.add("sh");
        wrapped.add(directory == null ? "" : escape(directory));
        wrapped.add(umask < 0 ? "" : Integer.toOctalString(umask));
        wrapped.add(name == null ? "" : escape(name));
        for (String argument : command) {
            wrapped.add(escape(argument));
        }
        return wrapped;
    }

    private static String escape(String text) {
        StringBuilder escaped = new StringBuilder();
        for (byte value : FileNames.encode(text)) {
            if (value < 0 || value == '\\') {
                escaped.append("\\0").append(Integer.toOctalString(Byte.toUnsignedInt(value)));
            } else {
                escaped.append((char) value);
            }
        }
        return escaped.toString();
    }
}
