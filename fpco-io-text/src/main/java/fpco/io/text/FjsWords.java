package fpco.io.text;

import java.io.IOException;
import java.io.Reader;

/** A cursor over the words of a job shop file, which knows their places. */
final class FjsWords {
    /** No number is this long, so no more of a word is kept. */
    private static final int LONGEST = 200;

    private final Reader text;
    private final char[] buffer = new char[8192];
    private final StringBuilder word = new StringBuilder();
    private int buffered;
    private int position;
    private long line = 1;
    private long column;
    private long wordLine;
    private long wordColumn;
    private boolean firstInLine;

    FjsWords(Reader text) throws IOException {
        this.text = text;
        advance();
    }

    boolean atEnd() {
        return word.isEmpty();
    }

    String word() {
        return word.toString();
    }

    /** Whether this word begins its line. The end counts as doing so. */
    boolean isFirstInLine() {
        return firstInLine || atEnd();
    }

    /** The place of this word, or of the last one at the end. */
    String place() {
        return TextFaults.place(wordLine, wordColumn);
    }

    long line() {
        return wordLine;
    }

    void advance() throws IOException {
        word.setLength(0);
        for (int c = read(); c >= 0; c = read()) {
            column++;
            if (c == '\n') {
                line++;
                column = 0;
            }
            if (!Character.isWhitespace(c) && !Character.isSpaceChar(c)) {
                append((char) c);
            } else if (!word.isEmpty()) {
                return;
            }
        }
    }

    private void append(char c) {
        if (word.isEmpty()) {
            firstInLine = line != wordLine;
            wordLine = line;
            wordColumn = column;
        }
        if (word.length() < LONGEST) {
            word.append(c);
        }
    }

    private int read() throws IOException {
        if (position >= buffered) {
            buffered = text.read(buffer);
            position = 0;
        }
        return buffered < 0 ? -1 : buffer[position++];
    }
}
