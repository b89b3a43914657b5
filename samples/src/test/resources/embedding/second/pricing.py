"""A second library with modules of the same names, and with standard modules that the first lacks."""
import atexit
import csv
import zlib
from collections.abc import Callable

import util

atexit.register(print, "second library ends")


def owner() -> str: return util.NAME
def cells(line: str) -> list[str]: return next(csv.reader([line]))
def checksum(data: bytes) -> int: return zlib.crc32(data)
def through(function: Callable[[], str]) -> str: return function() + " in " + owner()
def lengths(words: list[str]) -> list[int]: return [len(word) for word in words]
async def soon() -> str: return "done"
