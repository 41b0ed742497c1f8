package org.leaven.data.report;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.leaven.data.Findings;
import org.leaven.data.plot.Figure;
import org.leaven.data.render.SvgFigure;
import org.leaven.engine.Profile;
import org.leaven.engine.Result;
import org.leaven.model.io.UserFiles;

/** A folder that tables and figures are written into. Files of the same name are replaced. */
public final class OutputFolder {
    private static final int LONGEST_NAME = 80;

    private final Path folder;
    private final Set<String> written = new HashSet<>();

    public OutputFolder(Path folder) {
        this.folder = folder;
    }

    /** Writes every series, profile and metric of a run, as tables and as figures. */
    public void add(String design, Result result) {
        ResultFigures figures = new ResultFigures(design, result);
        add("series", ResultTables.series(result));
        add("metrics", ResultTables.metrics(design, result));
        if (!result.series().isEmpty()) {
            add("series", figures.overTime(figures.leading()));
        }
        result.series().forEach(series -> add("series-" + series.output().id(), figures.overTime(List.of(series))));
        for (Profile profile : result.profiles()) {
            add("field-" + profile.output().id(), ResultTables.profile(result, profile));
            add("field-" + profile.output().id(), figures.overview(profile));
        }
    }

    /** Writes each table and figure under its title. */
    public void add(Findings findings) {
        findings.tables().forEach(table -> add(table.title().toLowerCase(Locale.ROOT), Csv.of(table)));
        findings.figures().forEach(figure -> add(figure.title().toLowerCase(Locale.ROOT), figure));
    }

    public void add(String name, Csv table) {
        write(name, ".csv", table.toString());
    }

    public void add(String name, Figure figure) {
        write(name, ".svg", SvgFigure.of(figure));
    }

    /** Names that differ only in case get a number, since many file systems would take them for one. */
    private void write(String name, String extension, String content) {
        String safe = name.substring(0, Math.min(name.length(), LONGEST_NAME)).replaceAll("[^\\p{L}\\d._-]+", "-");
        String file = safe + extension;
        for (int copy = 2; !written.add(file.toLowerCase(Locale.ROOT)); copy++) {
            file = safe + "-" + copy + extension;
        }
        UserFiles.write(folder.resolve(file), content);
    }

    /** How many files have been written. */
    public int count() {
        return written.size();
    }
}
