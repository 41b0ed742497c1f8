package org.leaven.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.leaven.assay.Assay;
import org.leaven.data.Findings;
import org.leaven.data.report.PlantParts;
import org.leaven.engine.Contribution;
import org.leaven.engine.Engine;
import org.leaven.engine.Metric;
import org.leaven.engine.Outline;
import org.leaven.engine.Output;
import org.leaven.engine.ReactorExtension;
import org.leaven.formula.units.Quantity;
import org.leaven.model.check.Declaration;
import org.leaven.model.check.Measure;
import org.leaven.model.io.Elements;
import org.leaven.model.io.ModelFile;
import org.leaven.model.snapshot.ConnectionSpec;
import org.leaven.model.snapshot.Origin;
import org.leaven.model.snapshot.PlantSpec;
import org.leaven.model.snapshot.Setting;
import org.leaven.model.snapshot.Snapshot;
import org.leaven.model.snapshot.UnitSpec;
import org.leaven.study.StudyContext;
import org.leaven.study.execution.Studies;

/**
 * What {@code describe} says about something, as text or as JSON.
 *
 * @param plant the design, if it is one
 */
record Description(
        String name,
        String about,
        List<Entry> parameters,
        List<String> equations,
        Optional<Outline> outline,
        Optional<Snapshot> plant) {
    /** A parameter. In a reactor by itself, its value is the default. */
    record Entry(
            String id,
            String owner,
            Declaration declaration,
            Optional<String> text,
            Optional<Quantity> value,
            Origin origin) {
        String allowed() {
            Measure measure = declaration.measure();
            return measure == null
                    ? String.join(" | ", declaration.choices())
                    : measure.range().inWords(measure.unit());
        }

        String unit() {
            Measure measure = declaration.measure();
            return measure == null ? "" : measure.unit().symbol();
        }
    }

    static Description ofText(String name, String about) {
        return new Description(name, about, List.of(), List.of(), Optional.empty(), Optional.empty());
    }

    static Description ofContribution(Contribution.Point point, Contribution one) {
        return ofText(
                one.label(),
                switch (point) {
                    case STUDIES ->
                        Declaration.detail(one.studyType(), "help") + " 'leaven " + one.id()
                                + " --help' shows its options.";
                    case ASSAYS -> one.create(Assay.class).help() + " 'leaven assay' lists its columns and inputs.";
                    case COMMANDS -> "A command; 'leaven " + one.id() + " --help' explains it.";
                    case IMPORTERS, EXPORTERS ->
                        "A format of 'leaven import' or 'leaven export', for ." + one.declared("extension") + " files.";
                });
    }

    static Description ofFile(Engine engine, ModelFile file, Snapshot part) {
        Optional<Outline> outline = part.reactor().isEmpty() ? Optional.empty() : Optional.of(engine.outline(part));
        List<Entry> entries = part.settings().all().stream()
                .filter(setting -> outline.map(known -> known.used().contains(setting.key())
                                || setting.isSet() && setting.origin() != Origin.DEFAULT)
                        .orElse(setting.isSet()))
                .map(setting -> new Entry(
                        part.settings().shortestId(setting),
                        setting.owner(),
                        setting.declaration(),
                        Optional.ofNullable(setting.text())
                                .map(text -> text + (part.driveOf(setting.key()).isPresent() ? ", varies" : "")),
                        Optional.ofNullable(setting.quantity()),
                        setting.origin()))
                .toList();
        List<String> equations = new ArrayList<>();
        part.organisms().forEach(organism -> equations.addAll(organism.equations()));
        outline.ifPresent(known -> equations.addAll(known.equations()));
        EObject root = file.root();
        Object about = root.eGet(root.eClass().getEStructuralFeature("description"));
        String studies = Studies.saved(file).stream()
                .map(study -> "\"" + StudyContext.titleOf(study) + "\" (" + Elements.name(study.eClass()) + ")")
                .collect(Collectors.joining(", "));
        return new Description(
                part.name(),
                Objects.toString(about, "") + (studies.isEmpty() ? "" : " Saved studies: " + studies + "."),
                entries,
                equations,
                outline,
                Optional.of(part).filter(Snapshot::isPlant));
    }

    /** A reactor's results depend on its organisms, so they are shown for its template. */
    static Description ofReactor(Engine engine, ReactorExtension reactor) {
        List<Entry> entries = new ArrayList<>();
        for (EAttribute attribute : Elements.attributes(reactor.type())) {
            Declaration declaration = Declaration.of(attribute);
            if (Declaration.isSetting(attribute)) {
                Optional<String> fallback = Optional.ofNullable(declaration.fallback());
                Origin origin = fallback.isPresent() ? Origin.DEFAULT : Origin.UNSTATED;
                entries.add(new Entry(
                        declaration.id(), "reactor", declaration, fallback, fallback.map(declaration::read), origin));
            }
        }
        Optional<Outline> outline = engine.catalog()
                .findEntry(reactor.template())
                .map(template -> engine.outline(Snapshot.of(template.read(engine.catalog()))));
        String about = Declaration.detail(reactor.type(), "help")
                + (outline.isPresent()
                        ? " Equations and results are those of the example " + reactor.template() + "."
                        : "");
        return new Description(
                reactor.label(),
                about,
                entries,
                outline.map(Outline::equations).orElse(List.of()),
                outline,
                Optional.empty());
    }

    void text(TextPage page) {
        page.line(name).paragraph(about);
        page.section(
                "Streams (the name is the id of the flow)",
                plant.stream()
                        .flatMap(design -> design.plant().streams().stream()
                                .map(stream -> List.of(
                                        stream.name(), source(stream), "to " + stream.to(), flow(design, stream))))
                        .toList());
        Map<String, List<Entry>> groups = parameters.stream()
                .collect(Collectors.groupingBy(this::group, LinkedHashMap::new, Collectors.toList()));
        groups.forEach((owner, entries) -> {
            page.section(
                    "Parameters of the " + owner,
                    entries.stream()
                            .map(entry -> List.of(
                                    entry.id,
                                    entry.text.orElse(entry.unit().isEmpty() ? "-" : "- " + entry.unit()),
                                    entry.declaration.label(),
                                    entry.origin.kind().isEmpty() || entry.origin == Origin.DEFAULT
                                            ? entry.allowed()
                                            : entry.origin.toString()))
                            .toList());
            entries.stream()
                    .map(entry -> entry.origin.source())
                    .filter(source -> !source.isEmpty())
                    .findFirst()
                    .ifPresent(source -> page.line("  Source: " + source));
        });
        plant.ifPresent(design -> page.heading(howToOverride(design)));
        page.section("Equations", equations.stream().map(List::of).toList());
        outline.ifPresent(known -> {
            page.section("Series (each gives the metrics final.ID, min.ID and max.ID)", rows(known.series().stream()));
            page.section(
                    "Optional series (a run has those that are named anywhere, or with --show)",
                    rows(known.optional().stream()));
            page.section("Metrics", rows(known.metrics().stream().filter(metric -> !Metric.isOfSeries(metric.id()))));
            page.section("Fields", rows(known.profiles().stream()));
        });
    }

    private String group(Entry entry) {
        return plant.filter(design -> entry.owner.equals(PlantSpec.OWNER))
                .map(design -> PlantParts.of(design, entry.declaration.id())
                        .map(PlantParts::inWords)
                        .orElse("streams"))
                .orElse(entry.owner);
    }

    private static String source(ConnectionSpec stream) {
        return stream.from() + (stream.outlet().isEmpty() ? "" : "." + stream.outlet());
    }

    private static String flow(Snapshot design, ConnectionSpec stream) {
        if (design.driveOf(stream.flowKey()).isPresent()) {
            return "varies";
        }
        return design.settings()
                .withKey(stream.flowKey())
                .map(Setting::text)
                .or(() -> design.settings().withKey(stream.shareKey()).map(share -> "a share of " + share.text()))
                .orElse("follows from the other flows");
    }

    private static String howToOverride(Snapshot design) {
        UnitSpec unit = design.plant().units().getFirst();
        String id = design.organisms().stream()
                .flatMap(organism -> design.settings().all().stream()
                        .filter(one -> one.owner().equals(organism.name())
                                && one.isSet()
                                && unit.keys().containsKey(one.key())))
                .map(design.settings()::shortestId)
                .findFirst()
                .orElse("temperature");
        return "A number without the name of a part in its id holds in all units. To give one unit its own, use --set \""
                + unit.name() + "." + id + "=VALUE\", or put <override parameter=\"" + id
                + "\" value=\"VALUE\"/> into the unit.";
    }

    private static List<List<String>> rows(Stream<Output> outputs) {
        return outputs.map(output -> List.of(output.id(), output.unit().symbol(), output.label()))
                .toList();
    }

    Map<String, Object> json() {
        Map<String, Object> document = Findings.map(
                "name",
                name,
                "description",
                about,
                "parameters",
                parameters.stream()
                        .map(entry -> Findings.map(
                                "id", entry.id,
                                "owner", entry.owner,
                                "label", entry.declaration.label(),
                                "help", entry.declaration.help(),
                                "text", entry.text,
                                "value", entry.value,
                                "unit", entry.unit(),
                                "allowed", entry.allowed(),
                                "origin", entry.origin.kind(),
                                "note", entry.origin.note(),
                                "source", entry.origin.source()))
                        .toList(),
                "equations",
                equations,
                "series",
                outline.map(Outline::series).orElse(List.of()),
                "optionalSeries",
                outline.map(Outline::optional).orElse(List.of()),
                "metrics",
                outline.map(Outline::metrics).orElse(List.of()),
                "fields",
                outline.map(Outline::profiles).orElse(List.of()));
        plant.map(Snapshot::plant).ifPresent(parts -> {
            document.put(
                    "units",
                    parts.units().stream()
                            .map(unit -> Findings.map(
                                    "name",
                                    unit.name(),
                                    "reactor",
                                    unit.asRead().reactor()))
                            .toList());
            document.put(
                    "streams",
                    parts.streams().stream()
                            .map(stream -> Findings.map("id", stream.name(), "from", source(stream), "to", stream.to()))
                            .toList());
        });
        return document;
    }
}
