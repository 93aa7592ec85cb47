package fpco.examples.files;

import fpco.api.InputFault;
import fpco.api.InvalidInputException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;

/** Makes every trouble with an input file an {@link InvalidInputException} that names the file. */
public final class FileFaults {
    /** The reading of one file. */
    @FunctionalInterface
    public interface Reading<T> {
        T read() throws IOException;
    }

    private FileFaults() {}

    public static <T> T naming(Path file, Reading<T> reading) {
        try {
            return reading.read();
        } catch (InvalidInputException e) {
            throw new InvalidInputException(e.faults().stream()
                    .map(fault -> InputFault.of(file + ": " + fault.place(), fault.message()))
                    .toList());
        } catch (IOException e) {
            throw unreadable(file, e);
        }
    }

    public static InvalidInputException unreadable(Path file, IOException failure) {
        return refusal(file.toString(), causeOf(failure));
    }

    public static InvalidInputException refusal(String place, String message) {
        return new InvalidInputException(List.of(InputFault.of(place, message)));
    }

    /** The cause, after the name of the file if the failure knows it. */
    public static String describe(IOException failure) {
        return failure instanceof FileSystemException named
                ? named.getFile() + ": " + causeOf(failure)
                : causeOf(failure);
    }

    /** The commonest failures carry no message but the file's name: their class is their cause. */
    public static String causeOf(IOException failure) {
        if (failure instanceof FileSystemException named && named.getReason() != null) {
            return named.getReason();
        } else if (failure instanceof NoSuchFileException) {
            return "there is no such file. Check the name and the working directory.";
        } else if (failure instanceof AccessDeniedException) {
            return "permission denied.";
        } else if (failure instanceof FileAlreadyExistsException) {
            return "a file of that name is in the way. Choose another name.";
        }
        return Objects.requireNonNullElse(failure.getMessage(), failure.toString());
    }
}
