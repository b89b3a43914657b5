"""Strings count code points, whatever their width."""


def attempt(action):
    try:
        print(ascii(action()))
    except Exception as error:
        print(type(error).__name__, error)


text = "a\U0001f600b\ud83d\ude00c"
print(len(text), text.find("\ud83d"), text.rfind("b"), text.count("\U0001f600"))
print(ascii(text[::-1]), ascii(text.split("b")), ascii(text.replace("\ude00", "-")))
print(ascii("Straße ΟΔΟΣ ǆ".title()), ascii("ΟΔΟΣ".lower()), ascii("ﬁß".upper()))
print(" a  b c ".rsplit(None, 1), "a\r\nb\x0cc".splitlines(True), "-7".zfill(4), "ab".center(5, "*"))
print("%5.2f|%-4d|%#x|%c|%r|%%" % (2.675, 7, 255, 65, "it's"), "%(a)s" % {"a": None})
print("{0[k]:>{w}} {0[k]!r} {{}} {n.real:_}".format({"k": "v"}, w=3, n=10**6))
print("banana".translate(str.maketrans("an", "AN", "b")))

grown = ""
for i in range(50_000):
    grown += "\U0001f600" if i == 30_000 else "x"
print(len(grown), grown.index("\U0001f600"))

side = "a" * 100_000
print((side * 2 + "b" + side * 2).find(side + "bb" + side))

attempt(lambda: "abc"[3])
attempt(lambda: "abc".split(""))
attempt(lambda: ",".join(["a", 1]))
attempt(lambda: "%d" % "1")
attempt(lambda: "{} {0}".format(1))
attempt(lambda: format("a", "+"))
