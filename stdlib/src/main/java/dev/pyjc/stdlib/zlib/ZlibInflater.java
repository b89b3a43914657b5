package dev.pyjc.stdlib.zlib;

import dev.pyjc.runtime.bytes.Buffer;
import dev.pyjc.runtime.error.Errors;
import dev.pyjc.stdlib.compression.PushDecoder;
import dev.pyjc.stdlib.support.ByteSink;
import java.util.Arrays;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;

/** Decodes one zlib, gzip or raw deflate stream. */
final class ZlibInflater implements PushDecoder {
    private static final int CHUNK = 32768;
    private static final int GZIP_SIGNATURE = 0x1F8B;

    private final int windowBits;
    private final byte[] dictionary;
    private final Inflater inflater = new Inflater(true);
    private ZlibFraming framing;
    private GzipHeader gzipHeader;
    private boolean inHeader;
    private boolean inTrailer;
    private boolean finished;
    private boolean limited;
    /** The bytes of the header or trailer so far, most significant first, and their number. */
    private long frame;

    private int frameSize;
    private int checksum;
    private long size;
    private byte[] input = new byte[0];
    private int position;

    /** The dictionary may be null. */
    ZlibInflater(int wbits, byte[] dictionary) {
        this.framing = ZlibFraming.of(wbits);
        this.windowBits = ZlibFraming.windowBits(wbits);
        this.dictionary = dictionary;
        this.inHeader = framing != ZlibFraming.RAW;
        if (windowBits < 0) {
            throw Errors.valueError("Invalid initialization option");
        }
        if (!inHeader && dictionary != null) {
            inflater.setDictionary(dictionary);
        }
    }

    @Override
    public byte[] decode(Buffer more, long limit) {
        if (more.length > 0) {
            int unread = input.length - position;
            input = Arrays.copyOfRange(input, position, input.length + more.length);
            System.arraycopy(more.array, more.offset, input, unread, more.length);
            position = 0;
        }
        ByteSink output = new ByteSink();
        try {
            while (inHeader && position < input.length) {
                readHeader(input[position++] & 0xFF);
            }
            if (!inHeader && !inTrailer) {
                inflate(output, limit);
            }
            if (inTrailer && !finished) {
                readTrailer();
            }
        } catch (DataFormatException e) {
            throw ZlibModule.error(-3, "while decompressing data", e.getMessage());
        }
        limited = output.size() == limit;
        return output.toBytes();
    }

    private void readHeader(int value) throws DataFormatException {
        if (gzipHeader != null) {
            inHeader = !gzipHeader.accept(value);
            return;
        }
        frame = frame << 8 | value;
        if (++frameSize == 2) {
            readSignature((int) frame);
        } else if (frameSize == 6) {
            if (dictionary == null) {
                throw Errors.of(ZlibModule.ERROR, "Error 2 while decompressing data");
            }
            if ((int) frame != ZlibChecksums.adler32(1, dictionary, 0, dictionary.length)) {
                throw ZlibModule.error(-3, "while setting zdict", "invalid input data");
            }
            inflater.setDictionary(dictionary);
            inHeader = false;
        }
    }

    private void readSignature(int signature) throws DataFormatException {
        if (signature == GZIP_SIGNATURE && framing != ZlibFraming.ZLIB) {
            framing = ZlibFraming.GZIP;
            gzipHeader = new GzipHeader();
            gzipHeader.accept(signature >> 8);
            gzipHeader.accept(signature & 0xFF);
            return;
        }
        if (framing == ZlibFraming.GZIP || signature % 31 != 0) {
            throw new DataFormatException("incorrect header check");
        }
        if ((signature >> 8 & 15) != ZlibModule.DEFLATED) {
            throw new DataFormatException("unknown compression method");
        }
        if ((signature >> 12) + 8 > (windowBits == 0 ? ZlibModule.MAX_WBITS : windowBits)) {
            throw new DataFormatException("invalid window size");
        }
        framing = ZlibFraming.ZLIB;
        checksum = framing.initialChecksum();
        inHeader = (signature & 0x20) != 0; // The checksum of a dictionary follows.
    }

    private void inflate(ByteSink output, long limit) throws DataFormatException {
        inflater.setInput(input, position, input.length - position);
        while (output.size() < limit && !inflater.finished()) {
            int room = (int) Math.min(Math.max(CHUNK, output.size() / 2), limit - output.size());
            byte[] target = output.reserve(room);
            int count = inflater.inflate(target, output.size(), room);
            checksum = framing.checksum(checksum, target, output.size(), count);
            output.advance(count);
            size += count;
            if (count < room) {
                break;
            }
        }
        position = input.length - inflater.getRemaining();
        if (inflater.finished()) {
            inflater.end();
            inTrailer = true;
            frame = 0;
            frameSize = 0;
        }
    }

    private void readTrailer() throws DataFormatException {
        for (; frameSize < framing.trailerSize && position < input.length; frameSize++) {
            frame = frame << 8 | (input[position++] & 0xFF);
        }
        if (frameSize < framing.trailerSize) {
            return;
        }
        long fields = framing == ZlibFraming.GZIP ? Long.reverseBytes(frame) : frame;
        if ((int) fields != checksum) {
            throw new DataFormatException("incorrect data check");
        }
        if (framing == ZlibFraming.GZIP && (int) (fields >>> 32) != (int) size) {
            throw new DataFormatException("incorrect length check");
        }
        finished = true;
    }

    /** Returns the number of bytes decoded so far. */
    long size() {
        return size;
    }

    /** Removes and returns the input that has not been used. */
    byte[] takeInput() {
        byte[] rest = unusedInput();
        position = input.length;
        return rest;
    }

    @Override
    public boolean isFinished() {
        return finished;
    }

    @Override
    public boolean needsInput() {
        return !finished && !limited && position == input.length;
    }

    @Override
    public byte[] unusedInput() {
        return Arrays.copyOfRange(input, position, input.length);
    }
}
