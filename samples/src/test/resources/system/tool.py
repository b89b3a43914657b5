"""A program that meets the system in the way that its first argument names."""
import asyncio
import atexit
import collections
import concurrent.futures
import fcntl
import getpass
import mmap
import multiprocessing
import os
import queue
import shutil
import signal
import socket
import subprocess
import sys
import termios
import threading
import time


def spin():
    while True:
        pass


def recurse(depth=100):
    return depth and recurse(depth - 1) + recurse(depth - 1)


def wait_for_child():
    with subprocess.Popen(["sleep", "60"]) as child:
        try:
            child.wait()
        finally:
            child.kill()


def interrupts():
    """Another process sends SIGINT during each kind of wait, and the last one ends the program."""
    lock = threading.Lock()
    lock.acquire()
    parked = threading.Thread(target=lock.acquire, daemon=True)
    parked.start()
    pipe, pair, server = os.pipe(), socket.socketpair(), socket.create_server(("127.0.0.1", 0))
    waits = {
        "loop": spin, "recursion": recurse, "sleep": lambda: time.sleep(60), "lock": lock.acquire,
        "join": parked.join, "queue": queue.Queue().get, "pipe": lambda: os.read(pipe[0], 1), "input": input,
        "recv": lambda: pair[0].recv(1), "accept": server.accept, "child": wait_for_child,
        "asyncio": lambda: asyncio.run(asyncio.sleep(60)),
    }
    for name, wait in waits.items():
        try:
            os.system(f"(sleep 0.3; kill -INT {os.getpid()}) >/dev/null 2>&1 &")
            wait()
        except KeyboardInterrupt:
            print(name, end=" ", flush=True)
    atexit.register(print, "atexit")
    os.system(f"(sleep 0.3; kill -INT {os.getpid()}) >/dev/null 2>&1 &")
    time.sleep(60)


def terminated():
    signal.signal(signal.SIGTERM, lambda number, frame: sys.exit(3))
    try:
        os.system(f"kill -TERM {os.getpid()}")
        time.sleep(60)
    finally:
        print("cleaned up")


def flood():
    while True:
        print("line")


def full_disk():
    try:
        with open("/dev/full", "w") as file:
            file.write("lost")
    except OSError as error:
        print(error, file=sys.stderr)
    print("this cannot be written either")


def dropped_files():
    open("note", "w").write("kept")
    print(subprocess.check_output(["cat", "note"]))
    print(sum(len(open("note").read()) for _ in range(5000)))
    reading, writing = os.pipe()
    open(writing, "w").write("then the end")
    print(open(reading).read())
    open("last", "w").write("at exit")


def leave():
    def late():
        time.sleep(0.2)
        print("thread")

    atexit.register(print, "atexit")
    threading.Thread(target=spin, daemon=True).start()
    threading.Thread(target=late).start()
    sys.exit(5)


def square(number):
    return number * number


def answer(requests, connection):
    connection.send(square(requests.get()))


def processes():
    with concurrent.futures.ProcessPoolExecutor(1) as pool:
        print(list(pool.map(square, range(4))))
    requests, (near, far) = multiprocessing.Queue(), multiprocessing.Pipe()
    child = multiprocessing.Process(target=answer, args=(requests, far))
    child.start()
    requests.put(7)
    print(near.recv(), child.join(), child.exitcode)
    print(subprocess.check_output([sys.executable, "-c", "import sys; print(sys.argv[1:])", "a 'b\" $c"]))
    with subprocess.Popen(["sh", "-c", "read line; echo late"], stdin=subprocess.PIPE, stdout=subprocess.PIPE) as unread:
        unread.stdout.close()
    print(unread.returncode if sys.platform == "linux" else -signal.SIGPIPE)
    try:
        subprocess.run(["sleep", "60"], timeout=0.1)
    except subprocess.TimeoutExpired:
        print("timed out")


