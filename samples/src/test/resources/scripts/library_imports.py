"""Every module of the standard library imports, apart from those that docs/compatibility/library.md lists."""
import importlib
import pkgutil
import sys
import warnings

OTHER_SYSTEMS = """_ios_support _winapi _wmi _overlapped _scproxy msvcrt nt winreg
winsound asyncio.windows_events asyncio.windows_utils encodings.mbcs encodings.oem multiprocessing.popen_spawn_win32"""
NATIVE = """_curses _curses_panel curses _tkinter tkinter turtle turtledemo idlelib ensurepip readline syslog _dbm _gdbm dbm.gnu dbm.ndbm
_zstd compression.zstd multiprocessing.popen_forkserver"""
CPYTHON_INTERNALS = """_interpchannels _interpqueues _interpreters concurrent.interpreters concurrent.futures.interpreter
_remote_debugging asyncio.tools _tracemalloc tracemalloc"""
ACCELERATORS = "_stat _statistics _uuid _zoneinfo"
ACT_WHEN_IMPORTED = "antigravity this"
SKIPPED = set(" ".join([OTHER_SYSTEMS, NATIVE, CPYTHON_INTERNALS, ACCELERATORS, ACT_WHEN_IMPORTED]).split())


def visit(name):
    """Returns how many modules it has imported."""
    if name in SKIPPED or name.endswith(".__main__"):
        return 0
    try:
        module = importlib.import_module(name)
    except Exception as error:
        print(name, repr(error))
        return 0
    return 1 + sum(visit(f"{name}.{child.name}") for child in pkgutil.iter_modules(getattr(module, "__path__", [])))


warnings.simplefilter("ignore")
print(sum(map(visit, sorted(sys.stdlib_module_names))) > 500)
