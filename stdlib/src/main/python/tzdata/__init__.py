"""Time-zone data from the JDK, in the shape of the tzdata package that zoneinfo falls back on.

zoneinfo reads "Europe/Paris" as the resource "Paris" of the package "tzdata.zoneinfo.Europe".
No such files exist here: a finder makes up the packages, and _tzdata their contents.
"""

import io
import sys
from collections.abc import Iterator
from importlib.machinery import ModuleSpec
from types import ModuleType

import _tzdata

IANA_VERSION: str = _tzdata.version()

_KEYS: list[str] = _tzdata.keys()
_FILES: set[str] = {"zones", *(f"zoneinfo/{key}" for key in _KEYS)}


class _Resource:
    """A file or folder of this package, as importlib.resources sees it."""

    def __init__(self, path: str) -> None:
        self._path = path
        self._prefix = f"{path}/" if path else ""
        self.name = path.rpartition("/")[2]

    def files(self) -> "_Resource":
        return self

    def is_file(self) -> bool:
        return self._path in _FILES

    def is_dir(self) -> bool:
        return any(path.startswith(self._prefix) for path in _FILES)

    def iterdir(self) -> Iterator["_Resource"]:
        inside = (path.removeprefix(self._prefix) for path in _FILES if path.startswith(self._prefix))
        return map(self.joinpath, sorted({path.partition("/")[0] for path in inside}))

    def joinpath(self, *names: str) -> "_Resource":
        return _Resource(self._prefix + "/".join(names))

    __truediv__ = joinpath

    def read_bytes(self) -> bytes:
        if not self.is_file():
            raise FileNotFoundError(f"the JDK has no time zone data named {self._path!r}")
        if self._path == "zones":
            return "".join(f"{key}\n" for key in _KEYS).encode()
        return _tzdata.read(self._path.removeprefix("zoneinfo/"))

    def read_text(self, encoding: str | None = None) -> str:
        return self.read_bytes().decode(encoding or "utf-8")

    def open(self, mode: str = "r", encoding: str | None = None) -> io.BytesIO | io.StringIO:
        return io.BytesIO(self.read_bytes()) if "b" in mode else io.StringIO(self.read_text(encoding))


class _Importer:
    """Finds and loads the packages under this one, which hold only resources."""

    def get_resource_reader(self, name: str) -> _Resource:
        return _Resource("/".join(name.split(".")[1:]))

    def find_spec(self, name: str, path: object = None, target: object = None) -> ModuleSpec | None:
        if name.startswith("tzdata.") and self.get_resource_reader(name).is_dir():
            return ModuleSpec(name, self, is_package=True)  # pyright: ignore[reportArgumentType]
        return None

    def create_module(self, spec: ModuleSpec) -> ModuleType:
        return ModuleType(spec.name)

    def exec_module(self, module: ModuleType) -> None:
        """These packages have no code."""


_importer = _Importer()
sys.meta_path.append(_importer)
sys.modules[__name__].__spec__ = ModuleSpec(__name__, _importer, is_package=True)  # pyright: ignore[reportArgumentType]
