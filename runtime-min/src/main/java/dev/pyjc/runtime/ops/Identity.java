package dev.pyjc.runtime.ops;

import dev.pyjc.runtime.number.Ints;
import dev.pyjc.runtime.object.Foreign;
import java.lang.ref.PhantomReference;
import java.lang.ref.Reference;
import java.lang.ref.ReferenceQueue;
import java.math.BigInteger;

/**
 * Python's {@code id()}. The JVM's identity hash is not unique, so objects are numbered on first request in a weak
 * table. An int or float that {@code is} compares by value gets an id made from its value.
 */
public final class Identity {
    private static final long FIRST = 0x7f0000000000L;
    private static final int ALIGNMENT = 16;
    private static final ReferenceQueue<Object> COLLECTED = new ReferenceQueue<>();

    private static Entry[] table = new Entry[256];
    private static int count;
    private static long issued;

    /** A weak reference would be cleared before {@code __del__} runs, and the object would then get a new id. */
    private static final class Entry extends PhantomReference<Object> {
        final int hash;
        final long id;
        Entry next;

        Entry(Object value, int hash, long id, Entry next) {
            super(value, COLLECTED);
            this.hash = hash;
            this.id = id;
            this.next = next;
        }
    }

    private Identity() {}

    /** The id, as a Python int. */
    public static Object id(Object value) {
        if (value instanceof Long number) {
            return number >= 0 && number < 1L << 58 ? (Object) (number * ALIGNMENT + 1) : tagged(number, 1);
        }
        if (value instanceof Double number && !number.isNaN()) {
            return tagged(Double.doubleToRawLongBits(number), 2);
        }
        return numbered(underlying(value));
    }

    private static Object tagged(long bits, int tag) {
        BigInteger unsigned = new BigInteger(Long.toUnsignedString(bits));
        return Ints.normalize(unsigned.multiply(BigInteger.valueOf(ALIGNMENT)).add(BigInteger.valueOf(tag)));
    }

    /** The id as a default repr shows it, such as {@code 0x7f0000000010}. */
    public static String address(Object value) {
        return "0x" + Long.toHexString(((Number) id(value)).longValue());
    }

    /** A hash that agrees with {@code is}. */
    public static long hash(Object value) {
        boolean byValue = value instanceof Long || (value instanceof Double number && !number.isNaN());
        return byValue ? value.hashCode() & Integer.MAX_VALUE : System.identityHashCode(underlying(value));
    }

    private static Object underlying(Object value) {
        return value instanceof Foreign foreign ? foreign.identity() : value;
    }

    private static synchronized long numbered(Object value) {
        int hash = System.identityHashCode(value);
        for (Entry entry = table[hash & table.length - 1]; entry != null; entry = entry.next) {
            if (entry.refersTo(value)) {
                return entry.id;
            }
        }
        for (Reference<?> dead = COLLECTED.poll(); dead != null; dead = COLLECTED.poll()) {
            unlink((Entry) dead);
        }
        if (++count > table.length) {
            grow();
        }
        int place = hash & table.length - 1;
        table[place] = new Entry(value, hash, FIRST + ++issued * ALIGNMENT, table[place]);
        return table[place].id;
    }

    private static void unlink(Entry dead) {
        int place = dead.hash & table.length - 1;
        if (table[place] == dead) {
            table[place] = dead.next;
        } else {
            Entry before = table[place];
            while (before.next != dead) {
                before = before.next;
            }
            before.next = dead.next;
        }
        count--;
    }

    private static void grow() {
        Entry[] larger = new Entry[table.length * 2];
        for (Entry head : table) {
            for (Entry entry = head, next; entry != null; entry = next) {
                next = entry.next;
                entry.next = larger[entry.hash & larger.length - 1];
                larger[entry.hash & larger.length - 1] = entry;
            }
        }
        table = larger;
    }
}
