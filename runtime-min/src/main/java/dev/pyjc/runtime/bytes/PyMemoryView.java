package dev.pyjc.runtime.bytes;

import dev.pyjc.runtime.bind.ClassMethod;
import dev.pyjc.runtime.bind.Coerce;
import dev.pyjc.runtime.bind.Constructor;
import dev.pyjc.runtime.bind.Members;
import dev.pyjc.runtime.bind.Method;
import dev.pyjc.runtime.collection.PyList;
import dev.pyjc.runtime.collection.PyTuple;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.error.Exc;
import dev.pyjc.runtime.error.PyError;
import dev.pyjc.runtime.number.Ints;
import dev.pyjc.runtime.object.Py;
import dev.pyjc.runtime.object.PyObject;
import dev.pyjc.runtime.object.PyType;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.ops.Hashing;
import dev.pyjc.runtime.ops.Identity;
import dev.pyjc.runtime.ops.Iteration;
import dev.pyjc.runtime.text.PyStr;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** A view of another object's memory, as items of some format, without a copy. */
@Members({MemoryViewItems.class, MemoryViewAttributes.class, BufferMethods.class})
public final class PyMemoryView extends PyObject implements BufferSource {
    public static final PyType TYPE = PyType.builtin("memoryview", PyMemoryView.class)
            .weakReferable()
            .generic()
            .sequence();

    private static final int MAX_DIMENSIONS = 64;

    final Object owner;

    /** The memory is either an array or, for a mapped file, a little-endian buffer; the other field is null. */
    final byte[] array;

    final ByteBuffer mapped;
    final ViewLayout layout;
    final boolean readOnly;

    /** Set on the view that {@code __release_buffer__} is given, so that no view of it outlives the call. */
    boolean restricted;

    /** Null once released. */
    private Lease lease;

    private boolean entered;
    private int pins;
    private long hash = -1;

    private PyMemoryView(
            Object owner, byte[] array, ByteBuffer mapped, ViewLayout layout, boolean readOnly, Lease lease) {
        super(TYPE);
        this.owner = owner;
        this.array = array;
        this.mapped = mapped;
        this.layout = layout;
        this.readOnly = readOnly;
        this.lease = lease;
        lease.acquire();
    }

    /** What {@code memoryview(source)} gives. */
    public static PyMemoryView of(Object source) {
        return fromFlags(TYPE, source, BufferRequest.FULL_READ_ONLY);
    }

    /** A one-dimensional view for an exporter to hand out; {@code exports} is null if the memory never moves. */
    public static PyMemoryView over(Object owner, Buffer memory, String format, int itemSize, Exports exports) {
        ViewLayout layout = ViewLayout.contiguous(memory.offset, format, itemSize, memory.length / itemSize);
        return new PyMemoryView(
                owner, memory.array, null, layout, memory.readOnly, exports == null ? new Lease() : exports.lease());
    }

    /** A view with any number of dimensions, of memory that never moves. */
    public static PyMemoryView shaped(Object owner, Buffer memory, String format, int itemSize, int[] shape) {
        ViewLayout layout = ViewLayout.contiguous(memory.offset, format, itemSize, shape);
        return new PyMemoryView(owner, memory.array, null, layout, memory.readOnly, new Lease());
    }

    /** A writable view of memory that may be shared with other processes. */
    public static PyMemoryView shared(Object owner, ByteBuffer memory, String format, int itemSize, int... shape) {
        ViewLayout layout = ViewLayout.contiguous(0, format, itemSize, shape);
        return new PyMemoryView(owner, null, memory.slice().order(ByteOrder.LITTLE_ENDIAN), layout, false, new Lease());
    }

    @Constructor("object")
    static Object create(PyType cls, Object object) {
        return of(object);
    }

    /** A memoryview that is requested with the given buffer flags. */
    @ClassMethod(value = "object, flags", name = "_from_flags")
    static PyMemoryView fromFlags(PyType cls, Object object, int flags) {
        PyMemoryView view = BufferRequest.view(object, flags);
        if (view == null) {
            throw Errors.typeError("memoryview: a bytes-like object is required, not '" + Types.name(object) + "'");
        }
        return view;
    }

