import gc
import weakref


class Noted:
    def __del__(self):
        print("same id:", id(self) == self.known)


def finalized():
    item = Noted()
    item.known = id(item)
    del item
    gc.collect()


class Plain:
    pass


def after_comprehension():
    items = [Plain() for _ in range(3)]
    references = [weakref.ref(item) for item in items]
    del items
    gc.collect()
    print([reference() for reference in references])


def after_handler():
    item = Plain()
    reference = weakref.ref(item)
    try:
        raise ValueError(item)
    except ValueError:
        pass
    del item
    gc.collect()
    print(reference())


finalized()
after_comprehension()
after_handler()
