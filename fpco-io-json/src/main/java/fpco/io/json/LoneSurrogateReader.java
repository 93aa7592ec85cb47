package fpco.io.json;

import java.io.IOException;
import java.io.Reader;
import java.nio.CharBuffer;
import java.util.HexFormat;

/**
 * JSON text in which the escape of half a surrogate pair is replaced by that character.
 *
 * <p>A database that cuts an id to length can leave such a half, and JSON can hold it only as an escape. Recent
 * versions of Jackson refuse that escape in a key, where ids stand, but take the character itself. Without this, we
 * could write a file that we cannot read.
 */
final class LoneSurrogateReader extends Reader {
    private static final int ESCAPE = 6;
    private static final int LOOKAHEAD = 2 * ESCAPE;

    private final Reader source;
    private final CharBuffer window = CharBuffer.allocate(8192).flip();
    private boolean exhausted;

    /** How many characters of the current escape are still to be passed on unexamined. */
    private int verbatim;

    LoneSurrogateReader(Reader source) {
        this.source = source;
    }

    @Override
    public int read(char[] into, int offset, int length) throws IOException {
        while (!seesEnough()) {
            exhausted = source.read(window.compact()) < 0;
            window.flip();
        }
        if (!window.hasRemaining()) {
            return -1;
        }
        int count = 0;
        while (count < length && window.hasRemaining() && seesEnough()) {
            into[offset + count++] = next();
        }
        return count;
    }

    @Override
    public void close() throws IOException {
        source.close();
    }

    private boolean seesEnough() {
        return exhausted || window.remaining() >= LOOKAHEAD;
    }

    private char next() {
        int at = window.position();
        if (verbatim > 0) {
            verbatim--;
        } else if (window.get(at) == '\\') {
            char escaped = escapedAt(at);
            if (!Character.isSurrogate(escaped)) {
                verbatim = 1;
            } else if (Character.isSurrogatePair(escaped, escapedAt(at + ESCAPE))) {
                verbatim = LOOKAHEAD - 1;
            } else {
                window.position(at + ESCAPE);
                return escaped;
            }
        }
        return window.get();
    }

    /** The character that a hexadecimal escape here stands for, or 0 if there is none. */
    private char escapedAt(int at) {
        if (at + ESCAPE > window.limit() || window.get(at) != '\\' || window.get(at + 1) != 'u') {
            return 0;
        }
        String digits = new String(window.array(), at + 2, ESCAPE - 2);
        return digits.chars().allMatch(HexFormat::isHexDigit) ? (char) HexFormat.fromHexDigits(digits) : 0;
    }
}
