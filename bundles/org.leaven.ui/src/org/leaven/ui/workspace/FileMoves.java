package org.leaven.ui.workspace;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;

/**
 * Renames and moves of files and folders on disk.
 *
 * @param steps in their order; each has the old and the new place of all that one operation moved
 * @param readers for each file that a move has replaced, the designs and comparisons that named it before
 */
public record FileMoves(List<Map<Path, Path>> steps, Map<Path, Set<Path>> readers) {
    /** As {@link #after}, for the paths in one file. When a move is undone, the readers of what it replaced stay with that. */
    public UnaryOperator<Path> seenFrom(Path holder) {
        return path -> readers.getOrDefault(path, Set.of()).contains(holder) && Files.exists(path) ? path : after(path);
    }

    boolean isEmpty() {
        return steps.stream().allMatch(Map::isEmpty);
    }

    /** Where a file is now. */
    public Path after(Path before) {
        Path path = before;
        for (Map<Path, Path> step : steps) {
            path = move(path, step);
        }
        return path;
    }

    /** Where a file was. */
    public Path before(Path after) {
        Path path = after;
        for (Map<Path, Path> step : steps.reversed()) {
            Map<Path, Path> back = new HashMap<>();
            step.forEach((from, to) -> back.put(to, from));
            path = move(path, back);
        }
        return path;
    }

    private static Path move(Path path, Map<Path, Path> step) {
        for (Path moved = path; moved != null; moved = moved.getParent()) {
            if (step.get(moved) instanceof Path target) {
                return target.resolve(moved.relativize(path));
            }
        }
        return path;
    }
}
