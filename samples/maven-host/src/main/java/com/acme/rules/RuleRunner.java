package com.acme.rules;

import dev.pyjc.api.PropertyBag;
import dev.pyjc.api.PythonCancelledException;
import dev.pyjc.api.PythonException;
import dev.pyjc.api.PythonExitException;
import dev.pyjc.api.PythonRuntime;
import dev.pyjc.api.Scope;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;

/** Runs each script in a runtime of its own, with a time limit. A script has all the rights of this application. */
public final class RuleRunner {
    private RuleRunner() {}

    /** Applies the scripts that the arguments name to an example order. */
    public static void main(String[] args) throws IOException {
        PropertyBag order = new PropertyBag(Map.of("total", 80, "country", "FR"));
        for (String script : args) {
            System.out.println(apply(Path.of(script), order, Duration.ofSeconds(10)));
        }
        System.out.println(order.asMap());
    }

    /** Returns what the script printed, or why it failed. */
    static String apply(Path script, PropertyBag order, Duration limit) throws IOException {
        StringWriter output = new StringWriter();
        ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();
        try (PythonRuntime python = PythonRuntime.create()) {
            python.setOutput(output);
            Scope scope = python.newScope();
            scope.set("order", order);
            timer.scheduleAtFixedRate(python::cancel, limit.toMillis(), limit.toMillis(), TimeUnit.MILLISECONDS);
            scope.run(script);
            return output.toString().strip();
        } catch (PythonCancelledException late) {
            return "the script took too long";
        } catch (PythonExitException exit) {
            return "the script exited with status " + exit.status();
        } catch (PythonException error) {
            return "line " + error.line() + ": " + error.getMessage();
        } finally {
            timer.shutdownNow();
        }
    }
}
