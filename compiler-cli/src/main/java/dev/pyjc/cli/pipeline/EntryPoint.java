package dev.pyjc.cli.pipeline;

import dev.pyjc.finder.ModuleFinder;
import dev.pyjc.finder.ModuleNames;
import dev.pyjc.finder.SourceFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Supplier;

/**
 * What {@code /main:} names.
 *
 * @param name the default name of the output
 * @param folder the first folder of the search path
 * @param module the module to run or to call into, or null if there is a script
 * @param script the script to run, or null
 * @param function the function of the module to call, or null
 */
record EntryPoint(String name, Path folder, String module, SourceFile script, String function) {
    private static final String MAIN_FILE = "__main__.py";

    static EntryPoint parse(BuildOptions options) throws IOException {
        String text = options.main;
        int colon = text.lastIndexOf(':');
        if (colon > 0 && ModuleNames.isValid(text.substring(colon + 1))) {
            String module = text.substring(0, colon);
            if (Files.isRegularFile(options.resolve(module)) && module.endsWith(".py")) {
                ModuleFile file = ModuleFile.of(options.resolve(module));
                return ofModule(file.root(), file.name(), text.substring(colon + 1));
            } else if (ModuleNames.isValid(module)) {
                return ofModule(options.workingFolder, module, text.substring(colon + 1));
            }
        }
        Path path = options.resolve(text);
        if (Files.isRegularFile(path)) {
            return path.endsWith(MAIN_FILE) ? ofFolder(path.getParent()) : ofScript(path);
        } else if (Files.isDirectory(path)) {
            return ofFolder(path);
        } else if (ModuleNames.isValid(text) && !text.endsWith(".py")) {
            return ofModule(options.workingFolder, text, null);
        }
        throw new BuildException("cannot find the main script " + text + "; check the path given to /main:");
    }

    private static EntryPoint ofScript(Path file) throws IOException {
        String stem = file.getFileName().toString().replaceFirst("\\.pyw?$", "");
        Path real = Files.isSymbolicLink(file) ? file.toRealPath() : file;
        return new EntryPoint(stem, real.getParent(), null, new SourceFile(stem + ".py", real), null);
    }

    private static EntryPoint ofFolder(Path folder) {
        Path script = folder.resolve(MAIN_FILE);
        if (!Files.isRegularFile(script)) {
            throw new BuildException(folder + " has no " + MAIN_FILE + "; give /main: a script, or module:function");
        }
        String name = String.valueOf(folder.getFileName());
        ModuleFile main = ModuleFile.of(script);
        return main.root().equals(folder)
                ? new EntryPoint(name, folder, null, new SourceFile(MAIN_FILE, script), null)
                : new EntryPoint(name, main.root(), ModuleNames.parent(main.name()), null, null);
    }

    private static EntryPoint ofModule(Path folder, String module, String function) {
        if (function != null && !ModuleNames.isValid(module)) {
            throw new BuildException("'" + module + "' is not a valid module name; rename the file");
        }
        return new EntryPoint(ModuleNames.topLevel(module), folder, module, null, function);
    }

    /** Returns what the launcher runs: the path of a script in the bundle, or a module's name. */
    String launchTarget() {
        return script != null ? script.path() : function != null ? MAIN_FILE : module;
    }

    /**
     * Starts a search here.
     *
     * @param scratch a folder for the script that calls the function, if there is one
     */
    void addTo(ModuleFinder finder, Supplier<Path> scratch) throws IOException {
        if (script != null) {
            finder.addScript(script);
            return;
        }
        finder.addModule(module, "named by /main:");
        if (function == null) {
            finder.addOptionalModule(module + ".__main__", "named by /main:");
            finder.addOptionalModule("runpy", "runs the main module");
            return;
        }
        String caller = "import sys\n\nfrom " + module + " import " + ModuleNames.topLevel(function)
                + "\n\nif __name__ == \"__main__\":\n    sys.exit(" + function + "())\n";
        finder.addScript(
                new SourceFile(MAIN_FILE, Files.writeString(scratch.get().resolve(MAIN_FILE), caller)));
    }
}
