package dev.pyjc.stdlib.posix;

import dev.pyjc.runtime.bind.Constant;
import dev.pyjc.runtime.bind.Export;
import dev.pyjc.runtime.bind.Init;
import dev.pyjc.runtime.bind.NativeModule;
import dev.pyjc.runtime.bytes.PyBytes;
import dev.pyjc.runtime.collection.PyList;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.error.Errno;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.Exc;
import dev.pyjc.runtime.object.PyModule;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.ops.Items;
import dev.pyjc.runtime.os.DescriptorTable;
import dev.pyjc.runtime.os.IoErrors;
import dev.pyjc.runtime.os.PathArgument;
import dev.pyjc.runtime.text.PyStr;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The settings of a terminal, read and changed through the system's stty. The numbers are Linux's on every system. */
@NativeModule("termios")
final class TermiosModule {
    @Constant
    static final int TIOCGWINSZ = 0x5413;

    private static final PyType ERROR = Exc.define("termios.error", Exc.Exception);
    /** The flags of the input, output, control and local modes. In lower case they are the words of stty. */
    private static final List<Map<String, Long>> FLAGS = Stream.of(
                    "IGNBRK=1 BRKINT=2 IGNPAR=4 PARMRK=8 INPCK=16 ISTRIP=32 INLCR=64 IGNCR=128 ICRNL=256 IXON=1024 IXANY=2048 IXOFF=4096 IMAXBEL=8192",
                    "OPOST=1 ONLCR=4 OCRNL=8 ONOCR=16 ONLRET=32",
                    "CSTOPB=64 CREAD=128 PARENB=256 PARODD=512 HUPCL=1024 CLOCAL=2048 CRTSCTS=0x80000000",
                    "ISIG=1 ICANON=2 ECHO=8 ECHOE=16 ECHOK=32 ECHONL=64 NOFLSH=128 TOSTOP=256 ECHOCTL=512 ECHOKE=2048 IEXTEN=32768")
            .map(TermiosModule::table)
            .toList();

    private static final Map<String, Long> CHARACTERS =
            table("INTR=0 QUIT=1 ERASE=2 KILL=3 EOF=4 TIME=5 MIN=6 START=8 STOP=9 SUSP=10 WERASE=14 LNEXT=15");
    private static final List<Long> SPEEDS = List.of(
            0L, 50L, 75L, 110L, 134L, 150L, 200L, 300L, 600L, 1200L, 1800L, 2400L, 4800L, 9600L, 19_200L, 38_400L);
    private static final int CONTROL = 2;
    private static final int LOCAL = 3;
    private static final int OUTPUT_SPEED = 5;
    private static final int CHARACTER_LIST = 6;
    private static final int CHARACTER_COUNT = 32;
    private static final int SIZE_SHIFT = 4;

    private TermiosModule() {}

    private static Map<String, Long> table(String definitions) {
        return Arrays.stream(definitions.split(" ", -1))
                .map(pair -> pair.split("=", -1))
                .collect(Collectors.toMap(pair -> pair[0].toLowerCase(Locale.ROOT), pair -> Long.decode(pair[1])));
    }

    @Init
    static void init(PyModule module) {
        module.add("error", ERROR);
        FLAGS.forEach(flags -> flags.forEach((word, bit) -> module.add(word.toUpperCase(Locale.ROOT), bit)));
        CHARACTERS.forEach((word, index) -> module.add("V" + word.toUpperCase(Locale.ROOT), index));
        SPEEDS.forEach(speed -> module.add("B" + speed, (long) SPEEDS.indexOf(speed)));
        OsConstants.addAll(module, "TCSANOW=0 TCSADRAIN=1 TCSAFLUSH=2 NCCS=32 CSIZE=48 CS5=0 CS6=16 CS7=32 CS8=48");
    }

    private static String stty(Object fd, List<String> arguments) {
        try {
            return Terminal.of(DescriptorTable.current().get(PathArgument.fileNumber(fd)))
                    .stty(arguments);
        } catch (IOException failure) {
            int errno = IoErrors.errno(failure);
            throw Errors.withArgs(ERROR, (long) errno, PyStr.of(Errno.message(errno)));
        }
    }

