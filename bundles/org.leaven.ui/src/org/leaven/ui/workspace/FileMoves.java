package org.leaven.ui.workspace;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Renames and moves of files and folders on disk.
 *
 * @param steps in their order; each has the old and the new place of all that one operation moved
 */
public record FileMoves(List<Map<Path, Path>> steps) {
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
