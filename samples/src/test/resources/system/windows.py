"""What the library does on Windows. It runs on a file system in memory, and its children are the host's programs."""
import asyncio
import concurrent.futures
import glob
import multiprocessing
import multiprocessing.connection
import os
import pathlib
import shutil
import subprocess
import sys
import tempfile


def failure(action, *arguments):
    try:
        action(*arguments)
    except OSError as error:
        return type(error).__name__, error.winerror


def files():
    print(os.name, sys.platform, os.sep, repr(os.linesep), os.getcwd(), os.listdrives())
    folder = pathlib.Path("Data/Deep")
    folder.mkdir(parents=True)
    note = folder / "Note.txt"
    note.write_text("one\ntwo\n")
    print(note.read_bytes(), repr(note.read_text()), pathlib.Path("data/DEEP/note.TXT").resolve())
    print(os.path.abspath("..\\x"), os.path.realpath("data\\missing"), glob.glob("**/*.TXT", recursive=True))
    shutil.copytree("Data", "Copy")
    print(failure(os.rename, note, "Copy/Deep/Note.txt"), failure(os.stat, "nothing"), failure(os.rmdir, "Copy"))
    os.replace(note, "Copy/Deep/Note.txt")
    os.chmod("Copy/Deep/Note.txt", 0o444)
    print(os.access("Copy/Deep/Note.txt", os.W_OK), failure(open, "a?b", "w"))
    os.chmod("Copy/Deep/Note.txt", 0o666)
    shutil.rmtree("Copy")
    with tempfile.TemporaryDirectory(dir=".") as scratch:
        with tempfile.NamedTemporaryFile(dir=scratch) as file:
            print(os.path.exists(file.name), end=" ")
        print(os.listdir(scratch))
    os.environ["mixed"] = "case"
    with open(os.devnull, "w") as nothing:
        print(os.listdir(), os.environ["MIXED"], nothing.write("gone"), shutil.disk_usage(".").total > 0)


def programs():
    awkward = ["a b", 'say "hi"', "back\\slash\\", "end \\", "", '\\"', "two  blanks"]
    print(subprocess.check_output(["printf", "%s|", *awkward], text=True).split("|")[:-1] == awkward)
    print(subprocess.run(["cat"], input=b"piped", capture_output=True).stdout, subprocess.call(["sh", "-c", "exit 3"]))
    with subprocess.Popen(["sleep", "60"]) as child:
        print(child.poll(), child.terminate(), child.wait(), failure(subprocess.run, ["no-such-program"]))


async def event_loop():
    async def shout(reader, writer):
        writer.write((await reader.readexactly(200_000)).upper())
        await writer.drain()
        writer.close()

    async with await asyncio.start_server(shout, "127.0.0.1", 0) as server:
        reader, writer = await asyncio.open_connection(*server.sockets[0].getsockname())
        writer.write(b"ab" * 100_000)
        print(type(asyncio.get_running_loop()).__name__, await reader.read() == b"AB" * 100_000)
        writer.close()
    child = await asyncio.create_subprocess_exec("cat", stdin=subprocess.PIPE, stdout=subprocess.PIPE)
    print(await child.communicate(b"round"), child.returncode, await asyncio.to_thread(abs, -1))


def call_back(address, requests):
    with multiprocessing.connection.Client(address) as connection:
        connection.send(requests.get() * 100_000)


def processes():
    with concurrent.futures.ProcessPoolExecutor(1) as pool:
        print(list(pool.map(abs, [-1, -2])))
    requests = multiprocessing.Queue()
    with multiprocessing.connection.Listener() as listener:
        child = multiprocessing.Process(target=call_back, args=(listener.address, requests))
        child.start()
        requests.put("ab")
        with listener.accept() as connection:
            print(len(connection.recv()), child.join(), child.exitcode)


if __name__ == "__main__":
    files()
    programs()
    asyncio.run(event_loop())
    processes()
