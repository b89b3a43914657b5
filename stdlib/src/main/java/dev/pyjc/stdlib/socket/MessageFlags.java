package dev.pyjc.stdlib.socket;

import dev.pyjc.runtime.error.Errno;
import dev.pyjc.runtime.os.OsFailure;
import dev.pyjc.runtime.os.Poller;
import java.io.IOException;

/** The {@code MSG_*} flags of sending and receiving. */
final class MessageFlags {
    static final int PEEK = 2;
    static final int TRUNCATED = 32;
    static final int WAIT_FOR_ALL = 256;

    static final int OUT_OF_BAND = 1;
    private static final int DO_NOT_WAIT = 64;

    private MessageFlags() {}

    static void check(int flags) throws IOException {
        if ((flags & OUT_OF_BAND) != 0) {
            throw new OsFailure(Errno.EOPNOTSUPP, "the JVM receives urgent data only inline; set SO_OOBINLINE");
        }
    }

    /** As {@link PySocket#await}, unless the flags forbid waiting on a socket that has no timeout. */
    static void await(PySocket socket, int flags, int events, long start) throws IOException {
        if ((flags & DO_NOT_WAIT) != 0 && socket.timeoutNanos() == Poller.FOREVER) {
            throw new OsFailure(Errno.EAGAIN);
        }
        socket.await(events, start);
    }

    /** Whether a transfer goes on until it is complete, as it does on a socket in blocking mode. */
    static boolean blocks(SocketFile file, int flags) {
        return file.isBlocking() && (flags & DO_NOT_WAIT) == 0;
    }
}
