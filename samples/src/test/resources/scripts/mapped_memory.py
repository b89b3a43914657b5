"""Views and ctypes objects over a mapped file see what other mappings and other processes write."""
import ctypes
import mmap
import multiprocessing
import struct
import tempfile
from multiprocessing import shared_memory


def child(count, levels, name, barrier):
    barrier.wait()
    with count.get_lock():
        count.value += 1
    levels[1:] = 2.5, -1
    items = shared_memory.ShareableList(name=name)
    items[1] = "new"
    items.shm.close()


def two_mappings():
    with tempfile.TemporaryFile() as file:
        file.truncate(16)
        first, second = mmap.mmap(file.fileno(), 16), mmap.mmap(file.fileno(), 16)
        view, words = memoryview(first), memoryview(second).cast("i")
        view[0:4] = b"abc\0"
        view[5:9:2] = b"\1\2"
        struct.pack_into("<h", first, 8, -2)
        words[3] = 7
        text = (ctypes.c_char * 4).from_buffer(second)
        print(words.tolist(), bytes(view[::-4]), text.value, struct.unpack_from("i", view, 12))
        text.value = b"z"
        ctypes.memset(ctypes.addressof(text) + 2, ord("!"), 2)
        print(first[:4], bytes(text), memoryview(text).nbytes)


if __name__ == "__main__":
    two_mappings()
    context = multiprocessing.get_context("spawn")
    count, levels, barrier = context.Value("i", 4), context.Array("d", 3), context.Barrier(2)
    items = shared_memory.ShareableList([1.5, "old"])
    process = context.Process(target=child, args=(count, levels, items.shm.name, barrier))
    process.start()
    barrier.wait(60)
    process.join()
    print(count.value, levels[:], list(items))
    items.shm.close()
    items.shm.unlink()
