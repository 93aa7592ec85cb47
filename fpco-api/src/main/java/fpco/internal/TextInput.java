package fpco.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;

/**
 * Text as people save it, decoded as it streams by: UTF-8, UTF-16 or UTF-32, with or without a
 * byte-order mark, or Windows-1252. Every line end comes out as {@code \n}. What is too large, or
 * in another encoding, or in a mix of two, ends in an {@link UnreadableTextException}.
 */
public final class TextInput extends Reader {
    private static final int BUFFER = 8192;
    private static final char BYTE_ORDER_MARK = '\uFEFF';
    private static final String SAVE_AS_UTF_8 = " Save the file as UTF-8 (in Excel: \"CSV UTF-8\").";

    private final InputStream source;
    private final long maxBytes;
    private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER).flip();
    private final CharBuffer chars = CharBuffer.allocate(BUFFER).flip();
    private final CharsetDecoder decoder;
    private long bytesRead;
    private boolean exhausted;
    private boolean surelyUnicode;
    private boolean windows1252;
    private char previous = BYTE_ORDER_MARK;
    private long line = 1;
    private long column = 1;

    private TextInput(InputStream source, long maxBytes) throws IOException {
        this.source = source;
        this.maxBytes = maxBytes;
        refill();
        String head = new String(bytes.array(), 0, Math.min(4, bytes.limit()), ISO_8859_1);
        refuseBinary(head);
        Charset charset = charsetOf(head);
        decoder = charset.newDecoder();
        surelyUnicode = !charset.equals(UTF_8);
    }

    /**
     * Decodes a stream. The stream stays the caller's: closing the text does not close it.
     *
     * @param source the bytes
     * @param maxBytes the most that may be read
     * @return the text
     * @throws IOException if the first bytes cannot be read, or are no text
     */
    public static TextInput of(InputStream source, long maxBytes) throws IOException {
        return new TextInput(source, maxBytes);
    }

    /**
     * Opens a file, unless its size already shows that it is too large.
     *
     * @param file the file
     * @param maxBytes the most that it may hold
     * @return its bytes, for the caller to close
     * @throws IOException if it cannot be opened, or is too large
     */
    public static InputStream open(Path file, long maxBytes) throws IOException {
        if (Files.isDirectory(file)) {
            throw new FileSystemException(file.toString(), null, "it is a directory. Name a file.");
        }
        if (Files.size(file) > maxBytes) {
            throw tooLarge(maxBytes);
        }
        return Files.newInputStream(file);
    }

    /** {@return whether the text so far was taken for Windows-1252, which no file declares} */
    public boolean isWindows1252() {
        return windows1252;
    }

    @Override
    public int read(char[] into, int offset, int length) throws IOException {
        Objects.checkFromIndexSize(offset, length, into.length);
        while (length > 0 && !chars.hasRemaining()) {
            if (exhausted && !bytes.hasRemaining()) {
                return -1;
            }
            decodeMore();
        }
        int count = Math.min(length, chars.remaining());
        chars.get(into, offset, count);
        return count;
    }

    @Override
    public void close() {
        // The stream belongs to whoever opened it.
    }

    private void decodeMore() throws IOException {
        if (bytes.remaining() <= WesternText.LONGEST_RUN) {
            refill();
        }
        chars.clear();
        CoderResult result = decoder.decode(bytes, chars, exhausted);
        // Text before a bad byte is handed out first, so the byte is met again with enough after it.
        boolean stuck = result.isError() && chars.position() == 0;
        if (stuck) {
            chars.put(westernRun());
        }
        normalise(/* decodedAsUnicode= */ !stuck);
    }

    /** Takes the bytes up to the next ASCII character as Windows-1252, or refuses them. */
    private String westernRun() throws UnreadableTextException {
        if (surelyUnicode) {
            throw decoder.charset().equals(UTF_8)
                    ? mixedEncodings()
                    : faultHere("the " + decoder.charset() + " text is damaged or cut off." + SAVE_AS_UTF_8);
        }
        int from = bytes.position();
        int to = from;
        while (to < bytes.limit() && bytes.get(to) < 0) {
            to++;
        }
        String run = new String(bytes.array(), from, to - from, WesternText.CHARSET);
        char after = to < bytes.limit() ? (char) bytes.get(to) : '\n';
        if (!WesternText.isPlausible(previous, run, after)) {
            throw faultHere("the encoding is not UTF-8, does not look like Windows-1252, and cannot be guessed."
                    + SAVE_AS_UTF_8);
        }
        windows1252 = true;
        bytes.position(to);
        return run;
    }

    /** Drops byte-order marks at the start, unifies line ends, and keeps count of the place. */
    private void normalise(boolean decodedAsUnicode) throws UnreadableTextException {
        char[] text = chars.array();
        int decoded = chars.position();
        int kept = 0;
        for (int i = 0; i < decoded; i++) {
            char c = text[i];
            if (c > 0x7F && decodedAsUnicode) {
                if (windows1252) {
                    throw mixedEncodings();
                }
                surelyUnicode = true;
            }
            if (c == '\r' || (c == '\n' && previous != '\r')) {
                text[kept++] = '\n';
                line++;
                column = 1;
            } else if (c != '\n' && !(c == BYTE_ORDER_MARK && line == 1 && column == 1)) {
                text[kept++] = c;
                column++;
            }
            previous = c;
        }
        chars.position(0).limit(kept);
    }

    private void refill() throws IOException {
        if (exhausted) {
            return;
        }
        bytes.compact();
        int wanted = bytes.remaining();
        int count = source.readNBytes(bytes.array(), bytes.position(), wanted);
        bytes.position(bytes.position() + count).flip();
        exhausted = count < wanted;
        bytesRead += count;
        if (bytesRead > maxBytes) {
            throw tooLarge(maxBytes);
        }
    }

    /** Without a mark, zero bytes give a wide encoding away: our formats all start in ASCII. */
    private static Charset charsetOf(String head) {
        if (head.equals("\377\376\0\0") || head.startsWith("\0\0\0", 1)) {
            return Charset.forName("UTF-32LE");
        } else if (head.startsWith("\0\0")) {
            return Charset.forName("UTF-32BE");
        } else if (head.startsWith("\376\377") || head.startsWith("\0")) {
            return UTF_16BE;
        } else if (head.startsWith("\377\376") || head.startsWith("\0", 1)) {
            return UTF_16LE;
        }
        return UTF_8;
    }

    private static void refuseBinary(String head) throws UnreadableTextException {
        if (head.equals("PK\3\4") || head.equals("\320\317\21\340")) {
            throw new UnreadableTextException(
                    "input", "this is a workbook or an archive, not text. Save it as CSV, or unpack it.");
        }
        if (head.startsWith("\37\213")) {
            throw new UnreadableTextException("input", "this is a gzip file, not text. Unpack it.");
        }
    }

    private UnreadableTextException mixedEncodings() {
        return faultHere(
                "the file is partly UTF-8 and partly in another encoding. Check the text here." + SAVE_AS_UTF_8);
    }

    private UnreadableTextException faultHere(String reason) {
        return new UnreadableTextException("line " + line + ", column " + column, reason);
    }

    private static UnreadableTextException tooLarge(long maxBytes) {
        return new UnreadableTextException(
                "input",
                "it is larger than the limit of "
                        + maxBytes
                        + " bytes. If it is the right file, raise Limits.maxFileBytes.");
    }
}
