package dev.pyjc.samples;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What gets into a JAR, and what the user is told about the rest. */
class FindingTest extends WorkspaceTest {
    private List<String> programFiles() throws IOException {
        return work.entries("app.jar").stream()
                .filter(name -> name.startsWith("pyjc/app/") && !name.endsWith(".class"))
                .map(name -> name.substring("pyjc/app/".length()))
                .toList();
    }

    @Test
    void packagesAreWholeWithoutTestsHiddenFilesOrLooseFiles() throws IOException {
        for (String file : List.of(
                "kit/__init__.py",
                "kit/plugin.py",
                "kit/data/a.txt",
                "kit/tests/test_a.py",
                "kit/.env",
                ".env",
                "notes.txt",
                "unused.py",
                "kit/__pycache__/plugin.pyc")) {
            work.write(file, "");
        }
        build("import kit").quietly();

        assertEquals(List.of("app.py", "kit/__init__.py", "kit/data/a.txt", "kit/plugin.py"), programFiles());
    }

    @Test
    void searchesFoldersEnvironmentsWheelsAndSourceLayouts() throws IOException {
        work.write("venv/pyvenv.cfg", "");
        work.write("venv/lib/python3.12/site-packages/space/first.py", "N = 1");
        work.write("venv/lib/python3.12/site-packages/json.py", "raise SystemExit('the standard library comes first')");
        work.write("project/src/space/second.py", "N = 2");
        work.zip(
                "third-3.0-py3-none-any.whl",
                "third/__init__.py",
                "N = 3",
                "third-3.0.dist-info/METADATA",
                "Name: third\nVersion: 3.0\n",
                "third-3.0.dist-info/entry_points.txt",
                "[numbers]\nthree = third:N\n",
                "third-3.0.dist-info/RECORD",
                "third/__init__.py,,\n");
        work.environment.put("VIRTUAL_ENV", work.path("venv").toString());
        String source = """
                import json, third
                from importlib.metadata import entry_points, version
                from space import first, second
                print(first.N, second.N, version("third"), [point.load() for point in entry_points(group="numbers")])
                """;

        buildAndRun(source, "/path:project", "/path:third-3.0-py3-none-any.whl").prints("1 2 3.0 [3]");
    }

    @Test
    void pluginsOfANamedGroupAndEditableInstallsAreFound() throws IOException {
        String site = "venv/lib/python3.14/site-packages/";
        work.write("venv/pyvenv.cfg", "");
        work.write(site + "loud.py", "N = 1");
        work.write(site + "other.py", "");
        work.write(site + "loud-1.dist-info/METADATA", "Name: loud\nVersion: 1\n");
        work.write(
                site + "loud-1.dist-info/entry_points.txt",
                "[console_scripts]\nother = other:main\n\n[my-app.voices]\nloud = loud:N [extra]\n");
        work.write("project/kit/__init__.py", "N = 2");
        work.write(
                site + "__editable___kit_1_finder.py",
                "MAPPING: dict[str, str] = {'kit': '" + work.path("project/kit") + "'}\n");
        String source = """
                import kit
                from importlib.metadata import entry_points
                GROUP = "my-app.voices"
                print([point.load() for point in entry_points(group=GROUP)], kit.N, "console_scripts")
                """;

        buildAndRun(source, "/path:venv").prints("[1] 2 console_scripts");
        assertFalse(programFiles().contains("other.py"));
    }

    @Test
    void everyModuleOfTheSmallestJarImports() throws IOException {
        String source = """
                import sys
                print(len(sys.meta_path) > 0)
                for name in sys.builtin_module_names:
                    __import__(name)
                """;

        buildAndRun(source).prints("True");
    }

    @Test
    void followsImportsInFunctionsAndCalls() throws IOException {
        work.write("late.py", "N = 1");
        work.write("named.py", "N = 2");
        String source = """
                import importlib
                def load():
                    import late
                    return late.N, importlib.import_module("named").N, __import__("colorsys").ONE_THIRD > 0
                print(*load(), "é".encode("CP" + str(1252)), "bücher".encode("IDNA".lower()))
                """;

        buildAndRun(source).prints("1 2 True b'\\xe9' b'xn--bcher-kva'");
    }

    @Test
    void mainMayBeAPackageOrAFunction() throws IOException {
        work.write("tool/__init__.py", "def start():\n    print('function')\n    return 3\n");
        work.write("tool/__main__.py", "from . import start\nprint(__package__, start.__name__)\n");

        work.pyjc("/main:tool").quietly();
        work.jar("tool.jar").prints("tool start");
        work.pyjc("/main:tool:start").quietly();
        assertEquals("function\n", work.jar("tool.jar").exits(3).out());
    }

    @Test
    void buildingRunsNoUserCode() throws IOException {
        work.write("kit/__init__.py", "open('ran', 'w').close()");
        build("import kit").quietly();

        assertFalse(Files.exists(work.path("ran")));
    }

