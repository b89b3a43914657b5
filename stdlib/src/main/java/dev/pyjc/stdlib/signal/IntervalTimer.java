package dev.pyjc.stdlib.signal;

import dev.pyjc.runtime.system.Interpreter;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.TimeUnit;

/** A one-off or repeating timer on a thread of its own. Setting it again replaces what was set before. */
final class IntervalTimer {
    private ScheduledExecutorService executor;
    private ScheduledFuture<?> scheduled;
    private long intervalNanos;

    /** Runs the action after the delay, and then at each interval unless that is 0. A delay of 0 only cancels. */
    synchronized void set(long delayNanos, long interval, Runnable action) {
        if (scheduled != null) {
            scheduled.cancel(false);
            scheduled = null;
        }
        intervalNanos = delayNanos == 0 ? 0 : interval;
        if (delayNanos == 0) {
            return;
        }
        if (executor == null) {
            executor = Executors.newSingleThreadScheduledExecutor(body -> {
                Thread thread = new Thread(body, "pyjc-timer");
                thread.setDaemon(true);
                return thread;
            });
            Interpreter.current().onClose(executor::shutdownNow);
        }
        scheduled = interval == 0
                ? executor.schedule(action, delayNanos, TimeUnit.NANOSECONDS)
                : executor.scheduleAtFixedRate(action, delayNanos, interval, TimeUnit.NANOSECONDS);
    }

    synchronized double remainingSeconds() {
        return scheduled == null ? 0 : Math.max(0, scheduled.getDelay(TimeUnit.NANOSECONDS)) / 1e9;
    }

    synchronized double intervalSeconds() {
        return intervalNanos / 1e9;
    }
}
