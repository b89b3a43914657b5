package dev.pyjc.stdlib.lzma;

import dev.pyjc.runtime.bytes.PyBytes;
import dev.pyjc.runtime.collection.DictCursor;
import dev.pyjc.runtime.collection.PyDict;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.runtime.number.Ints;
import dev.pyjc.runtime.object.Slot;
import dev.pyjc.runtime.object.Types;
import dev.pyjc.runtime.ops.Calls;
import dev.pyjc.runtime.ops.Convert;
import dev.pyjc.runtime.ops.Items;
import dev.pyjc.runtime.text.PyStr;
import dev.pyjc.stdlib.support.ByteSink;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import org.tukaani.xz.ARMOptions;
import org.tukaani.xz.ARMThumbOptions;
import org.tukaani.xz.DeltaOptions;
import org.tukaani.xz.FilterOptions;
import org.tukaani.xz.IA64Options;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.PowerPCOptions;
import org.tukaani.xz.SPARCOptions;
import org.tukaani.xz.UnsupportedOptionsException;
import org.tukaani.xz.X86Options;

/** One filter of a chain, converted from and to its Python specifier. */
final class LzmaFilter {
    private static final int MAX_CHAIN = 4;
    private static final List<String> LZMA_KEYS =
            List.of("id", "preset", "dict_size", "lc", "lp", "pb", "mode", "nice_len", "mf", "depth");

    final long id;
    final FilterOptions options;
    private final int startOffset;

    private LzmaFilter(long id, FilterOptions options, int startOffset) {
        this.id = id;
        this.options = options;
        this.startOffset = startOffset;
    }

    /** Parses a chain, which must end in its one LZMA filter. */
    static LzmaFilter[] parseChain(Object specifiers) {
        int length = Items.length(specifiers);
        if (specifiers instanceof PyDict) {
            throw Errors.typeError(Types.name(specifiers) + " is not a sequence");
        }
        if (length > MAX_CHAIN) {
            throw Errors.of(LzmaModule.ERROR, "Too many filters - liblzma supports a maximum of " + MAX_CHAIN);
        }
        LzmaFilter[] chain = new LzmaFilter[length];
        boolean valid = length > 0;
        for (int i = 0; i < length; i++) {
            chain[i] = parse(Items.get(specifiers, (long) i));
            valid &= (chain[i].options instanceof LZMA2Options) == (i == length - 1);
        }
        if (!valid) {
            throw LzmaModule.badOptions();
        }
        return chain;
    }

    static LzmaFilter preset(long id, long preset) {
        try {
            LZMA2Options options = new LZMA2Options((int) (preset & ~LzmaModule.PRESET_EXTREME));
            if ((preset & LzmaModule.PRESET_EXTREME) != 0) {
                options.setMode(LZMA2Options.MODE_NORMAL);
                options.setMatchFinder(LZMA2Options.MF_BT4);
                options.setNiceLen(LZMA2Options.NICE_LEN_MAX);
                options.setDepthLimit(512);
            }
            return new LzmaFilter(id, options, 0);
        } catch (UnsupportedOptionsException e) {
            throw LzmaModule.badOptions();
        }
    }

    static long unsigned(Object value) {
        if (Ints.unwrap(value) == null) {
            throw Errors.typeError("an integer is required");
        }
        long number = Convert.toLong(value);
        if (number < 0) {
            throw Errors.valueError("Cannot convert negative int");
        }
        if (number > 0xFFFF_FFFFL) {
            throw Errors.overflowError("Value too large for uint32_t type");
        }
        return number;
    }

    static LzmaFilter parse(Object specifier) {
        if (Types.of(specifier).slot(Slot.GETITEM) == null
                || specifier instanceof PyBytes
                || specifier instanceof PyStr) {
            throw Errors.typeError("Filter specifier must be a dict or dict-like object");
        }
        PyDict spec = (PyDict) Calls.call(PyDict.TYPE, specifier);
        if (spec.getString("id") == null) {
            throw Errors.valueError("Filter specifier must have an \"id\" entry");
        }
        long id = Convert.toLong(spec.getString("id"));
        try {
            if (id == LzmaModule.FILTER_LZMA1 || id == LzmaModule.FILTER_LZMA2) {
                return parseLzma(id, spec);
            }
            if (id == LzmaModule.FILTER_DELTA) {
                checkKeys(spec, "delta", List.of("id", "dist"));
                return new LzmaFilter(id, new DeltaOptions(option(spec, "dist", 1)), 0);
            }
            if (!isBranchFilter(id)) {
                throw Errors.valueError("Invalid filter ID: " + id);
            }
            checkKeys(spec, "BCJ", List.of("id", "start_offset"));
            int offset = option(spec, "start_offset", 0);
            return new LzmaFilter(id, branchOptions((int) id, offset), offset);
        } catch (UnsupportedOptionsException e) {
            throw LzmaModule.badOptions();
        }
    }

    private static boolean isBranchFilter(long id) {
        return id >= LzmaModule.FILTER_X86 && id <= LzmaModule.FILTER_SPARC;
    }

