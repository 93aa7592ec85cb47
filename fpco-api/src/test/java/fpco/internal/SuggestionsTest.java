package fpco.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class SuggestionsTest {
    private static final List<String> KNOWN = List.of("machines", "quantity", "id", "M1", "M2");

    @Test
    void aSlipOfTheFingerIsRecognised() {
        assertThat(Suggestions.didYouMean("machnies", KNOWN)).isEqualTo(" Did you mean \"machines\"?");
        assertThat(Suggestions.closest("quanity", KNOWN)).contains("quantity");
        assertThat(Suggestions.closest(" m2", KNOWN)).contains("M2");
    }

    @Test
    void nothingIsSuggestedIfNoNameIsCloseOrSeveralAre() {
        assertThat(Suggestions.didYouMean("colour", KNOWN)).isEmpty();
        assertThat(Suggestions.closest("M7", KNOWN)).isEmpty();
        assertThat(Suggestions.closest("", KNOWN)).isEmpty();
    }
}
