package org.leaven.data.report;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.leaven.data.Table;
import org.leaven.data.flowsheet.Flowsheet;
import org.leaven.data.flowsheet.FlowsheetDrawing;
import org.leaven.data.flowsheet.Mark;
import org.leaven.data.flowsheet.PlantGraph;
import org.leaven.data.flowsheet.SvgFlowsheet;
import org.leaven.data.plot.Figure;
import org.leaven.data.plot.LinePlot;
import org.leaven.data.render.SvgFigure;
import org.leaven.data.render.SvgSketch;
import org.leaven.engine.Engine;
import org.leaven.engine.Outline;
import org.leaven.engine.sketch.Sketch;
import org.leaven.model.Design;
import org.leaven.model.io.Xml;
import org.leaven.model.snapshot.Origin;
import org.leaven.model.snapshot.Setting;
import org.leaven.model.snapshot.Snapshot;

/** One self-contained HTML page: no script, no link, and all text escaped. */
public final class HtmlReport {
    private static final int MOST_ROWS = 1000;
    private static final int MOST_NOTES = 6;
    private static final String STYLE = """
            body { font: 15px/1.5 system-ui, sans-serif; color: #222; background: #fff; max-width: 70rem; margin: 2rem auto; padding: 0 1rem; }
            h1 { margin-bottom: 0; } h2 { margin-top: 2.5rem; border-bottom: 2px solid #0072b2; }
            .scroll { overflow-x: auto; } table { border-collapse: collapse; font-variant-numeric: tabular-nums; }
            th, td { text-align: left; padding: .2rem 1.2rem .2rem 0; border-bottom: 1px solid #e4e4e4; vertical-align: top; }
            .figures { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(30rem, 100%), 1fr)); gap: 1rem; }
            svg { width: 100%; height: auto; break-inside: avoid; } .main svg { display: block; max-width: 50rem; margin: 1rem 0; }
 .drawings { display: flex; flex-wrap: wrap; gap: 1rem; }
 figure { margin: 1.5rem 0 0; width: 30rem; max-width: 100%; }
 figure.plant { width: 100%; }
            .doubt { font-weight: 600; }
 .muted { color: #666; }
            .note { border-left: 4px solid #e69f00; background: #fdf6e6; padding: .4rem .8rem; }
            """;

    private final String title;
    private final StringBuilder body = new StringBuilder();

    public HtmlReport(String title) {
        this.title = title;
    }

    /**
     * Opens the report with what a reader needs first.
     *
     * @param notes conclusions and warnings
     */
    public HtmlReport summary(List<String> paragraphs, List<String> notes, Table keyFigures) {
        element("h2", "Summary");
        paragraphs.stream().filter(text -> !text.isBlank()).forEach(text -> element("p", text));
        List<String> ordered = Doubts.first(notes);
        Consumer<String> note =
                text -> element(Doubts.isDoubt(text) ? "p class=\"note doubt\"" : "p class=\"note\"", text);
        int shown = Math.max(
                MOST_NOTES, (int) notes.stream().filter(Doubts::isDoubt).count());
        ordered.stream().limit(shown).forEach(note);
        if (ordered.size() > shown) {
            body.append("<details>");
            element("summary", ordered.size() - shown + " more notes");
            ordered.stream().skip(shown).forEach(note);
            body.append("</details>\n");
        }
        table(keyFigures);
        return this;
    }

    /** Adds the drawings of the reactors of some designs, by their captions. A reactor without one is passed over. */
    public HtmlReport drawings(Engine engine, Map<String, Snapshot> designs) {
        body.append("<div class=\"drawings\">\n");
        designs.forEach((caption, design) -> {
            if (design.isPlant()) {
                flowsheet(caption, PlantGraph.of(design, engine.catalog()), stream -> List.of());
                return;
            }

            List<Sketch.Shape> shapes = engine.catalog()
                    .reactor(design.reactor(), design.reactorPlace())
                    .sketch(design.settings());
            if (!shapes.isEmpty()) {
                body.append("<figure>").append(SvgSketch.of(caption, shapes));
                element("figcaption class=\"muted\"", caption);
                body.append("</figure>\n");
            }
        });
        body.append("</div>\n");
        return this;
    }

    /** Adds the drawing of one design. A plant is laid out as its file says. */
    public HtmlReport drawing(Engine engine, EObject root, Snapshot design, String caption) {
        return design.isPlant() && root instanceof Design plant
                ? flowsheet(caption, PlantGraph.of(plant), stream -> List.of())
                : drawings(engine, Map.of(caption, design));
    }

    /** @param values what each stream is labelled with */
    HtmlReport flowsheet(String caption, PlantGraph plant, Function<PlantGraph.Edge, List<String>> values) {
        body.append("<figure class=\"plant\">")
                .append(SvgFlowsheet.of(
                        caption,
                        new FlowsheetDrawing(Flowsheet.of(plant), values, Mark.FONT_SIZE, path -> Mark.Ink.PLAIN)));
        element("figcaption class=\"muted\"", caption);
        body.append("</figure>\n");
        return this;
    }

    /** Adds the few plots that matter, each at its full size, with notes on them. */
    public HtmlReport mainFigures(List<? extends Figure> figures, List<String> notes) {
        body.append("<div class=\"main\">\n");
        figures.forEach(figure -> body.append(SvgFigure.of(figure)));
        body.append("</div>\n");
        notes.forEach(note -> element("p class=\"muted\"", note));
        return this;
    }

    /** Adds the other plots, but for those of a constant, and tables. */
    public HtmlReport details(List<Figure> figures, List<Table> tables) {
        element("h2", "Details");
        Map<Boolean, List<Figure>> constant =
                figures.stream().collect(Collectors.partitioningBy(HtmlReport::isConstant));
        body.append("<div class=\"figures\">\n");
        constant.getOrDefault(false, List.of()).forEach(figure -> body.append(SvgFigure.of(figure)));
        body.append("</div>\n");
        String names = constant.getOrDefault(true, List.of()).stream()
                .map(Figure::title)
                .collect(Collectors.joining(", "));
        if (!names.isEmpty()) {
            element("p class=\"muted\"", "Constant, and so not plotted: " + names + ".");
        }
        tables.forEach(this::table);
        return this;
    }

    public static boolean isConstant(Figure figure) {
        return figure instanceof LinePlot plot && plot.isConstant();
    }

    /** Adds what went in: each value that the run uses, with its origin, and the equations. */
    public HtmlReport inputs(Snapshot design, Outline outline) {
        element("h2", "Inputs of " + design.name());
        element(
                "p",
                design.isPlant()
                        ? design.plant().units().stream()
                                .map(unit -> unit.name() + " (" + unit.asRead().reactor() + ")")
                                .collect(Collectors.joining(", ", "Units: ", "."))
                        : "Reactor: " + design.reactor() + ".");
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
                "Start, outputs and statistics",
                List.of("What", "How"),
                design.formulasInWords().entrySet().stream()
                        .map(entry -> List.<Object>of(entry.getKey(), entry.getValue()))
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
