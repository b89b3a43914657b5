package dev.pyjc.runtime.object;

import dev.pyjc.runtime.jit.OutOfLine;
import java.lang.invoke.VarHandle;

/**
 * An instance whose few attributes are all floats, as those of a vector are, held without boxes. Its shape is the
 * {@linkplain Shape#packed packed twin} of the usual one, and gives each attribute the same place. Any change other than
 * that of a float by specialised code unpacks it for good.
 */
public class RealInstance extends PyObject {
    public static final int CAPACITY = 3;

    private double first;
    private double second;

    private static final class Triple extends RealInstance {
        double third;

        Triple(Shape packed, double first, double second, double third) {
            super(packed, first, second);
            this.third = third;
        }
    }

    /** For up to two attributes. None may be NaN, which has an identity. */
    public RealInstance(Shape packed, double first, double second) {
        super(packed);
        this.first = first;
        this.second = second;
    }

    /** The same for three. */
    public static RealInstance of(Shape packed, double first, double second, double third) {
        return new Triple(packed, first, second, third);
    }

    public final double get(int index) {
        return index == 0 ? first : index == 1 ? second : ((Triple) this).third;
    }

    public final void set(int index, double value) {
        if (index == 0) {
            first = value;
        } else if (index == 1) {
            second = value;
        } else {
            ((Triple) this).third = value;
        }
    }

    /** Gives an object the values and the shape that it would usually have, if it is packed. */
    static void unpack(PyObject object) {
        if (object.shape.unpacked != null) {
            ((RealInstance) object).unpack();
        }
    }

    @OutOfLine
    private synchronized void unpack() {
        Shape usual = shape.unpacked;
        if (usual != null) {
            Object[] boxes = new Object[Math.max(usual.size(), usual.type.rootShape.capacity)];
            for (int i = 0; i < usual.size(); i++) {
                boxes[i] = get(i);
            }
            VarHandle.releaseFence();
            values = boxes;
            shape = usual;
        }
    }
}
