"""Random patterns, right and wrong, are compiled as CPython compiles them."""
import random
import re
import sys
import warnings
import zlib

ATOMS = r"""a b c i s A S K _ 0 1 é \u0131 - , ] } { . ^ $ \b \B \A \Z \z \d \D \s \S \w \W \n \x41 \0 \07 \1 \2 \. \\ \( \-
[ab] [^a] [a-c] [^a-cx-z] [A-Z] [\w-] [^\W\d] [\s\S] []a] [^]] [a-] [--/] [\b\n] [\101\x62] [é-\u20ac] [i-s] [#] [\d\U0001f600]
(?P=n) (?#no) \N{SPACE} (?(1)a|b) (?!) (?:)""".split() + [" ", "\n", "#c\n", "\\ "]
FAULTS = r"( ) [ [a [b-a] [\d-a] [[a]] [a--b] [a&&b] [\8] \q \x4 \400 \ * ?? {2,1} (?i) (?P<1>a) (?<a) (?-:a) (?i-i:a) (?L:a)".split()
OPENINGS = "( ( ( (?: (?: (?P<n> (?P<m2> (?= (?! (?<= (?<! (?> (?i: (?-i: (?s: (?x: (?m-s: (?a:".split()
QUANTIFIERS = "* + ? *? +? ?? *+ ?+ {2} {1,2} {,2} {2,} {0} {,} {} {1,2}? {a} {1,2".split()
STARTS = ["", "", "", "", "(?i)", "(?x)", "(?sm)", "(?ai)", "(?u)", " (?i)"]
FLAGS = [0, 0, 0, re.I, re.X, re.M | re.S, re.A, re.A | re.I, re.U]
LETTERS = "aaabbcisAS K_01é\n-.\u0131\u017f\u212a\u20ac\U0001f600"

rng = random.Random(int(sys.argv[1]) if sys.argv[1:] else 3)


def item(depth):
    chance = rng.random()
    if chance < 0.015:
        return rng.choice(FAULTS)
    text = f"{rng.choice(OPENINGS)}{branches(depth - 1)})" if depth and chance < 0.3 else rng.choice(ATOMS)
    return text + rng.choice(QUANTIFIERS) if rng.random() < 0.3 else text


def branches(depth):
    sizes = [rng.choice((0, 1, 1, 1, 2, 3)) for _ in range(rng.choice((1, 1, 2, 3)))]
    return "|".join("".join(item(depth) for _ in range(size)) for size in sizes)


def outcome(source, flags, subjects):
    try:
        pattern = re.compile(source, flags)
    except (re.error, ValueError, FutureWarning) as error:
        return str(error)
    found = [[match.regs for match in pattern.finditer(subject)] for subject in subjects]
    return int(pattern.flags), pattern.groups, dict(pattern.groupindex), found


warnings.simplefilter("error")
for batch in range(30):
    results = []
    for _ in range(100):
        source, flags = rng.choice(STARTS) + branches(2), rng.choice(FLAGS)
        subjects = ["".join(rng.choices(LETTERS, k=8)) for _ in range(4)]
        if rng.random() < 0.2:
            source, subjects = source.encode(), [subject.encode() for subject in subjects]
        results.append(ascii((source, flags, outcome(source, flags, subjects))))
    print(*results if sys.argv[1:] else [zlib.crc32("".join(results).encode())], sep="\n")
