import _thread
import queue
import signal
import threading
import time


def spin():
    while True:
        pass


def interrupted(name, wait):
    timer = threading.Timer(0.05, _thread.interrupt_main)
    try:
        timer.start()
        wait()
    except KeyboardInterrupt:
        print("interrupted in", name)
    timer.join()


def alarmed(name, wait):
    try:
        signal.setitimer(signal.ITIMER_REAL, 0.05)
        wait()
    except TimeoutError:
        print("alarm in", name)


def on_alarm(number, frame):
    raise TimeoutError


signal.signal(signal.SIGINT, signal.default_int_handler)
interrupted("a busy loop", spin)

signal.signal(signal.SIGALRM, on_alarm)
lock = threading.Lock()
lock.acquire()
alarmed("a sleep", lambda: time.sleep(60))
alarmed("a lock", lock.acquire)
alarmed("a queue", queue.SimpleQueue().get)
alarmed("an event", threading.Event().wait)

signal.signal(signal.SIGALRM, lambda number, frame: print("handled", signal.Signals(number).name))
signal.raise_signal(signal.SIGALRM)
signal.setitimer(signal.ITIMER_REAL, 0.01)
print("the wait goes on after a handler that returns:", lock.acquire(timeout=0.3))
