"""Numbers to and from text, and the errors that bad input gets."""


def attempt(function, *args):
    try:
        return repr(function(*args))
    except (ArithmeticError, TypeError, ValueError) as error:
        return f"{type(error).__name__}: {error}"


print(2e23, 5e-324, 1e16, 1e-5, 0.1 + 0.2, 2.0**-44, -0.0, 1e22, 123456789.125)
for value in (0, -255, 2**64, 1234567.891, -0.004, 2.5, float("inf"), 1.5 - 2j):
    for spec in ("", "+", "*^14", "012,", "#_x", ".2f", "z.1f", ".3", "#.3g", ".1%", "e", ".6_f", "c", ",_"):
        print(value, repr(spec), attempt(lambda: ascii(format(value, spec))))
for text in ("12", " -0x_ff ", "0o17", "012", "1__0", "\u0663\u0664", "1e3", "-iNf", "1_0.5", "(1-j)", "", "1\0"):
    print(ascii(text), attempt(int, text, 0), attempt(float, text), attempt(complex, text))
print(attempt(int, "9" * 5000), attempt(str, 10**5000), len(hex(10**5000)))
print(round(2.675, 2), round(0.5), round(1.5), round(25, -1), round(35, -1), round(1e300, -299))
print(attempt(pow, 2, -1, 4), attempt(pow, 0, -1), attempt(pow, 2.0, 10000), attempt(float, 10**400))
print((-(2**63)) // -1, 10**30 / 10**10, 2**53 + 1 == 2.0**53, (-7).to_bytes(2, "little", signed=True))
