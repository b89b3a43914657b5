package dev.pyjc.stdlib.posix;

import dev.pyjc.runtime.bind.Export;
import dev.pyjc.runtime.bind.Init;
import dev.pyjc.runtime.bytes.Buffer;
import dev.pyjc.runtime.bytes.PyBytes;
import dev.pyjc.runtime.collection.PyList;
import dev.pyjc.runtime.collection.PySet;
import dev.pyjc.runtime.error.Errno;
import dev.pyjc.runtime.error.OsErrors;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyModule;
import dev.pyjc.runtime.os.DescriptorTable;
import dev.pyjc.runtime.os.FileStatus;
import dev.pyjc.runtime.os.IoErrors;
import dev.pyjc.runtime.os.OpenFlags;
import dev.pyjc.runtime.os.OsFailure;
import dev.pyjc.runtime.os.PathArgument;
import dev.pyjc.runtime.text.PyStr;
import dev.pyjc.stdlib.process.ProcessEvent;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.attribute.UserDefinedFileAttributeView;

/** The functions of {@code os} that only Linux has. */
final class LinuxFunctions {
    private static final String USER = "user.";
    private static final int MUST_BE_NEW = 1;
    private static final int MUST_EXIST = 2;
    private static final int RANDOM_FLAGS = 3;

    private LinuxFunctions() {}

    /** Something to do with a file's extended attributes. */
    private interface Action {
        Object apply(UserDefinedFileAttributeView attributes) throws IOException;
    }

    @Init
    static void init(PyModule module) {
        OsConstants.addAll(module, "XATTR_CREATE=1 XATTR_REPLACE=2 XATTR_SIZE_MAX=65536 GRND_NONBLOCK=1 GRND_RANDOM=2");
    }

    private static Object onAttributes(Object path, boolean followLinks, String function, Action action) {
        Target target = Target.namedOrOpen(path, Py.NONE, followLinks, function);
        try {
            FileStatus status = target.status(followLinks);
            // The JDK opens the file, which would wait for ever on a named pipe.
            UserDefinedFileAttributeView view =
                    (status.isRegular() || status.isDirectory()) && target.space.bundled(target.path()) == null
                            ? Files.getFileAttributeView(target.path(), UserDefinedFileAttributeView.class)
                            : null;
            if (view == null) {
                throw new OsFailure(Errno.ENOTSUP);
            }
            return action.apply(view);
        } catch (IOException failure) {
            throw target.error(failure);
        }
    }

    private static String userName(Object attribute) throws IOException {
        String name = PathArgument.of(attribute).text();
        if (!name.startsWith(USER)) {
            throw new OsFailure(
                    Errno.ENOTSUP, "the JVM has only the extended attributes whose names begin with 'user.'");
        }
        return name.substring(USER.length());
    }

    /** Returns the names of a file's extended attributes. */
    @Export("path=None, *, follow_symlinks=True")
    static Object listxattr(Object path, boolean followSymlinks) {
        return onAttributes(
                path == Py.NONE ? PyStr.of(".") : path,
                followSymlinks,
                "listxattr",
                attributes -> PyList.wrap(attributes.list().stream()
                        .map(name -> PyStr.of(USER + name))
                        .toArray()));
    }

    /** Returns the value of an extended attribute. */
    @Export("path, attribute, *, follow_symlinks=True")
    static Object getxattr(Object path, Object attribute, boolean followSymlinks) {
        return onAttributes(path, followSymlinks, "getxattr", attributes -> {
            ByteBuffer value = ByteBuffer.allocate(attributes.size(userName(attribute)));
            attributes.read(userName(attribute), value);
            return PyBytes.of(value.array());
        });
    }

    /** Sets an extended attribute. */
    @Export("path, attribute, value, flags=0, *, follow_symlinks=True")
    static void setxattr(Object path, Object attribute, Buffer value, int flags, boolean followSymlinks) {
        onAttributes(path, followSymlinks, "setxattr", attributes -> {
            boolean exists = flags != 0 && attributes.list().contains(userName(attribute));
            if ((flags & (exists ? MUST_BE_NEW : MUST_EXIST)) != 0) {
                throw new OsFailure(exists ? Errno.EEXIST : Errno.ENODATA);
            }
            return attributes.write(userName(attribute), ByteBuffer.wrap(value.toBytes()));
        });
    }

    /** Removes an extended attribute. */
    @Export("path, attribute, *, follow_symlinks=True")
    static void removexattr(Object path, Object attribute, boolean followSymlinks) {
        onAttributes(path, followSymlinks, "removexattr", attributes -> {
            attributes.delete(userName(attribute));
            return null;
        });
    }

    /** Returns random bytes from the system, which never has to wait for them once it has started. */
    @Export("size, flags=0")
    static byte[] getrandom(int size, int flags) {
        if (size < 0 || (flags & ~RANDOM_FLAGS) != 0) {
            throw OsErrors.of(Errno.EINVAL);
        }
        return SystemFunctions.urandom(size);
    }

    /** Returns a descriptor that becomes readable when a process has ended. */
    @Export("pid, flags=0")
    static int pidfd_open(int pid, int flags) {
        try {
            if ((flags & ~OpenFlags.NON_BLOCKING) != 0) {
                throw new OsFailure(Errno.EINVAL);
            }
            return DescriptorTable.current().add(ProcessEvent.of(pid));
        } catch (IOException failure) {
            throw IoErrors.toPython(failure);
        }
    }

    /** Returns the set of the processors that a process, or for 0 this one, may run on. */
    @Export
    static Object sched_getaffinity(int pid) {
        String ranges =
                ProcessFacts.labelled((pid == 0 ? "self" : Integer.toString(pid)) + "/status", "Cpus_allowed_list");
        if (ranges == null) {
            throw OsErrors.of(Errno.ESRCH);
        }
        PySet processors = new PySet();
        for (String range : ranges.split(",", -1)) {
            String[] bounds = range.split("-", -1);
            for (long number = Long.parseLong(bounds[0]);
                    number <= Long.parseLong(bounds[bounds.length - 1]);
                    number++) {
                processors.add(number);
            }
        }
        return processors;
    }
}
