package fpco.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;

/** Reads the faults with which an input is refused. */
final class Refusals {
    private Refusals() {}

    static List<String> faultsOf(ThrowingCallable call) {
        InvalidInputException refusal = catchThrowableOfType(InvalidInputException.class, call);
        assertThat(refusal).as("a refusal").isNotNull();
        return refusal.faults().stream().map(InputFault::toString).toList();
    }

    static String faultOf(ThrowingCallable call) {
        List<String> faults = faultsOf(call);
        assertThat(faults).hasSize(1);
        return faults.get(0);
    }
}
