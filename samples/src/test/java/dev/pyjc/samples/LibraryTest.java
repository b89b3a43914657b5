package dev.pyjc.samples;

import java.io.IOException;
import org.junit.jupiter.api.Test;

/** Native modules in a built JAR, and where they deliberately differ from CPython. */
class LibraryTest extends WorkspaceTest {
    @Test
    void bundlesWhatNativeModulesImport() throws IOException {
        buildAndRun("""
                        import ctypes, decimal, xml.etree.ElementTree as ET
                        class Pair(ctypes.Structure):
                            _fields_ = [("a", ctypes.c_char), ("b", ctypes.c_int)]
                        print(ctypes.sizeof(Pair), ET.XML("<a><b><c>x</c></b></a>").findtext("b/c"))
                        number = decimal.Decimal("1234.5")
                        print(f"{number:n}", number.as_tuple().exponent, decimal.getcontext().flags.get(decimal.Inexact))
                        """).prints("8 x", "1234.5 -1 False");
    }

    @Test
    void ctypesRefusesNativeMemoryAndCode() throws IOException {
        work.write("app.py", """
                from ctypes import *
                for action in (
                    lambda: pointer(c_int())[1],
                    lambda: c_int.from_address(4096),
                    lambda: memset(create_string_buffer(4), 0, 5),
                    lambda: CDLL("libc.so.6"),
                    lambda: pythonapi.Py_IncRef,
                    lambda: CFUNCTYPE(None)(12345)(),
                ):
                    try:
                        action()
                    except Exception as error:
                        print(type(error).__name__, "native" in str(error))
                """);
        work.pyjc("run", "app.py")
                .prints(
                        "ValueError False",
                        "ValueError True",
                        "ValueError False",
                        "OSError True",
                        "AttributeError True",
                        "OSError True");
    }
}
