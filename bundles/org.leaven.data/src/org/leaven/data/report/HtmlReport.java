package org.leaven.data.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.leaven.data.Findings;
import org.leaven.data.Table;
import org.leaven.data.plot.Figure;
import org.leaven.data.render.SvgFigure;
import org.leaven.engine.Engine;
import org.leaven.engine.Outline;
import org.leaven.engine.Result;
import org.leaven.model.io.Xml;
import org.leaven.model.snapshot.Origin;
import org.leaven.model.snapshot.Setting;
import org.leaven.model.snapshot.Snapshot;

/** One self-contained HTML page: no script, no link, and all text escaped. */
public final class HtmlReport {
    private static final int MOST_ROWS = 1000;
    private static final String STYLE = """
            body { font: 15px/1.5 system-ui, sans-serif; color: #222; background: #fff; max-width: 70rem; margin: 2rem auto; padding: 0 1rem; }
            h1 { margin-bottom: 0; } h2 { margin-top: 2.5rem; border-bottom: 2px solid #0072b2; }
            .scroll { overflow-x: auto; } table { border-collapse: collapse; font-variant-numeric: tabular-nums; }
            th, td { text-align: left; padding: .2rem 1.2rem .2rem 0; border-bottom: 1px solid #e4e4e4; vertical-align: top; }
            .figures { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(30rem, 100%), 1fr)); gap: 1rem; }
            svg { width: 100%; height: auto; break-inside: avoid; } .muted { color: #666; }
            .note { border-left: 4px solid #e69f00; background: #fdf6e6; padding: .4rem .8rem; }
            """;

    private final String title;
    private final StringBuilder body = new StringBuilder();

    public HtmlReport(String title) {
        this.title = title;
    }

    /** Adds a design's run: its warnings, plots and metrics. */
    public HtmlReport results(Result result) {
        ResultFigures figures = new ResultFigures("", result);
        List<Figure> all = new ArrayList<>();
        result.series()
                .forEach(series ->
                        all.add(new ResultFigures(series.output().label(), result).overTime(List.of(series))));
        result.profiles()
                .forEach(profile -> all.add(new ResultFigures(profile.output().label(), result).overview(profile)));
        return findings(new Findings(
                "Results after " + figures.time(result.times().length - 1),
                result.warnings(),
                List.of(ResultTables.summary(result.metrics())),
                all,
                Map.of()));
    }

    public HtmlReport findings(Findings findings) {
        element("h2", findings.title());
        findings.notes().forEach(note -> element("p class=\"note\"", note));
        body.append("<div class=\"figures\">\n");
        findings.figures().forEach(figure -> body.append(SvgFigure.of(figure)));
        body.append("</div>\n");
        findings.tables().forEach(this::table);
        return this;
    }

    /** Adds what went in: each value that the run uses, with its origin, and the equations. */
    public HtmlReport inputs(Snapshot design, Outline outline) {
        element("h2", "Inputs of " + design.name());
        element("p", "Reactor: " + design.reactor() + ".");
        List<Setting> used = design.settings().all().stream()
                .filter(setting -> outline.used().contains(setting.key()))
                .toList();
        List<String> sources = used.stream()
                .map(setting -> setting.origin().source())
                .filter(source -> !source.isEmpty())
                .distinct()
                .toList();
        table(new Table(
                "Parameters",
                List.of("Part", "Id", "Parameter", "Value", "Origin"),
                used.stream()
                        .map(setting -> List.<Object>of(
                                setting.owner(),
                                setting.id(),
                                setting.declaration().label(),
                                Objects.toString(setting.text(), ""),
                                origin(setting, sources)))
                        .toList()));
        sources.forEach(source -> element("p class=\"muted\"", "[" + (sources.indexOf(source) + 1) + "] " + source));
        table(new Table(
                "Changes during the run",
                List.of("What", "How"),
                Stream.concat(
                                design.drives().stream()
                                        .map(drive -> List.<Object>of(drive.target(), design.inWords(drive))),
                                design.events().stream().map(event -> List.<Object>of(event.name(), event.inWords())))
                        .toList()));
        table(new Table(
                "Equations",
                List.of("Quantity", "Formula"),
                Stream.concat(
                                design.organisms().stream().flatMap(organism -> organism.equations().stream()),
                                outline.equations().stream())
                        .map(line -> List.<Object>copyOf(List.of(line.split(" = ", 2))))
                        .toList()));
        return this;
    }

    private static String origin(Setting setting, List<String> sources) {
        Origin origin = setting.origin();
        return setting.overridden()
                ? "set for this report"
                : origin
                        + (origin.kind().matches("published|derived|fitted") && sources.contains(origin.source())
                                ? " [" + (sources.indexOf(origin.source()) + 1) + "]"
                                : "");
    }

    private void table(Table table) {
        if (table.rows().isEmpty()) {
            return;
        }
        element("h3", table.title());
        body.append("<div class=\"scroll\"><table>\n");
        String cell = "th";
        for (List<String> row : table.head(MOST_ROWS).shown()) {
            body.append("<tr>");
            for (String text : row) {
                element(cell, text);
            }
            body.append("</tr>\n");
            cell = "td";
        }
        body.append("</table></div>\n");
        if (table.rows().size() > MOST_ROWS) {
            element(
                    "p class=\"muted\"",
                    "The first " + MOST_ROWS + " of " + table.rows().size() + " rows.");
        }
    }

    private void element(String tag, String text) {
        body.append('<')
                .append(tag)
                .append('>')
                .append(Xml.escape(text))
                .append("</")
                .append(tag.split(" ")[0])
                .append('>');
    }

    @Override
    public String toString() {
        return """
                <!DOCTYPE html>
                <html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
                <title>%1$s</title><style>%2$s</style></head>
                <body><h1>%1$s</h1><p class="muted">Made with Leaven %3$s</p>
                %4$s</body></html>
                """.formatted(Xml.escape(title), STYLE, Engine.version(), body);
    }
}
