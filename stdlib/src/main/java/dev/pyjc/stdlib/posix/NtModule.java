package dev.pyjc.stdlib.posix;

import dev.pyjc.runtime.bind.Export;
import dev.pyjc.runtime.bind.Init;
import dev.pyjc.runtime.bind.Members;
import dev.pyjc.runtime.bind.NativeModule;
import dev.pyjc.runtime.collection.PyList;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyModule;
import dev.pyjc.runtime.os.Environment;
import dev.pyjc.runtime.os.FileSpace;
import dev.pyjc.runtime.os.OpenFlags;
import dev.pyjc.runtime.text.PyStr;
import dev.pyjc.stdlib.process.ChildLaunch;
import dev.pyjc.stdlib.process.Children;
import java.io.IOException;
import java.nio.file.FileStore;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The services of Windows. Import os instead, which offers them under the same names on every system. */
@NativeModule("nt")
@Members({
    StatusFunctions.class,
    DirectoryFunctions.class,
    AttributeFunctions.class,
    DescriptorFunctions.class,
    ProcessFunctions.class,
    SystemFunctions.class
})
final class NtModule {
    private NtModule() {}

    @Init
    static void init(PyModule module) {
        OsConstants.addShared(module, new String[] {"MS_WINDOWS", "FTRUNCATE"});
        OsConstants.addAll(module, "O_TEXT=0x4000000 O_SHORT_LIVED=0 O_RANDOM=0 O_SEQUENTIAL=0");
        module.add("O_BINARY", (long) OpenFlags.BINARY);
        module.add("O_TEMPORARY", (long) OpenFlags.TEMPORARY);
        module.add("O_NOINHERIT", (long) OpenFlags.CLOSE_ON_EXEC);
        module.add("get_handle_inheritable", module.dict().getString("get_inheritable"));
        module.add("set_handle_inheritable", module.dict().getString("set_inheritable"));
    }

    /** Something to find out about a path. */
    private interface Query {
        String answer(Path path) throws IOException;
    }

    private static Object ask(Object path, String function, Query query) {
        Target target = Target.named(path, Py.NONE, function);
        try {
            return target.argument.inSameForm(query.answer(target.path()));
        } catch (IOException failure) {
            throw target.error(failure);
        }
    }

    /** Returns the absolute form of a path. */
    @Export
    static Object _getfullpathname(Object path) {
        return ask(path, "_getfullpathname", Path::toString);
    }

    /** Returns the path of an existing file, with links followed and in the case that it has on the disk. */
    @Export
    static Object _getfinalpathname(Object path) {
        return ask(path, "_getfinalpathname", file -> {
            String real = (FileSpace.current().bundled(file) != null ? file : file.toRealPath()).toString();
            return real.startsWith("\\\\") ? "\\\\?\\UNC" + real.substring(1) : "\\\\?\\" + real;
        });
    }

    /** Returns the last part of a path, in the case that it has on the disk. */
    @Export
    static Object _findfirstfile(Object path) {
        return ask(
                path,
                "_findfirstfile",
                file -> Objects.toString(
                        file.toRealPath(LinkOption.NOFOLLOW_LINKS).getFileName(), ""));
    }

    /** Returns the root of the drive or the share that holds a path. */
    @Export("path")
    static Object _getvolumepathname(Object path) {
        return ask(path, "_getvolumepathname", file -> file.getRoot().toString());
    }

    /** Returns the drive and the root of a path, and the rest. */
    @Export("path")
    static Object _path_splitroot(String path) {
        Matcher root = Pattern.compile(
                        "(?i)([\\\\/]{2}(\\?[\\\\/]UNC[\\\\/])?[^\\\\/]+[\\\\/][^\\\\/]*|[a-z]:)?[\\\\/]?")
                .matcher(path);
        int end = root.lookingAt() ? root.end() : 0;
        return PyTuple.of(PyStr.of(path.substring(0, end)), PyStr.of(path.substring(end)));
    }

    /** Returns the size and the free space of the disk that holds a path. */
    @Export("path")
    static Object _getdiskusage(Object path) {
        Target target = Target.named(path, Py.NONE, "_getdiskusage");
        try {
            FileStore store = Files.getFileStore(target.path());
            return PyTuple.of(store.getTotalSpace(), store.getUnallocatedSpace());
        } catch (IOException failure) {
            throw target.error(failure);
        }
    }

    /** Returns the roots of the drives. */
    @Export
    static Object listdrives() {
        PyList drives = new PyList();
        FileSpace.current().fileSystem().getRootDirectories().forEach(root -> drives.append(PyStr.of(root.toString())));
        return drives;
    }

    /** Returns whether the terminal is known to understand escape sequences. The JVM cannot ask the console. */
    @Export
    static boolean _supports_virtual_terminal() {
        return Environment.current().get("WT_SESSION") != null
                || Environment.current().get("TERM") != null;
    }

    /** Opens a file or a URL with the program that belongs to it. */
    @Export("filepath, operation='open'")
    static void startfile(Object filepath, String operation) {
        if (!operation.equals("open")) {
            throw Errors.notImplementedError("on the JVM startfile() has only the operation 'open'");
        }
        Target target = Target.named(filepath, Py.NONE, "startfile", "filepath");
        String name = target.argument.text();
        try {
            String subject = name.matches("\\w{2,}:.*")
                    ? name
                    : target.path().toRealPath().toString();
            Children.current()
                    .forgetWhenEnded(
                            new ChildLaunch(List.of("rundll32.exe", "url.dll,FileProtocolHandler", subject), List.of())
                                    .start());
        } catch (IOException failure) {
            throw target.error(failure);
        }
    }
}
