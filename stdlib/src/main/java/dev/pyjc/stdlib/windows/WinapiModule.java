package dev.pyjc.stdlib.windows;

import dev.pyjc.runtime.bind.Export;
import dev.pyjc.runtime.bind.Init;
import dev.pyjc.runtime.bind.Members;
import dev.pyjc.runtime.bind.NativeModule;
import dev.pyjc.runtime.collection.PyList;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.error.Errno;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.OsErrors;
import dev.pyjc.runtime.imports.Imports;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyModule;
import dev.pyjc.runtime.ops.Attributes;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.ops.Iteration;
import dev.pyjc.runtime.os.DescriptorTable;
import dev.pyjc.runtime.os.Environment;
import dev.pyjc.runtime.os.IoErrors;
import dev.pyjc.runtime.os.OpenFile;
import dev.pyjc.runtime.text.PyStr;
import dev.pyjc.stdlib.posix.OsConstants;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** The part of Windows' interface that subprocess, multiprocessing, asyncio and shutil use. */
@NativeModule("_winapi")
@Members({ProcessCalls.class, PipeCalls.class})
final class WinapiModule {
    private static final String CONSTANTS = "NULL=0 INFINITE=0xFFFFFFFF INVALID_HANDLE_VALUE=-1 STILL_ACTIVE=259"
            + " WAIT_OBJECT_0=0 WAIT_ABANDONED_0=128 WAIT_TIMEOUT=258 SYNCHRONIZE=0x100000 PROCESS_DUP_HANDLE=0x40"
            + " PROCESS_ALL_ACCESS=0x1FFFFF DUPLICATE_CLOSE_SOURCE=1 DUPLICATE_SAME_ACCESS=2"
            + " STD_INPUT_HANDLE=0xFFFFFFF6 STD_OUTPUT_HANDLE=0xFFFFFFF5 STD_ERROR_HANDLE=0xFFFFFFF4 SW_HIDE=0"
            + " STARTF_USESHOWWINDOW=1 STARTF_FORCEONFEEDBACK=0x40 STARTF_FORCEOFFFEEDBACK=0x80 STARTF_USESTDHANDLES=0x100"
            + " DETACHED_PROCESS=8 CREATE_NEW_CONSOLE=0x10 CREATE_NEW_PROCESS_GROUP=0x200 CREATE_NO_WINDOW=0x8000000"
            + " CREATE_DEFAULT_ERROR_MODE=0x4000000 CREATE_BREAKAWAY_FROM_JOB=0x1000000 NORMAL_PRIORITY_CLASS=0x20"
            + " IDLE_PRIORITY_CLASS=0x40 HIGH_PRIORITY_CLASS=0x80 REALTIME_PRIORITY_CLASS=0x100"
            + " BELOW_NORMAL_PRIORITY_CLASS=0x4000 ABOVE_NORMAL_PRIORITY_CLASS=0x8000"
            + " FILE_TYPE_DISK=1 FILE_TYPE_CHAR=2 FILE_TYPE_PIPE=3 GENERIC_READ=0x80000000 GENERIC_WRITE=0x40000000"
            + " FILE_GENERIC_READ=0x120089 FILE_GENERIC_WRITE=0x120116 OPEN_EXISTING=3 FILE_FLAG_OVERLAPPED=0x40000000"
            + " FILE_FLAG_FIRST_PIPE_INSTANCE=0x80000 PIPE_ACCESS_INBOUND=1 PIPE_ACCESS_DUPLEX=3 PIPE_WAIT=0"
            + " PIPE_READMODE_MESSAGE=2 PIPE_TYPE_MESSAGE=4 PIPE_UNLIMITED_INSTANCES=255 NMPWAIT_WAIT_FOREVER=0xFFFFFFFF"
            + " ERROR_ACCESS_DENIED=5 ERROR_NETNAME_DELETED=64 ERROR_BROKEN_PIPE=109 ERROR_SEM_TIMEOUT=121"
            + " ERROR_ALREADY_EXISTS=183 ERROR_PIPE_BUSY=231 ERROR_NO_DATA=232 ERROR_MORE_DATA=234"
            + " ERROR_OPERATION_ABORTED=995 ERROR_IO_PENDING=997 ERROR_PRIVILEGE_NOT_HELD=1314";
    private static final long STANDARD_INPUT = 0xFFFFFFF6L;

