import unittest

import jvm
from com.acme import Probe
from java.io import ByteArrayInputStream
from java.lang import Boolean, Byte, Character, Integer, Long, Object, String, StringBuilder
from java.math import BigDecimal, BigInteger
from java.nio.charset import StandardCharsets
from java.util import Base64, HashMap


class Values(unittest.TestCase):
    def test_round_trips(self):
        for value, java_type in [
            (None, "null"),
            (True, "Boolean"),
            (-(2**31), "Integer"),
            (2**31, "Long"),
            (-(2**63), "Long"),
            (2**63, "BigInteger"),
            (0.1, "Double"),
            ("a\0😀\ud800é", "String"),
            (bytes(range(256)), "byte[]"),
        ] * 20:
            self.assertEqual(Probe.typeOf(value), java_type)
            self.assertEqual(Probe.same(value), value)
            self.assertIs(type(Probe.same(value)), type(value))
        self.assertIsNone(HashMap().get("absent"))
        self.assertIs(type(BigInteger.TEN), int)

    def test_markers(self):
        markers = [jvm.jboolean, jvm.jbyte, jvm.jchar, jvm.jshort, jvm.jint, jvm.jlong, jvm.jfloat, jvm.jdouble]
        types = [Probe.typeOf(marker(65)) for marker in markers]
        self.assertEqual(types, "Boolean Byte Character Short Integer Long Float Double".split())
        self.assertEqual([Probe.same(marker(65)) for marker in markers], [True, 65, "A", 65, 65, 65, 65.0, 65.0])

    def test_nothing_is_cut(self):
        for convert, value in [
            (jvm.jbyte, 128),
            (jvm.jshort, -32769),
            (jvm.jint, 2**31),
            (jvm.jlong, 2**63),
            (jvm.jchar, "😀"),
            (jvm.jchar, -1),
            (jvm.jfloat, 1e39),
            (jvm.jdouble, 10**400),
            (Integer.bitCount, 2**31),
            (Long.bitCount, 2**64),
            (Byte.toUnsignedInt, 200),
            (Character.toString[jvm.jchar], "😀"),
        ]:
            self.assertRaises(OverflowError, convert, value)
        self.assertRaises(TypeError, Integer.bitCount, 1.5)
        self.assertRaises(TypeError, Integer.bitCount, None)

    def test_text_and_bytes(self):
        self.assertEqual(StringBuilder("a😀").reverse().toString(), "😀a")
        self.assertEqual(String("😀").length(), 2)
        self.assertEqual(String.getBytes("😀", StandardCharsets.UTF_8), "😀".encode())
        self.assertEqual(Base64.getDecoder().decode("/wA="), b"\xff\0")
        buffer = bytearray(3)
        self.assertEqual(ByteArrayInputStream(b"\xffb").read(buffer), 2)
        self.assertEqual(buffer, b"\xffb\0")

    def test_constructed_values(self):
        self.assertEqual((Long(5), String("a"), BigInteger("12")), (5, "a", 12))
        self.assertEqual({5: "found"}[Long(5)], "found")
        self.assertFalse(Boolean(False))
        self.assertEqual(BigInteger("2").pow(100), 2**100)
        self.assertEqual((int(BigDecimal("2.5")), float(BigDecimal("2.5"))), (2, 2.5))

    def test_identity(self):
        for value in (object(), Object(), [1], len, ValueError()):
            self.assertIs(Probe.same(value), value)
            self.assertEqual(id(Probe.same(value)), id(value))
