"""Seeded decimal operations on both sides of the 18-digit and 200-digit edges; the checksums cover results and flags."""
import decimal
import random
import zlib
from decimal import Decimal

rng = random.Random(11)
MODES = sorted(name for name in dir(decimal) if name.startswith("ROUND_"))


def number():
    digits = rng.choice([1, 2, 5, 9, 17, 18, 19, 20, 40, 199, 230])
    coefficient = rng.choice([rng.randrange(10**digits), 10**digits - 1, 10 ** (digits - 1), 5 * 10**digits])
    return Decimal(f"{rng.choice('+-')}{coefficient}e{rng.randint(-digits - 3, 3)}")


def check(name, action, limits=(20, 999999)):
    checksum = 0
    for _ in range(300):
        limit = rng.choice(limits)
        context = decimal.Context(rng.choice([3, 17, 18, 19, 28, 50, 199, 300]), rng.choice(MODES), -limit, limit, traps=[])
        with decimal.localcontext(context) as active:
            result = action(number(), number())
            flags = sorted(flag.__name__ for flag, raised in active.flags.items() if raised)
        checksum = zlib.crc32(repr((result, flags)).encode(), checksum)
    print(name, checksum)


for name in "__add__ __sub__ __mul__ __truediv__ __floordiv__ __mod__ __divmod__ __lt__ quantize remainder_near max".split():
    check(name, getattr(Decimal, name))
for name in "sqrt ln log10 normalize to_integral_exact next_plus __hash__ __int__ __float__ as_integer_ratio".split():
    check(name, lambda left, right: getattr(abs(left).min(10**15), name)())
check("exp", lambda left, right: (left % 50).exp())
check("integer power", lambda left, right: left ** rng.randint(-40, 40), [999999])
check("power", lambda left, right: abs(left) ** Decimal(rng.randrange(-3001, 3001, 2)).scaleb(-3))
check("format", lambda left, right: format(left, rng.choice([",.2f", "+.3e", "030,g", "*^25.4", "z.0%", "_"])))
