package dev.pyjc.samples;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** The work that a program is spared as it starts, and that sparing it changes no result. */
class StartUpTest extends WorkspaceTest {
    @Test
    void namedTuplesAndDataClassesNeedNoCompiler() throws IOException {
        String source = """
                import collections, dataclasses, typing
                from dataclasses import KW_ONLY, InitVar, dataclass, field

                One = collections.namedtuple("One", "only")
                Two = collections.namedtuple("Two", One._fields + ("more",), defaults=[2])
                class Point(typing.NamedTuple):
                    x: int
                    y: int = 0

                @dataclass
                class Empty: ...

                @dataclasses.dataclass(frozen=True, order=True, slots=True)
                class Key:
                    name: str
                    rank: int = field(default=3, init=False, compare=False)
                    limit: typing.ClassVar[int] = 9

                @dataclass(unsafe_hash=True)
                class Base:
                    self: int
                    scale: InitVar[int] = 2
                    def __post_init__(this, scale):
                        this.self *= scale

                @dataclass(eq=False)
                class Child(Base):
                    tags: list[str] = field(default_factory=list, repr=False)
                    _: KW_ONLY
                    depth: "int" = 1

                print(One(1), Two(1), Point(1), Empty(), Key("a") < Key("b"), Key("a"), Child(4, depth=5))
                """;
        build(source).quietly();

        work.java("-Xlog:class+load:file=classes.log", "-jar", "app.jar")
                .prints("One(only=1) Two(only=1, more=2) Point(x=1, y=0) Empty() True Key(name='a', rank=3)"
                        + " Child(self=8, depth=5)");

        assertFalse(Workspace.read(work.path("classes.log")).contains("dev.pyjc.codegen"));
    }

    @Test
    @EnabledOnOs({OS.LINUX, OS.MAC})
    @EnabledIfEnvironmentVariable(named = "JAVA_25_HOME", matches = ".+")
    void launchScriptKeepsAnArchiveOnJava25() throws IOException {
        build("import dataclasses, json\nprint(json.dumps(dataclasses.make_dataclass('P', ['x'])(1).x))")
                .quietly();
        work.environment.put("JAVA_HOME", System.getenv("JAVA_25_HOME"));
        work.run("./app.jar").quietly().prints("1");
        work.environment.put("PYJC_JAVA_OPTIONS", "-Xlog:class+load:file=classes.log");
        work.run("./app.jar").quietly().prints("1");

        assertTrue(Workspace.read(work.path("classes.log")).contains("BundleMain source: shared objects file"));
    }

    @Test
    void programRunsWithItsOwnLoaderAndWithTheJvms() throws IOException {
        build("import sys\nprint(eval('6 * 7'), sum(i % 7 for i in range(50_000)), *sys.argv[1:])")
                .quietly();
        String longerPath = "app.jar" + File.pathSeparator + ".";

        work.java("-jar", "app.jar", "own").quietly().prints("42 149997 own");
        work.java("-Dpyjc.loader=jvm", "-jar", "app.jar", "jvm").quietly().prints("42 149997 jvm");
        work.java("-cp", longerPath, "dev.pyjc.runtime.bundle.QuickMain", "path")
                .quietly()
                .prints("42 149997 path");
    }

    @Test
    void deferredStandardModulesAreTheRealOnes() throws IOException {
        String source = """
                import logging, sys, threading
                print("traceback" in sys.modules)
                import traceback
                print(logging.traceback is traceback, traceback.textwrap.dedent(" a"), "textwrap" in sys.modules)
                names = []
                threads = [threading.Thread(target=lambda: names.append(traceback.tokenize.generate_tokens.__name__))
                           for _ in range(4)]
                for thread in threads:
                    thread.start()
                for thread in threads:
                    thread.join()
                print(len(names), *set(names), "compile_command" in vars(traceback.codeop))
                """;

        buildAndRun(source).prints("False", "True a True", "4 generate_tokens True");
    }
}
