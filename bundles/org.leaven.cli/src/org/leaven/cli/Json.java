package org.leaven.cli;

import com.google.gson.stream.JsonWriter;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.leaven.data.Findings;
import org.leaven.engine.Metric;
import org.leaven.engine.Output;
import org.leaven.formula.units.Quantity;
import org.leaven.model.check.Problem;

/** Writes plain data as JSON, piece by piece, so that a long sweep need not fit in memory twice. */
final class Json {
    private Json() {}

    static void write(Object document, PrintWriter out) {
        try {
            BufferedWriter buffer = new BufferedWriter(out);
            JsonWriter json = new JsonWriter(buffer);
            json.setIndent("  ");
            write(document, json);
            buffer.write('\n');
            buffer.flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A number that is not finite, and an empty optional, become null. */
    private static void write(@Nullable Object value, JsonWriter json) throws IOException {
        switch (value) {
            case null -> json.nullValue();
            case Optional<?> optional -> write(optional.isPresent() ? optional.get() : null, json);
            case Double number when !Double.isFinite(number) -> json.nullValue();
            case Number number -> json.value(number);
            case Boolean flag -> json.value(flag);
            case Quantity quantity ->
                write(
                        Findings.map(
                                "value",
                                quantity.value(),
                                "unit",
                                quantity.unit().symbol(),
                                "si",
                                quantity.si()),
                        json);
            case Metric metric -> write(metric.quantity(), json);
            case Output output ->
                write(
                        Findings.map(
                                "id",
                                output.id(),
                                "label",
                                output.label(),
                                "unit",
                                output.unit().symbol()),
                        json);
            case Problem problem ->
                write(
                        Findings.map(
                                "message",
                                problem.toString(),
                                "file",
                                problem.place().file(),
                                "line",
                                problem.place().line(),
                                "cause",
                                problem.cause(),
                                "remedy",
                                problem.remedy()),
                        json);
            case Collection<?> items -> {
                json.beginArray();
                for (Object item : items) {
                    write(item, json);
                }
                json.endArray();
            }
            case Map<?, ?> map -> {
                json.beginObject();
                for (Map.Entry<?, ?> member : map.entrySet()) {
                    write(member.getValue(), json.name(String.valueOf(member.getKey())));
                }
                json.endObject();
            }
            default -> json.value(value.toString());
        }
    }
}