def locks():
    def free_for_child():
        code = "import fcntl; fcntl.flock(open('lock'), fcntl.LOCK_SH | fcntl.LOCK_NB)"
        return subprocess.run([sys.executable, "-c", code], capture_output=True).returncode == 0

    with open("lock", "w") as first, open("lock") as second:
        fcntl.flock(first, fcntl.LOCK_EX)
        try:
            fcntl.flock(second, fcntl.LOCK_SH | fcntl.LOCK_NB)
        except BlockingIOError:
            print("held", free_for_child())
    print("closed", free_for_child())
    with open("mapped", "w+b") as file:
        file.write(b"one\ntwo\n")
        file.flush()
        with mmap.mmap(file.fileno(), 0) as mapped:
            mapped[4:7] = b"TWO"
            print(mapped.readline(), mapped.find(b"W"), subprocess.check_output(["cat", "mapped"]))


def terminal():
    termios.tcsetwinsize(0, (30, 100))
    before = termios.tcgetattr(0)
    quiet = termios.tcgetattr(0)
    quiet[3] &= ~termios.ECHO
    termios.tcsetattr(0, termios.TCSANOW, quiet)
    echoes = bool(termios.tcgetattr(0)[3] & termios.ECHO)
    termios.tcsetattr(0, termios.TCSANOW, before)
    password = getpass.getpass("")
    print("result", sys.stdout.isatty(), tuple(shutil.get_terminal_size()), echoes, password, termios.tcgetattr(0) == before)


def races():
    """Threads change and read the same containers. Only the errors that CPython has for that may show."""
    items, table, members, line, data = [], {}, set(), collections.deque(), bytearray()
    holder = type("Holder", (), {})()
    steps = [
        items.append, lambda n: items.pop(), lambda n: items.insert(0, n), lambda n: items[n % 8], items.remove,
        lambda n: items.sort(), lambda n: items.reverse(), lambda n: items[1:-1:2], lambda n: sum(items),
        lambda n: items.extend((n, n / 2)), lambda n: items.__delitem__(slice(20, None)), lambda n: [x for x in items],
        lambda n: items == items.copy(), lambda n: repr(items), lambda n: items.__setitem__(n % 8, n),
        lambda n: table.setdefault(n, n), lambda n: table.update({n: 0, str(n): 1}), table.pop, table.get,
        lambda n: table.popitem(), lambda n: list(table.items()), lambda n: dict(table), lambda n: n % 50 or table.clear(),
        members.add, lambda n: members.update((n, -n)), members.discard, lambda n: members.pop(), lambda n: sorted(members),
        lambda n: members & set(table), line.append, line.appendleft, lambda n: line.pop(), line.rotate,
        lambda n: list(line), lambda n: n % 20 or line.clear(), lambda n: line[n % 4], data.append, lambda n: data.pop(),
        lambda n: data.extend(b"ab"), lambda n: bytes(data), lambda n: data.find(n), lambda n: n % 20 or data.clear(),
        lambda n: setattr(holder, f"a{n % 40}", n), lambda n: delattr(holder, f"a{n % 40}"), lambda n: holder.a1,
        lambda n: dict(vars(holder)),
    ]
    surprises, counted = set(), []

    def churn(seed):
        import fractions
        for _ in range(60_000):
            seed = (seed * 1103515245 + 12345) % 2**31
            counted.append(fractions)
            try:
                steps[(seed >> 8) % len(steps)]((seed >> 20) % 200)
            except (LookupError, ValueError, RuntimeError, AttributeError, BufferError):
                pass
            except BaseException as error:
                surprises.add(f"step {(seed >> 8) % len(steps)}: {error!r}")

    with concurrent.futures.ThreadPoolExecutor(4) as pool:
        list(pool.map(churn, range(4)))
    print(sorted(surprises), len(counted), len(set(counted)))
    print(len(table) == len(list(table)), all(member in members for member in members), len(line) == len(list(line)))


if __name__ == "__main__":
    globals()[sys.argv[1]]()
