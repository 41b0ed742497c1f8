package org.leaven.cli;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.jdt.annotation.Nullable;
import org.leaven.engine.Metric;
import org.leaven.formula.units.Quantity;
import org.leaven.model.check.Problem;

/** The JSON forms that commands share. */
final class Json {
    private Json() {}

    static String text(JsonElement document) {
        return new GsonBuilder()
                .setPrettyPrinting()
                .disableHtmlEscaping()
                .serializeNulls()
                .create()
                .toJson(document);
    }

    /** An object from alternating keys and values. */
    static JsonObject object(Object... members) {
        JsonObject object = new JsonObject();
        for (int i = 0; i < members.length; i += 2) {
            object.add((String) members[i], of(members[i + 1]));
        }
        return object;
    }

    static <T> JsonArray array(Collection<T> items, Function<T, Object> form) {
        JsonArray array = new JsonArray();
        items.forEach(item -> array.add(of(form.apply(item))));
        return array;
    }

    /** A number that is not finite, and an empty optional, become null. */
    private static JsonElement of(@Nullable Object value) {
        return switch (value) {
            case null -> JsonNull.INSTANCE;
            case JsonElement element -> element;
            case Optional<?> optional -> optional.isPresent() ? of(optional.get()) : JsonNull.INSTANCE;
            case Number number -> Double.isFinite(number.doubleValue()) ? new JsonPrimitive(number) : JsonNull.INSTANCE;
            case Boolean flag -> new JsonPrimitive(flag);
            case Quantity quantity ->
                object("value", quantity.value(), "unit", quantity.unit().symbol(), "si", quantity.si());
            case Metric metric -> of(metric.quantity());
            case Collection<?> items -> {
                JsonArray array = new JsonArray();
                items.forEach(item -> array.add(of(item)));
                yield array;
            }
            case Map<?, ?> map -> {
                JsonObject object = new JsonObject();
                map.forEach((key, item) -> object.add(String.valueOf(key), of(item)));
                yield object;
            }
            default -> new JsonPrimitive(value.toString());
        };
    }

    static JsonObject problem(Problem problem) {
        return object(
                "message", problem.toString(),
                "file", problem.place().file(),
                "line", problem.place().line(),
                "cause", problem.cause(),
                "remedy", problem.remedy());
    }
}
