import os
import sys
import tempfile
import threading

with tempfile.TemporaryDirectory() as root:
    def write(name, text=""):
        path = os.path.join(root, name)
        os.makedirs(os.path.dirname(path), exist_ok=True)
        with open(path, "w") as file:
            file.write(text)

    write("shop/__init__.py", "__all__ = ['cart']")
    write("shop/cart.py", "from . import prices\nfrom .prices import TAX")
    write("shop/prices.py", "TAX = 20")
    write("spread/part.py", "VALUE = 'namespace package'")
    write("broken.py", "1 / 0")
    write("ring_a.py", "from ring_b import b\na = 1")
    write("ring_b.py", "from ring_a import a\nb = 2")
    write("once.py", "import time\nprint('body of once')\ntime.sleep(0.1)\nREADY = True")
    write("spawner.py", """
import threading, time
seen = []
def look():
    import spawner
    seen.append(spawner.READY)
thread = threading.Thread(target=look)
thread.start()
time.sleep(0.1)
READY = True
""")
    sys.path.insert(0, root)

    import spawner
    spawner.thread.join()
    print("a thread started by a module waits for its body:", spawner.seen)

    from shop import *
    spec = cart.__spec__
    print(cart.TAX, spec.name, spec.parent, type(spec).__name__, type(cart.__loader__).__name__)

    import spread.part
    print(spread.part.VALUE, spread.__spec__.origin)

    for name in "broken", "ring_a", "absent", "shop.absent", "shop.cart.absent":
        try:
            __import__(name)
        except Exception as error:
            files, entry = [], error.__traceback__.tb_next
            while entry:
                files.append(os.path.basename(entry.tb_frame.f_code.co_filename))
                entry = entry.tb_next
            print(type(error).__name__, str(error).replace(root, "ROOT").replace(os.sep, "/"), files, name in sys.modules)

    ready = []

    def load():
        import once
        ready.append(once.READY)

    threads = [threading.Thread(target=load) for _ in range(4)]
    for thread in threads:
        thread.start()
    for thread in threads:
        thread.join()
    print(ready)

    class Spy:
        def find_spec(self, name, path, target=None):
            print("asked for", name)

    write("watched.py")
    sys.path_importer_cache.clear()
    sys.meta_path.insert(0, Spy())
    import watched
    sys.meta_path.pop(0)
