package org.leaven.tests.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.leaven.tests.Designs.assertNear;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.leaven.tests.Designs;
import org.leaven.tests.Outcome;

/** The small designs of tests/cases. Each case says where its right answer comes from. */
class SmallCasesTest {
    private static final Path FOLDER = Designs.PROJECT.resolve("tests/cases");

    static List<Arguments> cases() throws IOException {
        List<Arguments> all = new ArrayList<>();
        for (Path folder : List.of(FOLDER.resolve("trust"), FOLDER.resolve("process"))) {
            for (JsonElement one : JsonParser.parseString(Files.readString(folder.resolve("cases.json")))
                    .getAsJsonArray()) {
                all.add(Arguments.of(Named.of(one.getAsJsonObject().get("call").toString(), one), folder));
            }
        }
        return all;
    }

    @ParameterizedTest
    @MethodSource("cases")
    void givesTheRightAnswerAtDefaultSettings(JsonObject given, Path folder) {
        Stream<Object> words = given.getAsJsonArray("call").asList().stream()
                .map(JsonElement::getAsString)
                .map(word -> word.matches(".*\\.(leaven|csv)") ? folder.resolve(word) : word);
        Outcome outcome =
                Outcome.leaven(Stream.concat(words, Stream.of("--json")).toArray());
        String said = outcome.at("warnings").toString();
        for (String kind : List.of("says", "never")) {
            if (given.has(kind)) {
                assertEquals(
                        kind.equals("says"),
                        Pattern.compile(given.get(kind).getAsString())
                                .matcher(said)
                                .find(),
                        said);
            }
        }
        double within = given.has("within") ? given.get("within").getAsDouble() : 1e-4;
        (given.has("expect") ? given.getAsJsonObject("expect") : new JsonObject())
                .asMap()
                .forEach((path, expected) -> {
                    JsonElement found = outcome.at((Object[]) path.split("/"));
                    if (expected.getAsJsonPrimitive().isString()) {
                        assertEquals(expected, found);
                    } else {
                        assertNear(expected.getAsDouble(), found.getAsDouble(), within);
                    }
                });
    }
}
