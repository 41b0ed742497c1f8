package org.leaven.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import org.leaven.cli.LeavenCommand;

/** What one call of the command line gave. */
public record Outcome(int status, String out, String err) {
    public static Outcome leaven(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        String[] words = Arrays.stream(arguments).map(Object::toString).toArray(String[]::new);
        int status = LeavenCommand.execute(Designs.ENGINE, new PrintWriter(out), new PrintWriter(err), words);
        return new Outcome(status, out.toString(), err.toString());
    }

    /** The one document that a successful call printed. */
    public JsonObject json() {
        assertEquals(0, status, err);
        return JsonParser.parseString(out).getAsJsonObject();
    }

    /** The member at a path of keys and indices in the document. */
    public JsonElement at(Object... path) {
        JsonElement element = json();
        for (Object step : path) {
            element = step instanceof Integer index
                    ? element.getAsJsonArray().get(index)
                    : element.getAsJsonObject().get(step.toString());
            assertNotNull(element, step::toString);
        }
        return element;
    }

    /** A number, or the shown value of a quantity, in the document. */
    public double number(Object... path) {
        return (at(path) instanceof JsonObject quantity ? quantity.get("value") : at(path)).getAsDouble();
    }

    /** One metric's shown value at each point of a sweep. */
    public double[] swept(String metric) {
        return at("points").getAsJsonArray().asList().stream()
                .mapToDouble(point -> point.getAsJsonObject()
                        .getAsJsonObject("metrics")
                        .getAsJsonObject(metric)
                        .get("value")
                        .getAsDouble())
                .toArray();
    }

    /** Asserts that the call was refused as wrong input, with a message that has these parts. */
    public void assertRefused(String... parts) {
        assertEquals(2, status, err);
        Designs.assertContains(err, parts);
        assertFalse(err.contains("Exception"), err);
    }
}