    /** The contiguous memory of a {@link #shared} view that can be written, and otherwise null. */
    public ByteBuffer sharedMemory() {
        checkUsable();
        return mapped == null || readOnly || !isContiguous()
                ? null
                : mapped.slice(layout.offset, layout.byteCount()).order(ByteOrder.LITTLE_ENDIAN);
    }

    /** For a {@link #shared} view this is a copy, which cannot be written. */
    @Override
    public Buffer buffer() {
        checkUsable();
        checkContiguous();
        if (mapped != null) {
            return new Buffer(gather(false), 0, layout.byteCount(), true);
        }
        int length = layout.byteCount();
        return new Buffer(array, length == 0 ? 0 : layout.offset, length, readOnly);
    }

    @Override
    public PyMemoryView view() {
        return derive(layout, readOnly);
    }

    public boolean isReleased() {
        Lease held = lease;
        return held == null || held.isRevoked();
    }

    public boolean isReadOnly() {
        return readOnly;
    }

    /** Whether {@link #buffer} can show the items. */
    public boolean isContiguous() {
        return layout.isContiguous(false);
    }

    public int itemSize() {
        return layout.itemSize;
    }

    void checkUsable() {
        if (isReleased()) {
            throw released();
        }
    }

    void checkContiguous() {
        if (!isContiguous()) {
            throw Errors.of(Exc.BufferError, "memoryview: underlying buffer is not C-contiguous");
        }
    }

    /** Another view of the same memory. */
    PyMemoryView derive(ViewLayout newLayout, boolean newReadOnly) {
        return new PyMemoryView(owner, array, mapped, newLayout, newReadOnly, shareLease());
    }

    /** The same view as an export of another object, with an action for when it and all its views are released. */
    PyMemoryView lend(Object newOwner, Runnable onEnd) {
        return new PyMemoryView(newOwner, array, mapped, layout, readOnly, new Lease(shareLease(), onEnd));
    }

    private Lease shareLease() {
        Lease held = lease;
        if (held == null || held.isRevoked() || restricted) {
            throw released();
        }
        return held;
    }

    private static PyError released() {
        return Errors.valueError("operation forbidden on released memoryview object");
    }

    /** Gives up the view's hold on the memory. */
    @Method
    public void release() {
        Lease held;
        synchronized (this) {
            if (pins > 0) {
                throw Errors.of(Exc.BufferError, "memoryview has " + pins + " exported buffer" + (pins > 1 ? "s" : ""));
            }
            held = lease;
            lease = null;
        }
        if (held != null) {
            held.countEntered(entered ? -1 : 0);
            held.release();
        }
    }

    @Method
    synchronized Object __enter__() {
        checkUsable();
        lease.countEntered(entered ? 0 : 1);
        entered = true;
        return this;
    }

    /** Releases the view. */
    @Method("*exc_info")
    void __exit__(Object[] exception) {
        release();
    }

    /** Releases a view of this view. */
    @Method
    static void __release_buffer__(PyMemoryView self, PyMemoryView buffer) {
        buffer.release();
    }

    /** A read-only view of the same memory. */
    @Method
    public PyMemoryView toreadonly() {
        return derive(layout, true);
    }

    /** A copy of the items, in the order 'C', 'F' (Fortran's) or 'A' (as they lie in memory). */
    @Method("order='C'")
    byte[] tobytes(Object order) {
        checkUsable();
        String name = order == Py.NONE
                ? "C"
                : Coerce.str(order, "tobytes() argument 'order'").toString();
        if (!name.equals("C") && !name.equals("F") && !name.equals("A")) {
            throw Errors.valueError("order must be 'C', 'F' or 'A'");
        }
        return gather(name.equals("F") || (name.equals("A") && layout.isContiguous(true)));
    }

    /** A copy of the items, whatever their layout. */
    public byte[] toBytes() {
        checkUsable();
        return gather(false);
    }

    private byte[] gather(boolean fortran) {
        return mapped == null ? layout.gather(array, fortran) : MappedItems.gather(mapped, layout, fortran);
    }

