package dev.pyjc.stdlib.process;

import dev.pyjc.runtime.bind.Export;
import dev.pyjc.runtime.bind.NativeModule;
import dev.pyjc.runtime.error.Errno;
import dev.pyjc.runtime.os.DescriptorTable;
import dev.pyjc.runtime.os.FileSpace;
import dev.pyjc.runtime.os.IoErrors;
import dev.pyjc.runtime.os.OpenFlags;
import dev.pyjc.runtime.os.OsFailure;
import dev.pyjc.runtime.os.PathArgument;
import dev.pyjc.runtime.text.PyStr;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Named shared memory: files in /dev/shm, or in the temporary folder of a system that has no such place. */
@NativeModule("_posixshmem")
final class SharedMemoryModule {
    private SharedMemoryModule() {}

    private static Path locate(PyStr name) throws IOException {
        String text = PathArgument.of(name).text();
        String fileName = text.startsWith("/") ? text.substring(1) : text;
        if (fileName.isEmpty() || fileName.indexOf('/') >= 0) {
            throw new OsFailure(Errno.EINVAL);
        }
        Path memory = Path.of("/dev/shm");
        Path folder = Files.isDirectory(memory) ? memory : Path.of(System.getProperty("java.io.tmpdir"));
        return FileSpace.current().resolve(folder, fileName);
    }

    /** Opens a shared memory object, and returns a descriptor. */
    @Export("path, flags, mode=511")
    static int shm_open(PyStr path, int flags, int mode) {
        try {
            return DescriptorTable.current()
                    .add(FileSpace.current().open(locate(path), flags | OpenFlags.NO_FOLLOW, mode));
        } catch (IOException failure) {
            throw IoErrors.toPython(failure, path);
        }
    }

    /** Removes the name of a shared memory object. */
    @Export
    static void shm_unlink(PyStr path) {
        try {
            Files.delete(locate(path));
        } catch (IOException failure) {
            throw IoErrors.toPython(failure, path);
        }
    }
}
