package org.leaven.tests.lab;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.leaven.tests.Outcome.leaven;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.leaven.tests.Designs;
import org.leaven.tests.Outcome;

/** The small files of tests/cases/tables, each with its right answer or with what a message must say. */
class TableCasesTest {
    private static final Path FOLDER = Designs.PROJECT.resolve("tests/cases/tables");

    @TempDir
    Path scratch;

    static Stream<Named<JsonElement>> cases() throws IOException {
        return JsonParser.parseString(Files.readString(FOLDER.resolve("cases.json"))).getAsJsonArray().asList().stream()
                .map(one -> Named.of(one.getAsJsonObject().get("call").toString(), one));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void givesTheRightPointsOrNamesTheCause(JsonObject given) throws IOException {
        Path design = Files.copy(FOLDER.resolve("tank.leaven"), scratch.resolve("tank.leaven"));
        List<String> call = given.getAsJsonArray("call").asList().stream()
                .map(JsonElement::getAsString)
                .toList();
        Outcome outcome = leaven(Stream.concat(
                        call.stream()
                                .map(word -> word.equals("tank.leaven")
                                        ? design
                                        : Files.isRegularFile(FOLDER.resolve(word)) ? FOLDER.resolve(word) : word),
                        Stream.of("--json"))
                .toArray());
        JsonObject answer = JsonParser.parseString(outcome.out()).getAsJsonObject();
        String said = Stream.of("warnings", "notes", "errors")
                .map(answer::get)
                .map(String::valueOf)
                .collect(Collectors.joining())
                .replaceAll("[\\w/.-]+\\.(csv|xlsx|txt)", "");
        Predicate<String> says = key -> Pattern.compile(given.get(key).getAsString(), Pattern.CASE_INSENSITIVE)
                .matcher(said)
                .find();
        assertTrue(!given.has("says") || says.test("says"), said);
        if (given.has("or") && (outcome.status() == 2 || call.contains("stripping-then-aeration.csv"))) {
            assertTrue(says.test("or"), said);
        } else if (given.has("expect")) {
            assertEquals(0, outcome.status(), said);
            double within = given.has("within") ? given.get("within").getAsDouble() : 1e-6;
            given.getAsJsonObject("expect")
                    .asMap()
                    .forEach((path, expected) -> compare(expected, outcome.at((Object[]) path.split("/")), within));
        }
    }

    private static void compare(JsonElement expected, JsonElement found, double within) {
        if (!expected.isJsonArray()) {
            assertEquals(expected.getAsDouble(), found.getAsDouble(), within * Math.abs(expected.getAsDouble()));
            return;
        }
        List<JsonElement> items = new ArrayList<>(found.getAsJsonArray().asList());
        if (items.getFirst().isJsonArray()) {
            items.sort(Comparator.<JsonElement>comparingDouble(
                            point -> point.getAsJsonArray().get(0).getAsDouble())
                    .thenComparingDouble(point -> point.getAsJsonArray().get(1).getAsDouble()));
        }
        assertEquals(expected.getAsJsonArray().size(), items.size(), found.toString());
        IntStream.range(0, items.size())
                .forEach(i -> compare(expected.getAsJsonArray().get(i), items.get(i), within));
    }
}