    Object itemAt(int position) {
        return mapped == null
                ? NativeItems.read(layout.code, array, position)
                : MappedItems.read(mapped, layout, position);
    }

    /** Two hexadecimal digits per byte, with sep between groups of bytes_per_sep bytes. */
    @Method("sep=?, bytes_per_sep=1")
    synchronized PyStr hex(Object sep, int bytesPerSep) {
        pins++;
        try {
            return HexText.encode(Buffer.of(toBytes()), sep, bytesPerSep);
        } finally {
            pins--;
        }
    }

    /** A view of the same memory with another format or shape; one of the two formats must be of single bytes. */
    @Method("format, shape=?")
    public PyMemoryView cast(String format, Object shape) {
        checkUsable();
        if (!isContiguous()) {
            throw Errors.typeError("memoryview: casts are restricted to C-contiguous views");
        }
        int size = layout.byteCount();
        if (size == 0 && (shape != null || layout.shape.length != 1)) {
            throw Errors.typeError("memoryview: cannot cast view with zeros in shape or strides");
        }
        Object[] extents = shape == null ? null : castExtents(shape);
        char code = ViewLayout.nativeCode(format);
        if (code == 0) {
            throw Errors.valueError("memoryview: destination format must be a native single character format "
                    + "prefixed with an optional '@'");
        }
        if (!ViewLayout.isByteCode(code) && !ViewLayout.isByteCode(layout.code)) {
            throw Errors.typeError("memoryview: cannot cast between two non-byte formats");
        }
        int itemSize = NativeItems.size(code);
        if (size % itemSize != 0) {
            throw Errors.typeError("memoryview: length is not a multiple of itemsize");
        }
        int[] newShape = extents == null ? new int[] {size / itemSize} : shapeFor(extents, size / itemSize);
        return derive(ViewLayout.contiguous(layout.offset, format, itemSize, newShape), readOnly);
    }

    private Object[] castExtents(Object shape) {
        if (!(shape instanceof PyList || shape instanceof PyTuple)) {
            throw Errors.typeError("shape must be a list or a tuple");
        }
        Object[] extents = Iteration.toArray(shape);
        if (extents.length > MAX_DIMENSIONS) {
            throw Errors.valueError("memoryview: number of dimensions must not exceed " + MAX_DIMENSIONS);
        }
        if (layout.shape.length != 1 && extents.length != 1) {
            throw Errors.typeError("memoryview: cast must be 1D -> ND or ND -> 1D");
        }
        return extents;
    }

    private static int[] shapeFor(Object[] extents, int itemCount) {
        int[] shape = new int[extents.length];
        long product = 1;
        for (int i = 0; i < shape.length; i++) {
            if (Ints.unwrap(extents[i]) == null) {
                throw Errors.typeError("memoryview.cast(): elements of shape must be integers");
            }
            long extent = Convert.toLong(extents[i]);
            if (extent <= 0) {
                throw Errors.valueError("memoryview.cast(): elements of shape must be integers > 0");
            }
            if (extent > Long.MAX_VALUE / product) {
                throw Errors.valueError("memoryview.cast(): product(shape) > SSIZE_MAX");
            }
            product *= extent;
            shape[i] = (int) extent;
        }
        if (product != itemCount) {
            throw Errors.typeError("memoryview: product(shape) * itemsize != buffer size");
        }
        return shape;
    }

    @Method
    synchronized long __hash__() {
        if (hash != -1) {
            return hash;
        }
        checkUsable();
        if (!readOnly) {
            throw Errors.valueError("cannot hash writable memoryview object");
        }
        if (!ViewLayout.isByteCode(layout.code)) {
            throw Errors.valueError("memoryview: hashing is restricted to formats 'B', 'b' or 'c'");
        }
        pins++;
        try {
            Hashing.hash(owner);
        } finally {
            pins--;
        }
        hash = PyBytes.of(toBytes()).hashCode();
        return hash;
    }

    @Method
    String __repr__() {
        return (isReleased() ? "<released memory at " : "<memory at ") + Identity.address(this) + ">";
    }
}
