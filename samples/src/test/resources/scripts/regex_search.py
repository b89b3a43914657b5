"""Seeded random patterns on narrow, wide and binary subjects; the checksums cover every span of every match."""
import random
import re
import zlib

rng = random.Random(5)
ATOMS = ["a", "b", "é", r"\w", r"\d", r"\s", ".", "[ab]", "[^a]", r"\b", "$", "(?=b)", "(?<!a)"]
REPEATS = ["", "", "", "*", "+", "?", "*?", "+?", "++", "{2}", "{2,}"]


def pattern(depth):
    parts = []
    for _ in range(rng.randint(1, 3)):
        atom = rng.choice(ATOMS)
        if depth and rng.random() < 0.3:
            parts.append(rng.choice(["({})", "(?:{}|b)", "({})?", "(?:{})+"]).format(pattern(depth - 1)))
        else:
            parts.append(atom + rng.choice(REPEATS) if atom not in ATOMS[-4:] else atom)
    return "".join(parts)


for name, alphabet, convert in ("narrow", "aab1 é\n", str), ("wide", "aab1 😀", str), ("binary", "aab1 \n", str.encode):
    checksum = 0
    for _ in range(400):
        source = pattern(1)
        compiled = re.compile(convert(rng.choice(["{}", "{}", r"(\w+){}\1"]).format(source)))
        for _ in range(4):
            text = convert("".join(rng.choices(alphabet, k=rng.randint(0, 12))))
            spans = [found.regs for found in compiled.finditer(text)]
            anchored = [bool(compiled.match(text, start)) for start in range(len(text))]
            checksum = zlib.crc32(repr((spans, anchored)).encode(), checksum)
    print(name, checksum)