    private static void checkKeys(PyDict spec, String kind, List<String> allowed) {
        for (DictCursor entry = spec.cursor(); entry.advance(); ) {
            if (!allowed.contains(entry.key.toString()) || Ints.unwrap(entry.value) == null) {
                throw Errors.valueError("Invalid filter specifier for " + kind + " filter");
            }
        }
    }

    private static int option(PyDict spec, String name, int absent) {
        Object value = spec.getString(name);
        return value == null ? absent : (int) unsigned(value);
    }

    private static LzmaFilter parseLzma(long id, PyDict spec) throws UnsupportedOptionsException {
        checkKeys(spec, "LZMA", LZMA_KEYS);
        LzmaFilter filter = preset(id, Integer.toUnsignedLong(option(spec, "preset", LzmaModule.PRESET_DEFAULT)));
        LZMA2Options options = (LZMA2Options) filter.options;
        options.setDictSize(option(spec, "dict_size", options.getDictSize()));
        options.setLcLp(option(spec, "lc", options.getLc()), option(spec, "lp", options.getLp()));
        options.setPb(option(spec, "pb", options.getPb()));
        options.setMode(option(spec, "mode", options.getMode()));
        options.setNiceLen(Math.max(LZMA2Options.NICE_LEN_MIN, option(spec, "nice_len", options.getNiceLen())));
        options.setDepthLimit(option(spec, "depth", options.getDepthLimit()));
        // The library has one match finder of each family.
        options.setMatchFinder(
                switch (option(spec, "mf", options.getMatchFinder())) {
                    case LzmaModule.MF_HC3, LzmaModule.MF_HC4 -> LZMA2Options.MF_HC4;
                    case LzmaModule.MF_BT2, LzmaModule.MF_BT3, LzmaModule.MF_BT4 -> LZMA2Options.MF_BT4;
                    default -> throw LzmaModule.badOptions();
                });
        return filter;
    }

    // The class that declares setStartOffset is not public, and so each filter is named.
    private static FilterOptions branchOptions(int id, int offset) throws UnsupportedOptionsException {
        switch (id) {
            case LzmaModule.FILTER_X86:
                X86Options x86 = new X86Options();
                x86.setStartOffset(offset);
                return x86;
            case LzmaModule.FILTER_POWERPC:
                PowerPCOptions powerPc = new PowerPCOptions();
                powerPc.setStartOffset(offset);
                return powerPc;
            case LzmaModule.FILTER_IA64:
                IA64Options itanium = new IA64Options();
                itanium.setStartOffset(offset);
                return itanium;
            case LzmaModule.FILTER_ARM:
                ARMOptions arm = new ARMOptions();
                arm.setStartOffset(offset);
                return arm;
            case LzmaModule.FILTER_ARMTHUMB:
                ARMThumbOptions thumb = new ARMThumbOptions();
                thumb.setStartOffset(offset);
                return thumb;
            default:
                SPARCOptions sparc = new SPARCOptions();
                sparc.setStartOffset(offset);
                return sparc;
        }
    }

    private static long lzma2DictSize(int code) {
        return code == 40 ? 0xFFFF_FFFFL : (2L | (code & 1)) << (code / 2 + 11);
    }

    byte[] properties() {
        ByteSink out = new ByteSink();
        if (options instanceof LZMA2Options lzma && id == LzmaModule.FILTER_LZMA1) {
            out.write((lzma.getPb() * 5 + lzma.getLp()) * 9 + lzma.getLc());
            out.writeLittleEndian(lzma.getDictSize(), 4);
        } else if (options instanceof LZMA2Options lzma) {
            int code = 0;
            while (lzma2DictSize(code) < lzma.getDictSize()) {
                code++;
            }
            out.write(code);
        } else if (options instanceof DeltaOptions delta) {
            out.write(delta.getDistance() - 1);
        } else if (startOffset != 0) {
            out.writeLittleEndian(startOffset, 4);
        }
        return out.toBytes();
    }

    /** The reverse of {@link #properties}. */
    static PyDict describe(long id, byte[] properties) {
        ByteBuffer fields = ByteBuffer.wrap(properties).order(ByteOrder.LITTLE_ENDIAN);
        long first = properties.length == 0 ? 0 : properties[0] & 0xFF;
        PyDict spec = new PyDict();
        spec.putString("id", id);
        if (id == LzmaModule.FILTER_LZMA1 && properties.length == 5 && first < 225 && first % 9 + first / 9 % 5 <= 4) {
            spec.putString("lc", first % 9);
            spec.putString("lp", first / 9 % 5);
            spec.putString("pb", first / 45);
            spec.putString("dict_size", Integer.toUnsignedLong(fields.getInt(1)));
        } else if (id == LzmaModule.FILTER_LZMA2 && properties.length == 1 && first <= 40) {
            spec.putString("dict_size", lzma2DictSize((int) first));
        } else if (id == LzmaModule.FILTER_DELTA && properties.length == 1) {
            spec.putString("dist", first + 1);
        } else if (isBranchFilter(id) && properties.length == 4) {
            spec.putString("start_offset", Integer.toUnsignedLong(fields.getInt(0)));
        } else if (!isBranchFilter(id) || properties.length != 0) {
            throw LzmaModule.badOptions();
        }
        return spec;
    }
}
