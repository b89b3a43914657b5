"""Generators, big integers and formatting: the first Mersenne primes, by the Lucas-Lehmer test."""
from itertools import count, islice


def primes():
    found = []
    for candidate in count(2):
        if all(candidate % prime for prime in found if prime * prime <= candidate):
            found.append(candidate)
            yield candidate


def is_mersenne_exponent(exponent):
    modulus, value = 2**exponent - 1, 4
    for _ in range(exponent - 2):
        value = (value * value - 2) % modulus
    return exponent == 2 or value == 0


for exponent in islice(filter(is_mersenne_exponent, primes()), 12):
    print(f"2^{exponent:<3} - 1 = {2**exponent - 1:,}")
