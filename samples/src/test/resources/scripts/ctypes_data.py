"""The data side of ctypes: scalars, arrays, records, pointers and callbacks."""
import ctypes
import gc
import pickle
from ctypes import *


def attempt(action):
    try:
        print(action())
    except Exception as error:
        print(type(error).__name__, error)


print([sizeof(t) for t in (c_char, c_short, c_int, c_long, c_void_p, c_wchar, c_double, c_size_t, c_bool)])
print(c_int(2**31), c_ubyte(-1), c_uint64(-1), c_float(0.1), c_longdouble(-1e-310), c_char(b"x"), c_wchar("😀"), c_bool([]))
attempt(lambda: c_int(1.5))
attempt(lambda: c_char(b"ab"))


class Point(Structure):
    _fields_ = [("x", c_short), ("y", c_double)]


class Header(BigEndianStructure):
    _fields_ = [("version", c_uint8, 4), ("words", c_uint8, 4), ("length", c_uint16), ("tag", c_char * 4)]


class Word(Union):
    _fields_ = [("bits", c_uint32), ("real", c_float), ("parts", c_ubyte * 4)]


class Tagged(Structure):
    _anonymous_ = ["word"]
    _fields_ = [("tag", c_int), ("word", Word), ("corners", Point * 2)]


print(sizeof(Point), alignment(Point), Point.y, Header.words, sizeof(Tagged), Tagged.real.offset)
header = Header(4, 5, 0x1234, b"ab")
print(bytes(header).hex(), header.tag, Header.from_buffer_copy(bytes(range(0x41, 0x49))).length)
tagged = Tagged(1, corners=((1, 2.5), (3, 4.5)))
tagged.real = 1.0
print(hex(tagged.bits), tagged.parts[::-1], [(p.x, p.y) for p in tagged.corners])
attempt(lambda: Point(1, 2, 3))
attempt(lambda: setattr(Point, "_fields_", []))
attempt(lambda: setattr(header, "tag", b"too long"))
print(pickle.loads(pickle.dumps(Point(7, 8))).y)

shared = bytearray(8)
numbers = (c_int * 2).from_buffer(shared)
numbers[:] = 1, -1
view = memoryview((c_short * 3 * 2)())
print(shared.hex(), view.shape, view.format, view.nbytes)
attempt(lambda: numbers[2])
attempt(lambda: c_long.from_buffer(shared, 1))
attempt(lambda: c_int.from_buffer(b"1234"))

text = create_string_buffer(b"hello", 8)
memmove(addressof(text) + 1, b"ipp", 3)
memset(byref(text, 5), ord("s"), 1)
print(text.value, text.raw, string_at(text, 3), cast(text, c_char_p).value, cast(text, POINTER(c_char))[1:4])
print(create_unicode_buffer("aé😀").value, wstring_at(c_wchar_p("wide")), py_object([1]).value)


class Node(Structure):
    pass


Node._fields_ = [("name", c_char_p), ("next", POINTER(Node))]
head = None
for name in b"abc":
    head = pointer(Node(bytes([name] * 2), head))
gc.collect()
while head:
    print(head.contents.name, end=" ")
    head = head[0].next
attempt(lambda: head[0])

add = CFUNCTYPE(c_ubyte, c_int, POINTER(c_int))(lambda left, right: left + right[0])
print(add(250, byref(c_int(10))))
try:
    CDLL("libabsent.so")
except OSError as error:
    print("OSError", str(error).startswith("libabsent.so: cannot open shared object file"))
print(hasattr(ctypes.pythonapi, "absent"))
