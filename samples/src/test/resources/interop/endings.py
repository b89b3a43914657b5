"""Ends in the way that the first argument names."""
import atexit
import signal
import sys

from java.lang import Integer, System, Thread
from java.util.concurrent import CountDownLatch, Executors

atexit.register(print, "atexit")
print("python")
System.out.println("java 😀")

if sys.argv[1] == "threads":
    broken = Thread(lambda: 1 / 0, "broken")
    broken.start()
    broken.join()
    main_ended, thread_ended = CountDownLatch(1), CountDownLatch(1)

    def after(latch, text):
        latch.await_()
        Thread.sleep(200)
        print(text)
        thread_ended.countDown()

    Thread(lambda: after(main_ended, "thread")).start()
    Executors.newFixedThreadPool(1).execute(lambda: after(thread_ended, "task"))
    print("main ends")
    main_ended.countDown()
elif sys.argv[1] == "exit":
    file = open(sys.argv[2], "w")
    file.write("kept")
    print("unflushed")
    System.exit(3)
else:
    main = Thread.currentThread()

    def press_ctrl_c():
        while main.state != Thread.State.TIMED_WAITING:
            Thread.sleep(10)
        signal.raise_signal(signal.SIGINT)

    Thread(press_ctrl_c).start()
    try:
        Thread.sleep(600_000)
    except KeyboardInterrupt:
        Integer.parseInt("x")