    /** Returns the list [iflag, oflag, cflag, lflag, ispeed, ospeed, cc]. */
    @Export
    static PyList tcgetattr(Object fd) {
        String report = stty(fd, List.of("-a"));
        List<String> words = List.of(report.split("[\\s;]+", -1));
        long[] modes = new long[FLAGS.size()];
        for (int i = 0; i < modes.length; i++) {
            modes[i] = FLAGS.get(i).entrySet().stream()
                    .filter(flag -> words.contains(flag.getKey()))
                    .mapToLong(Map.Entry::getValue)
                    .sum();
        }
        modes[CONTROL] |= (long) (find(report, "cs([5-8])", "8").charAt(0) - '5') << SIZE_SHIFT;
        long speed = Math.floorMod(SPEEDS.indexOf(Long.valueOf(find(report, "speed (\\d+)", "0"))), SPEEDS.size());
        Object[] characters = new Object[CHARACTER_COUNT];
        Arrays.fill(characters, PyBytes.ofByte(0));
        CHARACTERS.forEach((word, index) -> {
            String shown = find(report, word + " = ([^;]+)", "<undef>");
            int value = isCount(word)
                    ? Integer.parseInt(shown)
                    : shown.length() == 1 ? shown.charAt(0) : shown.startsWith("^") ? shown.charAt(1) ^ 0x40 : 0;
            characters[index.intValue()] =
                    isCount(word) && !words.contains("icanon") ? (Object) (long) value : PyBytes.ofByte(value);
        });
        return PyList.wrap(
                new Object[] {modes[0], modes[1], modes[CONTROL], modes[LOCAL], speed, speed, PyList.wrap(characters)});
    }

    private static String find(String report, String pattern, String fallback) {
        Matcher found = Pattern.compile("\\b" + pattern).matcher(report);
        return found.find() ? found.group(1) : fallback;
    }

    private static boolean isCount(String word) {
        return word.equals("min") || word.equals("time");
    }

    /** Sets what tcgetattr() returns, once the output has been sent. Input that is waiting is kept. */
    @Export
    static void tcsetattr(Object fd, int when, Object attributes) {
        if (!(attributes instanceof PyList wanted) || wanted.size() != CHARACTER_LIST + 1) {
            throw Errors.typeError("tcsetattr, arg 3: must be 7 element list");
        } else if (!(wanted.get(CHARACTER_LIST) instanceof PyList characters) || characters.size() != CHARACTER_COUNT) {
            throw Errors.typeError("tcsetattr: attributes[6] must be " + CHARACTER_COUNT + " element list");
        }
        List<String> changes = settings(wanted);
        changes.removeAll(settings(tcgetattr(fd)));
        if (!changes.isEmpty()) {
            stty(fd, List.of(String.join(" ", changes).split(" ", -1)));
        }
    }

    private static List<String> settings(PyList attributes) {
        List<String> settings = new ArrayList<>();
        for (int i = 0; i < FLAGS.size(); i++) {
            long mode = Convert.toLong(attributes.get(i));
            FLAGS.get(i).forEach((word, bit) -> settings.add((mode & bit) != 0 ? word : "-" + word));
        }
        settings.add("cs" + (5 + ((Convert.toLong(attributes.get(CONTROL)) >> SIZE_SHIFT) & 3)));
        settings.add(SPEEDS.get(Math.floorMod(Convert.toInt(attributes.get(OUTPUT_SPEED)), SPEEDS.size()))
                .toString());
        CHARACTERS.forEach((word, index) -> {
            Object item = Items.get(attributes.get(CHARACTER_LIST), index);
            int value = item instanceof PyBytes bytes && bytes.length() == 1 ? bytes.byteAt(0) : Convert.toInt(item);
            String control = value == 0
                    ? "undef"
                    : value < ' ' || value == 0x7F ? "^" + (char) (value ^ 0x40) : String.valueOf((char) value);
            settings.add(word + " " + (isCount(word) ? Integer.toString(value) : control));
        });
        return settings;
    }

    /** Returns the numbers of lines and of columns. */
    @Export
    static Object tcgetwinsize(Object fd) {
        String[] numbers = stty(fd, List.of("size")).strip().split(" ", -1);
        return PyTuple.of(Long.valueOf(numbers[0]), Long.valueOf(numbers[1]));
    }

    /** Sets the numbers of lines and of columns. */
    @Export
    static void tcsetwinsize(Object fd, Object size) {
        if (!Items.isSequence(size) || Items.length(size) != 2) {
            throw Errors.typeError("tcsetwinsize, arg 2: must be a two-item sequence");
        }
        stty(
                fd,
                List.of(
                        "rows",
                        Integer.toString(Convert.toInt(Items.get(size, 0L))),
                        "cols",
                        Integer.toString(Convert.toInt(Items.get(size, 1L)))));
    }
}
