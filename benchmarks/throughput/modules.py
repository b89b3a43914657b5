"""The modules that CPython has in C, one workload each. With --each, also prints the CPU time of every workload."""
import bisect
import collections
import csv
import datetime
import functools
import heapq
import io
import itertools
import json
import math
import operator
import pickle
import random
import re
import struct
import sys
import time
from decimal import ROUND_HALF_UP, Decimal
from xml.etree import ElementTree

rng = random.Random(3)
WORDS = ["".join(rng.choices("abcdefgh", k=rng.randint(2, 8))) for _ in range(3000)]
TEXT = " ".join(f"{word} {i}, user{i}@{word}.org." for i, word in enumerate(WORDS))
ROWS = [{"id": i, "name": word, "price": i * 1.25, "tags": WORDS[i : i + 3]} for i, word in enumerate(WORDS)]
MARKUP = "<all>" + "".join(f'<row id="{i}"><name>{word}</name><n>{i}</n></row>\n' for i, word in enumerate(WORDS)) + "</all>"
Point = collections.namedtuple("Point", "x y")


def money():
    total, rate, cent = Decimal(0), Decimal("1.0825"), Decimal("0.01")
    for i in range(12_000):
        total += (Decimal(f"{i}.{i % 100:02}") * rate).quantize(cent, ROUND_HALF_UP) + Decimal(i) / 7
    return str(total)


def patterns():
    found = len(re.findall(r"\w+@\w+\.(?:org|com)", TEXT)) + len(re.split(r"[,.]\s*", TEXT))
    found += len(re.sub(r"\b(\d+)\b", r"<\1>", TEXT))
    return found + sum(len(m.group(m.lastgroup)) for m in re.finditer(r"(?P<n>\d+)|(?P<w>[a-z]+)|(?P<o>\S)", TEXT))


def documents():
    return len(json.loads(json.dumps(ROWS))) + len(json.loads(json.dumps(ROWS, indent=1, sort_keys=True)))


def trees():
    return sum(len(row.findtext("name")) + int(row.get("id")) for _ in range(2) for row in ElementTree.XML(MARKUP))


def pickles():
    return sum(len(pickle.loads(pickle.dumps(ROWS))) for _ in range(3))


def tables():
    out = io.StringIO()
    csv.writer(out).writerows([row["id"], row["name"], row["price"], "a, b"] for row in ROWS * 3)
    return sum(len(row) for row in csv.reader(io.StringIO(out.getvalue())))


def heaps():
    heap, ordered = [], []
    for i in range(15_000):
        heapq.heappush(heap, (i * 7919 % 10007, i))
        bisect.insort(ordered, i * 31 % 1009) if i < 3000 else bisect.bisect(ordered, i % 1009)
    return sum(heapq.heappop(heap)[0] for _ in range(10_000))


def containers():
    window, recent = collections.deque(maxlen=50), collections.OrderedDict()
    for i in range(30_000):
        window.append(Point(i, 1).x)
        recent[i % 700] = i
        recent.move_to_end(i % 700)
        if len(recent) > 500:
            recent.popitem(last=False)
    return sum(window) + len(collections.Counter(WORDS * 10).most_common(20))


def iterators():
    total = sum(a * b for a, b in itertools.combinations(range(300), 2)) + len(list(itertools.permutations(range(8))))
    total += sum(len(list(group)) for _, group in itertools.groupby(sorted(WORDS), operator.itemgetter(0)))
    return total + max(itertools.accumulate(itertools.chain.from_iterable(itertools.product(range(200), repeat=2))))


def functions():
    @functools.cache
    def paths(x, y):
        return 1 if not x or not y else (paths(x - 1, y) + paths(x, y - 1)) % 1009

    return paths(150, 150) + functools.reduce(operator.add, map(functools.partial(max, 5), range(40_000)))


def dates():
    start = datetime.datetime(2020, 1, 1)
    days = [start + datetime.timedelta(hours=7 * i) for i in range(6000)]
    return sum((datetime.datetime.fromisoformat(d.isoformat()) - start).days + len(d.strftime("%Y-%m")) for d in days)


def records():
    return sum(struct.unpack("<IdH", struct.pack("<IdH", i, i / 2, i & 255))[2] for i in range(40_000))


def numbers():
    source = random.Random(5)
    return round(sum(math.sin(source.random()) + math.log(source.randint(1, 99)) + math.gcd(i, 36) for i in range(20_000)))


TEXTUAL = money, patterns, documents, trees, pickles, tables
for workload in *TEXTUAL, heaps, containers, iterators, functions, dates, records, numbers:
    started = time.thread_time()
    results = {workload() for _ in range(15)}
    print(workload.__name__, *results, *[f"{time.thread_time() - started:.2f} s"] * ("--each" in sys.argv))
