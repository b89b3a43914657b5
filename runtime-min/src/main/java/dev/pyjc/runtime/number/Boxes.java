package dev.pyjc.runtime.number;

/** Boxes ints. It keeps more small ones at hand than the JDK does, as many indices and counts lie between. */
public final class Boxes {
    private static final int LOWEST = -128;
    private static final Object[] SMALL = new Object[1024 - LOWEST];

    static {
        for (int i = 0; i < SMALL.length; i++) {
            SMALL[i] = (long) (i + LOWEST);
        }
    }

    private Boxes() {}

    public static Object of(long value) {
        long place = value - LOWEST;
        return place >= 0 && place < SMALL.length ? SMALL[(int) place] : (Object) value;
    }
}
