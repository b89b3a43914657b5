import atexit
import gc
import sys
import weakref


class Resource:
    def __init__(self, name):
        self.name = name

    def __del__(self):
        print("finalized", self.name)


class Phoenix:
    def __del__(self):
        print("resurrected")
        survivors.append(self)


class Faulty:
    def __del__(self):
        raise ValueError("in __del__")


class Plain:
    pass


def drop(make):
    make()
    gc.collect()


def watched():
    target = Plain()
    references.append(weakref.ref(target, lambda reference: print("callback", reference())))
    references.append(weakref.proxy(target))


survivors, references = [], []
drop(lambda: Resource("dropped"))
drop(Phoenix)
print(len(survivors))
drop(survivors.clear)
drop(watched)
try:
    references[1].anything
except ReferenceError as error:
    print(error)
drop(lambda: weakref.finalize(Plain(), print, "weakref.finalize"))
sys.unraisablehook = lambda report: print("unraisable", report.exc_value)
drop(Faulty)
sys.unraisablehook = sys.__unraisablehook__

kept = Resource("at exit")
atexit.register(print, "atexit, registered first")
atexit.register(print, "atexit, registered last")
