package org.leaven.data.read;

import java.nio.file.Path;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.leaven.data.layout.Block;
import org.leaven.data.layout.Grid;
import org.leaven.data.layout.TableFinder;
import org.leaven.formula.InputException;
import org.leaven.formula.units.Quantity;
import org.leaven.model.Data;
import org.leaven.model.Mapping;
import org.leaven.model.check.Place;
import org.leaven.model.check.ProblemException;

/** A text file or one sheet of a workbook, with the tables that were found in it. */
public final class LabSheet {
    private static final int MOST_NAMED = 8;

    private final Place place;
    private final SheetDraft read;
    private final Grid grid;
    private final List<Block> tables;

    /** What a row is to a table. */
    public enum Part {
        HEADING,
        DATA,
        /** It belongs to another table. */
        OTHER,
        SKIPPED
    }

    /** @param number as a user would count it */
    public record Row(int number, List<String> cells, Part part) {}

    LabSheet(String file, SheetDraft read, Data options) {
        place = Place.of(file);
        this.read = read;
        grid = read.grid;
        List<Block> found = TableFinder.find(grid, count(options.getHeader(), -1));
        int most =
                found.stream().mapToInt(block -> block.dataRows().length).max().orElse(0);
        // What has no headings is a preamble or a footer, unless it is the bulk of the file.
        List<Block> likely = found.stream()
                .filter(block ->
                        block.dataRows().length > 1 && (!block.headings().isEmpty() || block.dataRows().length == most)
                                || block.isTimed() && !block.headings().isEmpty())
                .toList();
        tables = likely.isEmpty() ? found : likely;
    }

    private static int count(@Nullable String option, int otherwise) {
        return option == null ? otherwise : (int) Quantity.parse(option).si();
    }

    /**
     * Reads a file of any format that an installed reader recognises.
     *
     * @throws ProblemException if it cannot be read
     */
    public static LabSheet read(Path file, Data options) {
        return read(file, options, names -> {});
    }

    /** As {@link #read(Path, Data)}. It tells the names of a workbook's sheets first, even if none can be chosen. */
    public static LabSheet read(Path file, Data options, Consumer<List<String>> sheets) {
        return Readers.read(file, options, sheets);
    }

    /** A phrase for each table, in the order of their numbers. */
    public List<String> tables() {
        return tables.stream().map(block -> block.inWords(grid)).toList();
    }

    /**
     * The table with the given number, or else the only one that the options and the file leave likely.
     *
     * @throws ProblemException if there is none or there are several, or if an option does not fit it
     */
    public LabTable table(Data options) {
        Readers.check(place, options);
        try {
            Block block = choose(options);
            TableColumns columns = new TableColumns(block, options, read.delimiter);
            List<String> notes = new ArrayList<>(read.notes);
            notes.addAll(leftOut(block));
            notes.addAll(columns.notes);
            return new LabTable(place.file(), options, columns.all, columns.size, notes);
        } catch (InputException e) {
            throw new ProblemException(place, e.reason(), e.remedy());
        }
    }

    private Block choose(Data options) {
        int wanted = count(options.getTable(), options.getHeader() == null ? 0 : 1);
        if (tables.isEmpty()) {
            throw new InputException(
                    "No row of numbers was found.",
                    "Check that the file is a table; --delimiter and --header say how it is laid out.");
        } else if (wanted > tables.size()) {
            throw new InputException(
                    "There is no table " + wanted + ". The file has " + listed(tables) + ".", "Choose one of these.");
        } else if (wanted > 0) {
            return tables.get(wanted - 1);
        }
        List<Block> likely = narrowed(
                tables,
                block -> namedColumns(options)
                        .allMatch(name -> block.headings().stream().anyMatch(heading -> heading.isCalled(name))));
        likely = narrowed(likely, Block::isTimed);
        if (likely.size() > 1) {
            throw new InputException(
                    "The file has " + likely.size() + " tables that could be meant: " + listed(likely) + ".",
                    "Choose one with --table and its number.");
        }
        return likely.getFirst();
    }

    private static Stream<String> namedColumns(Data options) {
        return Stream.concat(options.getMappings().stream().map(Mapping::getColumn), Stream.of(options.getTime()))
                .filter(name -> name != null && !name.startsWith("#"));
    }

    private static List<Block> narrowed(List<Block> blocks, Predicate<Block> test) {
        return blocks.stream().anyMatch(test) ? blocks.stream().filter(test).toList() : blocks;
    }

    private String listed(List<Block> blocks) {
        return blocks.stream()
                .limit(2 * MOST_NAMED)
                .map(block -> "table " + (tables.indexOf(block) + 1) + ", " + block.inWords(grid))
                .collect(Collectors.joining("; ", "", blocks.size() > 2 * MOST_NAMED ? "; and more" : ""));
    }

    private List<String> leftOut(Block block) {
        List<String> notes = new ArrayList<>();
        if (tables.size() > 1) {
            notes.add("This is " + listed(List.of(block)) + ". Not read: "
                    + listed(tables.stream().filter(other -> other != block).toList()) + ". --table chooses.");
        }
        if (block.grid() != grid) {
            notes.add("Time runs along a row, so the table was transposed.");
        }
        Part[] parts = parts(Optional.of(block));
        int[] skipped = IntStream.range(0, parts.length)
                .filter(row -> parts[row] == Part.SKIPPED)
                .map(grid::number)
                .toArray();
        if (skipped.length > 0) {
            notes.add("Skipped " + skipped.length + " row(s) without data: " + named(skipped));
        }
        int[] hidden = read.hidden.stream()
                .filter(number -> grid.rowFrom(number) < parts.length
                        && grid.number(grid.rowFrom(number)) == number
                        && parts[grid.rowFrom(number)] == Part.DATA)
                .toArray();
        if (hidden.length > 0) {
            notes.add(hidden.length + " hidden row(s) are read like the others: " + named(hidden)
                    + " Delete those that are not to count.");
        }
        return notes;
    }

    private static String named(int[] numbers) {
        return Arrays.stream(numbers)
                        .limit(MOST_NAMED)
                        .mapToObj(String::valueOf)
                        .collect(Collectors.joining(", "))
                + (numbers.length > MOST_NAMED ? " and more." : ".");
    }

    private Part[] parts(Optional<Block> chosen) {
        Part[] parts = new Part[grid.size()];
        Arrays.fill(parts, Part.SKIPPED);
        tables.forEach(block -> Arrays.fill(parts, block.first(), block.last() + 1, Part.OTHER));
        chosen.ifPresent(block -> {
            Arrays.fill(parts, block.first(), block.last() + 1, block.grid() == grid ? Part.SKIPPED : Part.DATA);
            if (block.grid() == grid) {
                block.headingRows().forEach(row -> parts[row] = Part.HEADING);
                Arrays.stream(block.dataRows()).forEach(row -> parts[row] = Part.DATA);
            }
        });
        return parts;
    }

    /** Its rows that are not empty, each with its part in the table that the options choose, if they choose one. */
    public List<Row> rows(Data options) {
        Optional<Block> chosen;
        try {
            chosen = Optional.of(choose(options));
        } catch (InputException e) {
            chosen = Optional.empty();
        }
        Part[] parts = parts(chosen);
        chosen.filter(block -> block.grid() == grid)
                .ifPresent(block -> SummaryRows.of(block, options).keySet().forEach(row -> parts[row] = Part.SKIPPED));
        return new AbstractList<>() {
            @Override
            public Row get(int index) {
                return new Row(grid.number(index), grid.cells(index), parts[index]);
            }

            @Override
            public int size() {
                return parts.length;
            }
        };
    }
}
