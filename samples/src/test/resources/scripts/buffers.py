"""Views share memory, block a resize while in use, and stop blocking once dropped."""

import array
import struct

data = bytearray(b"abcdefgh")
with memoryview(data) as view:
    view[1:3] = b"XY"
    try:
        data.append(0)
    except BufferError as error:
        print(error)
    print(view.cast("H", (2, 2)).tolist(), view[::-2].tobytes())
print(data)


def checksum(buffer):
    return sum(memoryview(buffer)[:4])


queue = bytearray()
total = 0
for i in range(20_000):
    queue += struct.pack("<I", i)
    total += checksum(queue)
    del queue[:4]
print(total, queue)


class Lender:
    def __buffer__(self, flags):
        return memoryview(b"lent")

    def __release_buffer__(self, view):
        print("returned", bytes(view))


print(b"<" + Lender())

numbers = array.array("h", [1, -2, 3])
numbers[::2] = array.array("h", [7, 8])
numbers.byteswap()
print(numbers, struct.unpack(">3h", numbers), b"%5b|%x" % (b"ab", 255), bytes.fromhex("01 ff").hex(":"))
