package dev.pyjc.samples;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import org.h2.Driver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** What a build does about Java imports and Java JARs. */
class JavaReferencesTest extends WorkspaceTest {
    private static final String H2 = Jvms.homeOf(Driver.class).toString();
    private static final String CONNECT = """
            from java.sql import DriverManager
            print(DriverManager.getConnection("jdbc:h2:mem:").metaData.databaseProductName)
            """;

    @Test
    void reportsWrongNamesWithSuggestions() throws IOException {
        String source = """
                from java.util import ArrayLst, HashMap
                import java.utl
                from org.h2 import Drivr
                from java.util import JumboEnumSet
                import com.absent.Thing
                from java.util.Map import Entri
                try:
                    from java.util import NotYetWritten
                except ImportError:
                    pass
                """;

        Outcome outcome = build(source, H2, "/strict")
                .exits(1)
                .says(
                        "app.py:1: error: cannot find the Java class 'java.util.ArrayLst'; did you mean 'java.util.ArrayList'?",
                        "did you mean 'java.util'?",
                        "did you mean 'org.h2.Driver'?",
                        "'java.util.JumboEnumSet' is not public",
                        "'com.absent'; add its JAR with /reference:",
                        "did you mean 'java.util.Map.Entry'?",
                        "6 errors");

        assertFalse(Files.exists(work.path("app.jar")), outcome::toString);
    }

    @Test
    void bundlesNothingForAProgramWithoutJava() throws IOException {
        work.write("site/probing.py", "try:\n    import java.lang\nexcept ImportError:\n    java = None\n");

        buildAndRun("import platform, probing, sys\nprint(probing.java, len(sys.meta_path))", "/path:site")
                .prints("None 3");

        assertEquals(
                0,
                work.entries("app.jar").stream()
                        .filter(name -> name.startsWith("dev/pyjc/interop/"))
                        .count());
    }

    @Test
    void aFolderOfJavaSourcesDoesNotHideItsPackage() throws IOException {
        work.write("org/h2/Notes.java", "");

        buildAndRun("from org.h2 import *\nprint(Driver.__name__)\n" + CONNECT, "/reference:" + H2, "/embed")
                .prints("Driver", "H2");
    }

    @Test
    void aLibraryPassesOnItsNeedForJava() throws IOException {
        work.write("lib/clock.py", "from java.util import List\nHOURS = List.of(1, 2)");
        work.pyjc("lib/clock.py", "/target:dll").quietly();

        buildAndRun("import clock\nprint(clock.HOURS)", "clock.jar").prints("[1, 2]");
        work.pyjc("run", "clock.jar", "app.py").exits(1).says("holds compiled Python");
    }

    @Test
    void addsAReferenceThatIsBundledAsAResource() throws IOException {
        Files.copy(Jvms.homeOf(Driver.class), work.path("h2.jar"));
        String source = "import jvm, os\njvm.add_reference(os.path.dirname(__file__) + '/h2.jar')\nimport org.h2\n";

        build(source + CONNECT, "/resource:h2.jar", "/strict").exits(0).says("note: 'org.h2' is not bundled");
        Files.delete(work.path("h2.jar"));

        work.jar("app.jar").prints("H2");
    }

    @Test
    void runTakesReferences() throws IOException {
        work.write("app.py", "import org.h2\n" + CONNECT);

        work.pyjc("run", "/reference:" + H2, "app.py").prints("H2");
        work.pyjc("run", H2, "app.py").prints("H2");
        work.pyjc("run", "/reference:absent.jar", "app.py").exits(1).says("absent.jar");
    }

    @Test
    @EnabledOnOs({OS.LINUX, OS.MAC})
    void anImageGetsTheModulesThatPythonCodeNeeds() throws IOException {
        String source = """
                import java
                from java.util.logging import Level
                print(Level.INFO, java.sql.Date.valueOf("2024-02-29"))
                """;

        build(source, "/image:image").quietly();

        work.run("image/bin/app").quietly().prints("INFO 2024-02-29");
        String release = Workspace.read(work.path("image/runtime/release"));
        assertTrue(release.contains("java.sql") && !release.contains("java.desktop"), release);
    }
}
