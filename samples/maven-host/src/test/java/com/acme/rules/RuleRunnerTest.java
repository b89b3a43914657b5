package com.acme.rules;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.pyjc.api.PropertyBag;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs a good script, and scripts that go wrong in each way. */
class RuleRunnerTest {
    private static final Duration AMPLE = Duration.ofMinutes(1);

    private final PropertyBag order = new PropertyBag(Map.of("total", 80, "country", "FR"));

    @TempDir
    Path folder;

    private String run(String source, Duration limit) throws IOException {
        return RuleRunner.apply(Files.writeString(folder.resolve("rule.py"), source), order, limit);
    }

    @Test
    void letsAScriptChangeTheOrder() throws IOException {
        assertEquals("free shipping", RuleRunner.apply(Path.of("scripts/shipping.py"), order, AMPLE));
        assertEquals(0L, order.asMap().get("shipping"));
    }

    @Test
    void survivesBadScripts() throws IOException {
        assertEquals("line 2: ZeroDivisionError: division by zero", run("\norder.total / 0", AMPLE));
        assertEquals("the script exited with status 3", run("import sys; sys.exit(3)", AMPLE));
        assertEquals("the script took too long", run("while True: pass", Duration.ofMillis(200)));
    }
}
