package dev.pyjc.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Command lines that end before anything is compiled. */
class UsageTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    /?                              | 0 | --standalone
                    --help                          | 0 | pyjc run
                    --version                       | 0 | Python 3.14
                    /mian:app.py                    | 2 | did you mean /main?
                    --stand-alon                    | 2 | did you mean --standalone?
                    /main:                          | 2 | needs a value
                    /strict:yes                     | 2 | takes no value
                    /target:exe app.py              | 2 | give /main:
                    /main:app.py /target:so         | 2 | exe, winexe, dll
                    /main:app.py /platform:sparc    | 2 | anycpu
                    /main:app.py /split /standalone | 2 | only one
                    /main:app.py /jdk:somewhere     | 2 | /image:
                    /main:app.py /py:-X:MaxRecursion=x | 2 | takes a number
                    /main:app.py /py:--bogus        | 2 | does not know
                    /strict                         | 2 | nothing to compile
                    @loop.rsp                       | 2 | includes itself
                    @absent.rsp                     | 2 | absent.rsp
                    /main:absent.py                 | 1 | cannot find the main script
                    /absent/folder/x.py             | 1 | cannot find the source file /absent/folder/x.py
                    /recurse:*.pyx                  | 1 | no .py file matches
                    """)
    void endsWith(String commandLine, int status, String message) throws IOException {
        Files.writeString(folder.resolve("app.py"), "");
        Files.writeString(folder.resolve("loop.rsp"), "@loop.rsp");
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        PrintStream output = new PrintStream(bytes, true, StandardCharsets.UTF_8);

        int actual = new BuildCommand(folder, Map.of(), output, output).execute(List.of(commandLine.split(" ")));

        String text = bytes.toString(StandardCharsets.UTF_8);
        assertEquals(status, actual, text);
        assertTrue(text.contains(message), text);
    }
}