    private WinapiModule() {}

    @Init
    static void init(PyModule module) {
        OsConstants.addAll(module, CONSTANTS);
    }

    /** Closes a handle. */
    @Export(name = "CloseHandle")
    static void close(int handle) {
        try {
            DescriptorTable.current().close(handle);
        } catch (IOException failure) {
            throw IoErrors.toPython(failure);
        }
    }

    /** Returns the handle of a standard stream, or None if that is closed. */
    @Export(name = "GetStdHandle")
    static Object standardHandle(long which) {
        int descriptor = (int) (STANDARD_INPUT - which);
        return DescriptorTable.current().find(descriptor) == null ? Py.NONE : (Object) (long) descriptor;
    }

    /** Returns FILE_TYPE_DISK, FILE_TYPE_CHAR or FILE_TYPE_PIPE. */
    @Export(name = "GetFileType", value = "handle")
    static int fileType(int handle) {
        OpenFile file = Handles.get(handle);
        return file.isOnDisk() ? 1 : file.isTerminal() ? 2 : 3;
    }

    /** Returns WAIT_OBJECT_0 once a handle is signalled, or WAIT_TIMEOUT. */
    @Export(name = "WaitForSingleObject")
    static int awaitOne(Object handle, long milliseconds) {
        return awaitAny(PyTuple.of(handle), false, milliseconds);
    }

    /** Returns the index of the first handle that is signalled, or WAIT_TIMEOUT. */
    @Export(name = "WaitForMultipleObjects", value = "handles, wait_all, milliseconds=4294967295, /")
    static int awaitAny(Object handles, boolean waitsForAll, long milliseconds) {
        int[] signalled = await(handles, waitsForAll, milliseconds);
        return signalled.length == 0 ? Handles.TIMED_OUT : signalled[0];
    }

    /** Returns the indexes of the handles that are signalled, or raises TimeoutError. */
    @Export(name = "BatchedWaitForMultipleObjects", value = "handle_seq, wait_all, milliseconds=4294967295")
    static Object awaitMany(Object handles, boolean waitsForAll, long milliseconds) {
        int[] signalled = await(handles, waitsForAll, milliseconds);
        if (signalled.length == 0) {
            throw OsErrors.of(Errno.ETIMEDOUT);
        }
        return PyList.wrap(
                Arrays.stream(signalled).mapToObj(index -> (long) index).toArray());
    }

    private static int[] await(Object handles, boolean waitsForAll, long milliseconds) {
        if (waitsForAll) {
            throw Errors.notImplementedError(
                    "on the JVM only a wait for any handle is possible; wait for each in turn");
        }
        return Handles.await(Iteration.toArray(handles), milliseconds);
    }

    /** Returns whether a search for a program looks in the working directory. */
    @Export(name = "NeedCurrentDirectoryForExePath")
    static boolean searchesWorkingDirectory(String program) {
        return program.indexOf('\\') >= 0 || Environment.current().get("NoDefaultCurrentDirectoryInExePath") == null;
    }

    /** Calls a function with the type that the system has for each extension that mimetypes knows. */
    @Export
    static void _mimetypes_read_windows_registry(Object addType) {
        try {
            for (Object extension :
                    Iteration.toArray(Attributes.get(Imports.unbundled("mimetypes"), "_types_map_default"))) {
                String type = Files.probeContentType(Path.of("file" + extension));
                if (type != null) {
                    Calls.call(addType, PyStr.of(type), extension);
                }
            }
        } catch (IOException failure) {
            throw IoErrors.toPython(failure);
        }
    }
}
