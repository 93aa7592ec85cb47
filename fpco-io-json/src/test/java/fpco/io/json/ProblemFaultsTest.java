package fpco.io.json;

import static fpco.io.json.Version1.PROBLEM;
import static fpco.io.json.Version1.edited;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import fpco.api.InputFault;
import fpco.api.InvalidInputException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProblemFaultsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
        'quantity'          | 'quantitiy'              | line 23, column 23 (products[0].quantitiy): unknown key 'quantitiy'. Did you mean 'quantity'?
        'machines': [       | 'Machines': [            | line 9, column 3 (Machines): unknown key 'Machines'. Did you mean 'machines'?
        'fixtures': [       | 'fixture': [             | Did you mean 'fixtures'?
        'products'          | 'prodcts'                | Did you mean 'products'?
        'operations'        | 'operatons'              | Did you mean 'operations'?
        'release': 10       | 'releas': 'soon'         | Did you mean 'release'?
        'weight': 3         | 'colour': 3              | unknown key 'colour'. Remove it, or use one of id, quantity,
        'start': 20         | 'start': 20, 'start': 20 | line 7, column 16 (start): duplicate key 'start', first given at line 7, column 3
        'Lathe': 40         | 'Mill': 40               | (products[0].operations[0].machines.Mill): duplicate key 'Mill'
        'start': 20         | 'machines': []           | line 9, column 3 (machines): duplicate key 'machines'
        'Mill': 24          | 'Mill': 24.5             | line 26, column 33 (products[0].operations[0].machines.Mill): 24.5 is not a whole number. Use a smaller time unit
        'Mill': 24          | 'Mill': 24.0000000000000000001 | is not a whole number
        'Mill': 24          | 'Mill': 1e-999999999     | is not a whole number
        'Mill': 24          | 'Mill': 1e999999999      | is out of range
        'Mill': 24          | 'Mill': 9223372036854775808 | is out of range
        'quantity': 2       | 'quantity': 4294967298   | 4294967298 is out of range. Give a whole number up to 2147483647
        'weight': 3         | 'weight': 0.5            | Multiply all weights
        'Mill': 24          | 'Mill': '24'             | expected a whole number, but found the text '24'. Remove the quotes.
        'due': 70           | 'due': null              | (products[0].due): expected a whole number, but found null
        'resumable': true   | 'resumable': 'yes'       | (machines[0].unavailable[0].resumable): expected true or false
        'from': 50,         | ~~                       | line 11, column 7 (machines[0].unavailable[0]): the key 'from' is missing
        'id': '20'          | 'id': 20                 | expected text in quotes, but found a number. Write '20'.
        'id': '20',         | ~~                       | (products[0].operations[1]): the key 'id' is missing
        {'id': 'Washer'}    | 'Washer'                 | (machines[2]): expected an object in { }, but found the text 'Washer'
        {'id': 'Vice'}      | {}                       | (fixtures[0]): the key 'id' is missing
        ['Washer']          | 'Washer'                 | (fixtures[2].machines): expected a list in [ ]
        ['Washer']          | [null]                   | (fixtures[2].machines[0]): expected text in quotes, but found null
        {'Lathe': 0}        | ['Lathe']                | (products[1].operations[0].machines): expected an object
        'Lathe': 0          | 'Lathe': [[[0]]]         | expected a whole number, but found a list
        'seconds'           | 'second'                 | unknown value 'second'. Did you mean 'seconds'?
        'tardiness'         | 'cost'                   | The choices are makespan, tardiness.
        :00+01:00           | :00                      | (origin): '2027-01-04T22:00:00' is no ISO 8601 date and time with an offset
        'version': 1,       | ~~                       | the key 'version' is missing
        'version': 1        | 'version': 0             | there is no version 0
        'fpco-problem'      | 'fpco'                   | expected the format 'fpco-problem'
        'start': 20,        | 'start': 20              | line 8, column 3: this is not valid JSON. A comma
        'Chuck']            | 'Chuck',]                | a comma too many
        'Lathe': 0          | 'Lathe': 0,              | a comma too many
        'Lathe': 0}         | 'Lathe': 0]              | does not match
        'start': 20,        | // note                  | JSON has no comments
        'start': 20         | 'start': NaN             | NaN and Infinity are no numbers
        'start': 20         | 'start': +20             | does not allow numbers to have plus signs.
        'start'             | start                    | straight double quotes
        'seconds'           | 'seconds                 | A closing quote is missing
        """)
    void oneMistakeGivesOneFaultWithItsPlaceAndCause(String good, String bad, String expected) {
        assertThat(faults(edited(PROBLEM, good, bad)))
                .singleElement()
                .asString()
                .contains(expected.replace('\'', '"'));
    }

    @Test
    void faultsOfFormAndOfMeaningComeTogether() {
        String json = edited(
                PROBLEM,
                "'start': 20",
                "'strat': 20",
                "'changeover': 5",
                "'changeover': 0.5",
                "'Mill': 24",
                "'Mil': 24.5",
                "'Washer': 8",
                "'Washer': -8",
                "'Shaft'",
                "'Gehäuse'");

        assertThat(faults(json))
                .map(InputFault::place)
                .containsExactly(
                        "line 7, column 3 (strat)",
                        "line 10, column 38 (machines[0].changeover)",
                        "line 26, column 33 (products[0].operations[0].machines.Mil)",
                        "product \"Gehäuse\"",
                        "product \"Gehäuse\", operation \"10\"",
                        "product \"Gehäuse\", operation \"20\", machine \"Washer\"");
    }

    @Test
    void aNewerVersionIsTheOnlyFaultWhereverItIsDeclared() {
        String json = "{\"machines\": [{\"id\": \"M1\", \"robot\": true}], \"tools\": [], \"version\": 2}";

        assertThat(faults(json)).singleElement().asString().contains("(version)", "version 2 is newer", "Upgrade");
    }

    @Test
    void aScheduleIsNotTakenForABadProblem() {
        assertThat(faults(Version1.SCHEDULE)).singleElement().asString().contains("swapped");
    }

    @Test
    void nothingMayFollowTheDocument() {
        for (String rest : List.of("{}", "}", "x", ",")) {
            assertThat(faults(PROBLEM + rest)).singleElement().asString().contains("line 33", "more text follows");
        }
    }

    @Test
    void aFileThatIsCutOffAnywhereIsRefusedAsSuch() {
        for (int length = 1; length < PROBLEM.lastIndexOf('}'); length++) {
            String cut = PROBLEM.substring(0, length);
            // Half of "true" is an unknown word to the parser.
            String expected = cut.matches("(?s).*: tr?u?") ? "not valid JSON" : "cut off";

            assertThat(faults(cut)).singleElement().asString().contains(expected);
        }
    }

    @Test
    void whatIsNoObjectIsRefused() {
        assertThat(faults(" \n")).singleElement().asString().contains("empty");
        assertThat(faults("[]")).singleElement().asString().contains("expected a JSON object");
        assertThat(faults("```json\n{}\n```")).singleElement().asString().contains("Markdown fence");
    }

    @Test
    void aFloodOfFaultsIsCounted() {
        String json = edited(PROBLEM, "['Vice',", "[" + "null,".repeat(1500));

        assertThat(faults(json)).hasSize(1001).last().asString().contains("500 more faults");
    }

    private static List<InputFault> faults(String json) {
        InvalidInputException refusal =
                catchThrowableOfType(InvalidInputException.class, () -> ProblemJson.parse(json));
        assertThat(refusal).as("the refusal of %s", json).isNotNull();
        return refusal.faults();
    }
}
