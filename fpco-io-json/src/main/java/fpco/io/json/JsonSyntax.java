package fpco.io.json;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.io.JsonEOFException;
import java.util.Objects;

/**
 * Puts a syntax error into words for whoever wrote the file. Jackson's own words advise a programmer to enable parser
 * features. It offers no error codes, so its text is matched; text that is not recognised is passed on.
 */
final class JsonSyntax {
    private JsonSyntax() {}

    static String explain(JsonProcessingException error) {
        String message = Objects.toString(error.getOriginalMessage(), "");
        if (error instanceof JsonEOFException || message.contains("end-of-input")) {
            return "the input ends in the middle of the JSON. It is cut off, or a closing quote or bracket is missing.";
        }
        return "this is not valid JSON. " + cause(message);
    }

    private static String cause(String message) {
        if (message.contains("character ('/'") || message.contains("character ('#'")) {
            return "JSON has no comments: remove it.";
        } else if (message.contains("expecting comma")) {
            return "A comma or a closing bracket is missing before this place.";
        } else if (message.contains("character ('}'") || message.contains("character (']'")) {
            return "A value is missing before this bracket, or there is a comma too many.";
        } else if (message.contains("close marker")) {
            return "This closing bracket does not match the opening one.";
        } else if (message.contains("character ('`'")) {
            return "Remove the Markdown fence (```) around it.";
        } else if (message.contains("double-quote") || message.contains("character ('''")) {
            return "Keys and text need straight double quotes (\"), and a number has no decimal comma.";
        } else if (message.contains("Illegal unquoted character")) {
            return "A closing quote is missing, or text holds a line break or tab that must be written \\n or \\t.";
        } else if (message.contains("Non-standard token")) {
            return "NaN and Infinity are no numbers in JSON: give a whole number.";
        }
        return message.replaceFirst("(?s):? enable `.*", "") + ".";
    }
}
