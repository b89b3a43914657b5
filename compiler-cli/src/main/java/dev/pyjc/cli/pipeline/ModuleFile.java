package dev.pyjc.cli.pipeline;

import dev.pyjc.finder.ModuleNames;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * A module or package named by its file, placed in the packages around it.
 *
 * @param root the folder above its outermost package
 */
record ModuleFile(Path root, String name, Path file) {
    static ModuleFile of(Path file) {
        Path root = file.getParent();
        while (root.getParent() != null
                && Files.isRegularFile(root.resolve("__init__.py"))
                && ModuleNames.isValid(root.getFileName().toString())) {
            root = root.getParent();
        }
        String name = ModuleNames.ofPath(root.relativize(file).toString().replace(File.separatorChar, '/'));
        if (name == null) {
            throw new BuildException(file + " cannot be imported: a module's file is named NAME.py, with no other dot."
                    + " Rename it, or bundle it as data with /resource:");
        }
        return new ModuleFile(root, name, file);
    }
}
