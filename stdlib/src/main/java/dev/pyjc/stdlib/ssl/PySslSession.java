package dev.pyjc.stdlib.ssl;

import dev.pyjc.runtime.bind.Getter;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyObject;
import dev.pyjc.runtime.object.PyType;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLSession;

/** What a client needs to connect to the same server again without a full handshake. */
final class PySslSession extends PyObject {
    static final PyType TYPE =
            PyType.builtin("_ssl.SSLSession", PySslSession.class).unhashable();

    final PySslContext context;
    /** Its cache holds this session and no other. */
    final SSLContext jdkContext;

    private final SSLSession session;
    private final long ticketLifetime;

    PySslSession(PySslContext context, SSLContext jdkContext, SSLSession session, long ticketLifetime) {
        super(TYPE);
        this.context = context;
        this.jdkContext = jdkContext;
        this.session = session;
        this.ticketLifetime = ticketLifetime;
    }

    PySslSession copy() {
        return new PySslSession(context, jdkContext, session, ticketLifetime);
    }

    @Getter
    byte[] id() {
        return session.getId();
    }

    @Getter
    long time() {
        return TimeUnit.MILLISECONDS.toSeconds(session.getCreationTime());
    }

    @Getter
    int timeout() {
        return jdkContext.getClientSessionContext().getSessionTimeout();
    }

    /** Whether the server sent a ticket. That can be seen only up to TLS 1.2. */
    @Getter
    boolean has_ticket() {
        return ticketLifetime >= 0;
    }

    @Getter
    long ticket_lifetime_hint() {
        return Math.max(0, ticketLifetime);
    }

    @Method
    Object __eq__(Object other) {
        return other instanceof PySslSession that ? (Object) Arrays.equals(id(), that.id()) : Py.NOT_IMPLEMENTED;
    }
}
