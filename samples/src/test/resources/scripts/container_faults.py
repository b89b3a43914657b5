"""A container that is misused, or changed while in use, raises a Python error and loses nothing."""

import threading


def show(action):
    try:
        print(action())
    except Exception as error:
        print(type(error).__name__, error)


items = [n * 7919 % 1000 for n in range(500)] + ["text"]
before = sorted(map(str, items))
try:
    items.sort()
except TypeError:
    print("failed sort kept every item:", sorted(map(str, items)) == before)

short = [3, 1, 2]
show(lambda: short.sort(key=lambda item: short.append(item) or item))
print(short)

table = {1: 1}
show(lambda: [table.setdefault(key + 1) for key in table])
members = {1}
show(lambda: [members.add(key + 1) for key in members])
show(lambda: {[]: 1})
show(lambda: members.add({}))
show(lambda: dict([(1, 2), (3,)]))
show(lambda: [0] * 2**62)
show(lambda: [0][10**30])
show(lambda: len(range(10**30)))
show(lambda: list(zip([1], [], strict=True)))

shared_list, shared_set, shared_dict = [], set(), {}


def fill(offset):
    for number in range(offset, 8000, 4):
        shared_list.append(number)
        shared_list.insert(0, shared_list.pop())
        shared_set.add(number)
        shared_dict[number] = number
        if number % 500 < 4:
            shared_list.sort()
            list(shared_dict.items())
            shared_set.copy()


workers = [threading.Thread(target=fill, args=(offset,)) for offset in range(4)]
for worker in workers:
    worker.start()
for worker in workers:
    worker.join()
print(sorted(shared_list) == sorted(shared_set) == sorted(shared_dict) == list(range(8000)))
