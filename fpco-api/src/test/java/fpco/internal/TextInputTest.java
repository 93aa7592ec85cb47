package fpco.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.assertj.core.api.ThrowableAssertAlternative;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextInputTest {
    private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void unicodeReadsTheSameWithAndWithoutAMark(String encoding) throws IOException {
        String text = "id,Größe 轴 😀 вал\n".repeat(2000);

        assertThat(read(text.getBytes(Charset.forName(encoding)))).isEqualTo(text);
        assertThat(read(("\uFEFF" + text).getBytes(Charset.forName(encoding)))).isEqualTo(text);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Größe", "Ø12 – 5 µm", "Fixação", "„Öl“ 3 €", "l’arbre à cames", "Jäähdytys", "é"})
    void westernTextIsReadAsWindows1252(String text) throws IOException {
        assertThat(read(text.getBytes(WINDOWS_1252))).isEqualTo(text);
    }

    @Test
    void theEdgeOfTheBufferMakesNoDifference() throws IOException {
        for (int padding = 8180; padding < 8200; padding++) {
            String text = "x".repeat(padding) + "\r\n öße";
            String expected = text.replace("\r\n", "\n");

            assertThat(read(text.getBytes(WINDOWS_1252))).isEqualTo(expected);
            assertThat(read(text.getBytes(UTF_8))).isEqualTo(expected);
        }
    }

    @ParameterizedTest
    @CsvSource({"windows-1251,Корпус", "windows-1251,Ось", "GBK,轴", "GBK,齿轮箱", "Shift_JIS,ギア", "EUC-KR,기어"})
    void anotherCodePageIsRefusedAndNotGuessed(String encoding, String word) {
        assertRefused(("id\nP1," + word + ",3").getBytes(Charset.forName(encoding)))
                .withMessageContainingAll("line 2, column 4", "Save the file as UTF-8");
    }

    @Test
    void aMixOfEncodingsIsRefusedWhicheverComesFirst() {
        String utf8 = new String("Säge".getBytes(UTF_8), ISO_8859_1);

        assertRefused((utf8 + "\nSäge").getBytes(ISO_8859_1)).withMessageContainingAll("line 2, column 2", "partly");
        assertRefused(("Säge\n" + utf8).getBytes(ISO_8859_1)).withMessageContainingAll("line 2, column 2", "partly");
    }

    @Test
    void utf16ThatIsCutOffIsRefused() {
        byte[] whole = "1 2".getBytes(UTF_16);

        assertRefused(Arrays.copyOf(whole, whole.length - 1)).withMessageContaining("cut off");
    }

    @Test
    void everyLineEndBecomesALineFeed() throws IOException {
        assertThat(read("a\r\nb\rc\n\r\r\nd".getBytes(UTF_8))).isEqualTo("a\nb\nc\n\n\nd");
    }

    @Test
    void workbooksAndArchivesAreNamedAsSuch() {
        assertRefused("PK\3\4 sheet".getBytes(ISO_8859_1)).withMessageContaining("workbook");
        assertRefused("\320\317\21\340 sheet".getBytes(ISO_8859_1)).withMessageContaining("workbook");
        assertRefused("\37\213\10".getBytes(ISO_8859_1)).withMessageContaining("gzip");
    }

    @Test
    void theSizeLimitIsExactForStreamsAndFiles(@TempDir Path directory) throws IOException {
        byte[] text = "x".repeat(20_000).getBytes(UTF_8);
        Path file = Files.write(directory.resolve("big"), text);

        assertThat(read(text, 20_000)).hasSize(20_000);
        TextInput.open(file, 20_000).close();
        assertThatExceptionOfType(UnreadableTextException.class)
                .isThrownBy(() -> read(text, 19_999))
                .withMessageContaining("limit of 19999 bytes");
        assertThatExceptionOfType(UnreadableTextException.class).isThrownBy(() -> TextInput.open(file, 19_999));
    }

    private static ThrowableAssertAlternative<UnreadableTextException> assertRefused(byte[] bytes) {
        return assertThatExceptionOfType(UnreadableTextException.class).isThrownBy(() -> read(bytes));
    }

    private static String read(byte[] bytes) throws IOException {
        return read(bytes, Long.MAX_VALUE);
    }

    private static String read(byte[] bytes, long limit) throws IOException {
        StringWriter text = new StringWriter();
        TextInput.of(new ByteArrayInputStream(bytes), limit).transferTo(text);
        return text.toString();
    }
}
