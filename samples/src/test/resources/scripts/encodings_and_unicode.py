"""Codecs, error handlers and the Unicode database."""

import codecs
import unicodedata

for name in "utf-8 utf-16 utf-32-be utf-7 cp1252 gb18030 shift_jis euc_kr iso2022_jp hz unicode_escape".split():
    encoded = "é€ 日本".encode(name, "backslashreplace")
    decoder = codecs.getincrementaldecoder(name)()
    pieces = [decoder.decode(bytes([byte])) for byte in encoded] + [decoder.decode(b"", True)]
    print(name, encoded, "".join(pieces) == encoded.decode(name))

for handler in "strict ignore replace surrogateescape backslashreplace".split():
    try:
        print(ascii(b"a\xe2\x82b\xff".decode("utf-8", handler)))
    except UnicodeDecodeError as error:
        print(error)

print("\xe9\u4e00".encode("ascii", "namereplace"), "\ud800".encode("utf-8", "surrogatepass"))
print(unicodedata.name("\uac01"), ascii(unicodedata.lookup("line feed")), unicodedata.numeric("\xbd"))
print(unicodedata.category("\U0001fae9"), unicodedata.ucd_3_2_0.category("\U0001fae9"))
print([ascii(unicodedata.normalize(form, "\u1e9b\u0323")) for form in ("NFC", "NFD", "NFKC", "NFKD")])
