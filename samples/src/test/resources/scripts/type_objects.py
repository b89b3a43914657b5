"""Aliases, unions, type parameters and templates."""
import pickle
import typing

type Pairs[K, V = int] = list[tuple[K, V]] | None


class Row[T: (int, str), *Ts, **P]:
    pass


print(Pairs, Pairs.__value__, Pairs[str], Pairs.__value__[str, bytes], Pairs.__type_params__[1].__default__)
print(Row.__orig_bases__, Row.__type_params__[0].__constraints__, Row[int, str, bytes, [float]])
print(int | str == typing.Union[str, int], int | None | int, isinstance(1, str | int), [*tuple[int, ...]])
print(pickle.loads(pickle.dumps(dict[str, int | None])), list[int]("ab"))
for fault in (lambda: list[int][str], lambda: int | 1, lambda: typing.TypeVar("T", int)):
    try:
        fault()
    except TypeError as error:
        print(error)

width = 5
template = t"a{width!r:>{width}}" + t"{width=}b"
print(template, list(template), template.values)