    @Test
    void missingImportWarnsUnlessGuardedAndStrictFails() throws IOException {
        String source = """
                import sys
                try:
                    import guarded
                except ImportError:
                    pass
                if sys.platform == "win32":
                    import win32api
                def later():
                    import absent
                """;
        Outcome outcome =
                build(source, "/platform:linux-anycpu").exits(0).says("app.py:9: warning", "'absent'", "/path:");

        assertEquals(1, outcome.err().lines().count());
        build(source, "/strict").exits(1).says("app.py:9: error");
        build(source, "/strict", "/exclude:absent,win32api").quietly();
    }

    @Test
    void extensionIsNamedAndItsFallbackUsed() throws IOException {
        work.write("site/fast.cpython-314-x86_64-linux-gnu.so", "");
        work.write("site/both.cpython-314-x86_64-linux-gnu.so", "");
        work.write("site/both.py", "print('pure')");

        build("import both\ndef f():\n    import fast", "/path:site")
                .exits(0)
                .says("app.py:3", "'fast'", "C extension");
        work.jar("app.jar").prints("pure");
    }

    @Test
    void allSyntaxErrorsAreReportedAndTheOldOutputStays() throws IOException {
        work.write("app.jar", "earlier");
        work.write("first.py", "import second\ndef f(:\n");
        work.write("second.py", "x = 1 +\n");

        build("import first").exits(1).says("first.py:2", "def f(:", "^", "second.py:1", "SyntaxError", "2 errors");

        assertEquals("earlier", Files.readString(work.path("app.jar")));
    }

    @Test
    void uncertainModuleThatDoesNotCompileRaisesOnImport() throws IOException {
        work.write("old.py", "print 'two'\n");
        String source =
                "try:\n    import old\nexcept (ImportError, SyntaxError) as error:\n    print(type(error).__name__)";

        build(source, "/nosource").exits(0).says("old.py:1: warning");
        work.jar("app.jar").prints("SyntaxError");
    }

    @Test
    void leftOutModuleNamesTheFlagThatBringsIt() throws IOException {
        String source = "print(__import__('WAVE'.lower()).__name__)";

        buildAndRun(source).exits(1).says("ModuleNotFoundError", "/include:wave");
        buildAndRun(source, "/include:wave").prints("wave");
        buildAndRun(source, "/stdlib:all").prints("wave");
        build(source, "/include:wavve").exits(1).says("'wavve'");
    }

    @Test
    void resourcesKeepTheirPlaceOrTakeAName() throws IOException {
        work.write("assets/deep/a.txt", "a");
        work.write("assets/.secret", "");
        work.write(".env", "e");
        work.write("one.csv", "1");
        String source = """
                from pathlib import Path
                here = Path(__file__).parent
                print(*((here / name).read_text() for name in ["assets/deep/a.txt", "conf/env", "one.csv"]))
                """;

        buildAndRun(source, "/resource:assets", "/resource:.env=conf/env", "/resource:*.csv")
                .prints("a e 1");
        assertEquals(List.of("app.py", "assets/deep/a.txt", "conf/env", "one.csv"), programFiles());
        build(source, "/resource:one.csv=../up").exits(2).says("outside");
        build(source, "/resource:none.csv").exits(1).says("none.csv");
    }

    @Test
    void sourcesShowInTracebacksUnlessLeftOut() throws IOException {
        String source = "import json\njson.loads('nonsense' + ' here')\n";

        buildAndRun(source).exits(1).says("app.py\", line 2", "json.loads('nonsense'");
        Outcome bare = buildAndRun(source, "/nosource").exits(1).says("app.py\", line 2", "JSONDecodeError");

        assertFalse(bare.err().contains("nonsense"), bare.err());
        assertTrue(work.entries("app.jar").stream().noneMatch(name -> name.endsWith(".py")));
    }

    @Test
    void whyAndReportExplainTheBundle() throws IOException {
        work.write("helper.py", "\nimport colorsys, absent");

        Outcome outcome = build("import helper", "/why:colorsys", "/report:out/report.json")
                .exits(0);

        assertTrue(outcome.out().contains("colorsys: imported by helper at helper.py:2"), outcome.out());
        String check = """
                import json
                report = json.load(open("out/report.json"))
                modules = {module["name"]: module for module in report["modules"]}
                print(modules["helper"]["origin"], modules["colorsys"]["origin"], modules["colorsys"]["size"] > 0)
                print([(warning["file"], warning["line"]) for warning in report["warnings"]])
                """;
        work.pyjc("run", "-c", check).prints("program standard True", "[('helper.py', 2)]");
    }

    @Test
    void oversizedAndOverNestedSourceIsRefused() throws IOException {
        build("#".repeat((32 << 20) + 1)).exits(1).says("limit of 32 MB");
        build("x = " + "(".repeat(100_000)).exits(1).says("too many nested parentheses");
    }
}
