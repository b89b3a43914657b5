"""The message and range of each kind of fault, from the tokenizer, the grammar, the scopes and the checks."""
import warnings

FAULTS = [
    "x = 'abc", "x = 0777", "x = 1__0", "a = (1,\n2]", "f(a,\nb", "x = 3 \u00d7 4", "ub''",
    "if x:\n\ta\n        b", "if x:\n    a\n  b", "  x", "for x in y:\npass", "if x\n  pass",
    "print 'hello'", "f(a b)", "f(a=1, b)", "f(x for x in y, 1)", "if x = 1: pass", "f() = 1", "del f()",
    "x = 1 if y", "{1: 2, 3}", "[a, b for a in c]", "def f(a=1, b): pass", "def f(*): pass",
    "try: pass\nexcept A, B as e: pass", "import a as b.c", "from a import b,", "'\\N{nothing}'", "b'\u00e9'",
    "f'{a b}'", "f'{a!x}'", "f'{}'", "t'a' 'b'", "match x:\n case C(a=1, 2): pass",
    "def f(a, a): pass", "def f():\n x = 1\n global x", "def f(): nonlocal x", "[i := 0 for i in x]",
    "type A = (yield)", "class C[T=int, U]: pass", "return", "def f(): await x", "while x:\n class C: break",
    "*a = b", "f(a=1, a=2)", "x\nfrom __future__ import annotations",
    "match x:\n case a: pass\n case 1: pass", "match x:\n case {1: a, 1.0: b}: pass",
    "match x:\n case [a] | [b]: pass",
]
for text in FAULTS:
    try:
        compile(text, "<fault>", "exec")
    except SyntaxError as error:
        print(type(error).__name__, ascii(error.msg), error.lineno, error.offset, error.end_lineno, error.end_offset)
    else:
        print("accepted", ascii(text))

DOUBTS = ["x is 1", "assert (x, 'why')", "'\\d'", "[(1, 2) (3, 4)]", "[[1] [1, 2]]", "1if x else 2",
          "def f():\n try: pass\n finally: return"]
for text in DOUBTS:
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        compile(text, "<doubt>", "exec")
    print([(item.lineno, str(item.message)) for item in caught])
