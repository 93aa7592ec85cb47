package fpco.testing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import fpco.api.InputFault;
import fpco.api.InvalidInputException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;

/** Seeded mutation fuzzing for the readers. {@code -Dtest.seed} and {@code -Dfuzz.runs} vary and lengthen it. */
public final class DamagedFiles {
    private static final Pattern TOKEN = Pattern.compile("\"[^\"\n]*\"|[\\w.]+|[\\s\\S]");
    private static final List<String> ODD_TOKENS = List.of(
            "",
            "0",
            "1",
            "2",
            "7",
            "-1",
            "1.5",
            "12,0",
            "1e3",
            "1e999999999",
            "1e-999999999",
            "1e99999999999",
            "2147483647",
            "2147483648",
            "2000000000",
            "288230376151711744",
            "9223372036854775807",
            "-9223372036854775808",
            "99999999999999999999",
            "null",
            "true",
            "NaN",
            "[]",
            "{}",
            "[[]]",
            "[{}]",
            "[null]",
            "{\"id\": 1}",
            "\"\"",
            "\"x\"",
            "\"\\ud800\"",
            "\"",
            "{",
            "}",
            "[",
            "]",
            ":",
            ",",
            ";",
            "|",
            "\\",
            "\t",
            "\n",
            "\r",
            " ",
            "\0",
            "\uFEFF",
            "轴",
            "１２",
            "#N/A",
            "sep=;\n",
            "sep=\n");

    /** One of the readers. */
    @FunctionalInterface
    public interface Reading {
        void read(InputStream bytes) throws IOException;
    }

    private DamagedFiles() {}

    /** Asserts that each damaged copy of a sample is read, or refused with our own error, and that both happen. */
    public static void assertReadOrRefused(String sample, Reading reader) {
        Random random = new Random(Long.getLong("test.seed", 1));
        List<String> tokens =
                TOKEN.matcher(sample).results().map(match -> match.group()).toList();
        int runs = Integer.getInteger("fuzz.runs", 2000);
        int refused = 0;
        for (int run = 0; run < runs; run++) {
            byte[] damaged = damage(tokens, random);
            try {
                reader.read(new ByteArrayInputStream(damaged));
            } catch (InvalidInputException refusal) {
                refused++;
                assertThat(refusal.faults()).isNotEmpty().map(InputFault::place).doesNotContain("");
            } catch (IOException | RuntimeException crash) {
                throw new AssertionError("Run " + run + " crashed on:\n" + new String(damaged, ISO_8859_1), crash);
            }
        }
        assertThat(refused).isStrictlyBetween(0, runs);
    }

    private static byte[] damage(List<String> sample, Random random) {
        List<String> tokens = new ArrayList<>(sample);
        for (int edits = 1 + random.nextInt(3); edits > 0 && !tokens.isEmpty(); edits--) {
            int at = random.nextInt(tokens.size());
            List<String> stretch = tokens.subList(at, Math.min(tokens.size(), at + 1 + random.nextInt(20)));
            String odd = ODD_TOKENS.get(random.nextInt(ODD_TOKENS.size()));
            switch (random.nextInt(8)) {
                case 0 -> stretch.clear();
                case 1 -> stretch.addAll(List.copyOf(stretch));
                case 2 -> tokens.add(at, odd);
                case 3 -> tokens.set(at, sample.get(random.nextInt(sample.size())));
                default -> replaceNextValue(stretch, odd);
            }
        }
        byte[] bytes = String.join("", tokens).getBytes(random.nextInt(10) == 0 ? UTF_16 : UTF_8);
        if (bytes.length > 0 && random.nextInt(8) == 0) {
            bytes[random.nextInt(bytes.length)] = (byte) random.nextInt(256);
        }
        int length = random.nextInt(12) == 0 ? random.nextInt(bytes.length + 1) : bytes.length;
        return Arrays.copyOf(bytes, length);
    }

    /** Sparing the punctuation lets most damage get past the syntax, to the code behind it. */
    private static void replaceNextValue(List<String> tokens, String replacement) {
        for (int i = 0; i < tokens.size(); i++) {
            if (tokens.get(i).chars().anyMatch(Character::isLetterOrDigit)) {
                tokens.set(i, replacement);
                return;
            }
        }
    }
}
