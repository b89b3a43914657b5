import tempfile
import unittest

from java.nio import ByteBuffer
from java.nio.file import Files, FileVisitResult, NoSuchFileException, Path, SimpleFileVisitor, StandardOpenOption
from java.security import MessageDigest
from java.time import DayOfWeek, Duration, Instant, LocalDate, ZoneId
from java.time.format import DateTimeFormatter
from java.time.temporal import ChronoUnit, TemporalAdjusters
from java.util import ArrayList, List, Optional, TreeMap
from java.util.concurrent import CompletableFuture, ConcurrentHashMap, Executors, TimeUnit
from java.util.concurrent.atomic import AtomicLong
from java.util.regex import Pattern
from java.util.stream import Collectors, IntStream, Stream


class Jdk(unittest.TestCase):
    def test_streams(self):
        words = List.of("a", "bb", "cc")
        groups = words.stream().collect(Collectors.groupingBy(len, TreeMap, Collectors.counting()))
        self.assertEqual(groups, {1: 1, 2: 2})
        self.assertEqual(words.stream().map(str.upper).collect(Collectors.toCollection(ArrayList)), ["A", "BB", "CC"])
        self.assertEqual(words.stream().collect(Collectors.toMap(lambda word: word, len))["bb"], 2)
        self.assertEqual(list(Stream.iterate(1, lambda n: n * 2**20).limit(5)), [2 ** (20 * n) for n in range(5)])
        self.assertEqual(IntStream.rangeClosed(1, 4).filter(lambda n: n % 2).reduce(0, lambda a, b: a + b), 4)
        self.assertEqual(Optional.empty().orElseGet(lambda: "none"), "none")

    def test_executors(self):
        pool = Executors.newFixedThreadPool(3)
        counts, total = ConcurrentHashMap(), AtomicLong()

        def task(number):
            counts.merge(number % 2, 1, lambda a, b: a + b)
            total.addAndGet(number)
            return number

        futures = pool.invokeAll([lambda number=number: task(number) for number in range(300)])
        self.assertEqual([future.get() for future in futures], list(range(300)))
        self.assertEqual((dict(counts), total.get()), ({0: 150, 1: 150}, sum(range(300))))
        self.assertEqual(pool.submit(lambda: 42).get(), 42)
        self.assertEqual(CompletableFuture.supplyAsync(lambda: 2, pool).thenApply(lambda n: n * 2).join(), 4)
        pool.shutdown()
        self.assertTrue(pool.awaitTermination(1, TimeUnit.MINUTES))

    def test_time(self):
        day = LocalDate.of(2024, 2, 28).with_(TemporalAdjusters.next(DayOfWeek.FRIDAY))
        self.assertEqual(day.format(DateTimeFormatter.ofPattern("dd/MM")), "01/03")
        self.assertIs(day.dayOfWeek, DayOfWeek.FRIDAY)
        self.assertEqual(ChronoUnit.DAYS.between(day, day.plusWeeks(1)), 7)
        moment = Instant.EPOCH.plus(Duration.ofHours(1)).atZone(ZoneId.of("Asia/Tokyo"))
        self.assertEqual((moment.hour, LocalDate.from_(moment).year), (10, 1970))

    def test_files(self):
        class Names(SimpleFileVisitor):
            found = []

            def visitFile(self, file, attributes):
                self.found.append((str(file.fileName), attributes.size()))
                return FileVisitResult.CONTINUE

        with tempfile.TemporaryDirectory() as folder:
            file = Path.of(folder).resolve("notes.txt")
            Files.write(file, ["one", "two"])
            Files.write(file, b"three", StandardOpenOption.APPEND)
            with Files.lines(file) as lines:
                self.assertEqual(list(lines), ["one", "two", "three"])
            Files.walkFileTree(file.parent, Names())
            self.assertEqual(Names.found, [("notes.txt", Files.size(file))])
            self.assertRaises(NoSuchFileException, Files.readString, file.resolveSibling("absent"))

    def test_bytes_and_patterns(self):
        self.assertEqual(ByteBuffer.allocate(5).putInt(1).put(-1).array(), b"\0\0\0\1\xff")
        self.assertEqual(MessageDigest.getInstance("SHA-256").digest(b"abc")[:4].hex(), "ba7816bf")
        self.assertEqual(Pattern.compile("[a-z]").matcher("a1b").replaceAll(lambda m: m.group().upper()), "A1B")
