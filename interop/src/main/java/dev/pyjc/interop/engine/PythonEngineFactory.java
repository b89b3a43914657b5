package dev.pyjc.interop.engine;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineFactory;

/** The service through which {@code ScriptEngineManager} finds the engine. */
public final class PythonEngineFactory implements ScriptEngineFactory {
    private static final String LANGUAGE_VERSION = "3.14";

    /** The service loader calls this. */
    public PythonEngineFactory() {}

    @Override
    public String getEngineName() {
        return "pyjc";
    }

    @Override
    public String getEngineVersion() {
        try (InputStream version = getClass().getResourceAsStream("version.txt")) {
            return version == null ? "unpackaged" : new String(version.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    @Override
    public List<String> getExtensions() {
        return List.of("py");
    }

    @Override
    public List<String> getMimeTypes() {
        return List.of("text/x-python", "application/x-python", "text/python", "application/python");
    }

    @Override
    public List<String> getNames() {
        return List.of("python", "pyjc", "python3", "Python");
    }

    @Override
    public String getLanguageName() {
        return "python";
    }

    @Override
    public String getLanguageVersion() {
        return LANGUAGE_VERSION;
    }

    @Override
    public Object getParameter(String key) {
        return switch (key) {
            case ScriptEngine.ENGINE -> getEngineName();
            case ScriptEngine.ENGINE_VERSION -> getEngineVersion();
            case ScriptEngine.NAME -> getNames().get(0);
            case ScriptEngine.LANGUAGE -> getLanguageName();
            case ScriptEngine.LANGUAGE_VERSION -> getLanguageVersion();
            case "THREADING" -> "MULTITHREADED";
            default -> null;
        };
    }

    @Override
    public String getMethodCallSyntax(String object, String method, String... arguments) {
        return Objects.requireNonNull(object) + "." + Objects.requireNonNull(method) + "("
                + String.join(", ", List.of(arguments)) + ")";
    }

    @Override
    public String getOutputStatement(String text) {
        StringBuilder statement = new StringBuilder("print('");
        String.valueOf(text).codePoints().forEach(character -> {
            if (character == '\'' || character == '\\') {
                statement.append('\\').appendCodePoint(character);
            } else if (character < ' ' || character > '~') {
                statement.append(String.format("\\U%08x", character));
            } else {
                statement.appendCodePoint(character);
            }
        });
        return statement.append("')").toString();
    }

    @Override
    public String getProgram(String... statements) {
        return List.of(statements).stream().map(line -> line + "\n").collect(Collectors.joining());
    }

    @Override
    public ScriptEngine getScriptEngine() {
        return new PythonEngine(this);
    }
}
