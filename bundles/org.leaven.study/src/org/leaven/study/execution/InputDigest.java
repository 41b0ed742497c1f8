package org.leaven.study.execution;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;
import org.eclipse.core.runtime.Platform;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.leaven.engine.Catalog;
import org.leaven.engine.Composition;
import org.leaven.engine.Extension;
import org.leaven.engine.RunException;
import org.leaven.formula.InputException;
import org.leaven.model.ContributedStudy;
import org.leaven.model.Data;
import org.leaven.model.Design;
import org.leaven.model.Experiment;
import org.leaven.model.Fit;
import org.leaven.model.LeavenPackage;
import org.leaven.model.Node;
import org.leaven.model.Organism;
import org.leaven.model.Part;
import org.leaven.model.PlantStream;
import org.leaven.model.PlantUnit;
import org.leaven.model.Provenance;
import org.leaven.model.Reactor;
import org.leaven.model.Solver;
import org.leaven.model.Support;
import org.leaven.model.Variation;
import org.leaven.model.check.Place;
import org.leaven.model.check.ProblemException;
import org.leaven.model.io.ModelFile;
import org.leaven.model.io.TableCopies;
import org.leaven.study.fit.Experiments;
import org.leaven.study.variation.VariedParameter;
import org.osgi.framework.Bundle;

/**
 * Digests of what a result depends on, to tell whether it still holds. They leave out titles, descriptions, origins, plots,
 * sliders, positions in the flowsheet and other studies. A data file counts by its content, so it may move.
 */
public final class InputDigest {
    private static final Set<String> REMARKS = Set.of("description", "note", "origin", "source", "x", "y");

    private final Catalog catalog;

    /** The digest of each file that has been read, with the date and size that it had. */
    private final Map<File, List<String>> files = new HashMap<>();

    public InputDigest(Catalog catalog) {
        this.catalog = catalog;
    }

    /** Of a plain run, with the measurements beside its series. */
    public String ofRun(Design design, Path folder) {
        return digest(Stream.concat(model(design), design.getMeasurements().stream()), design, folder, "");
    }

    /** Of the tables of a design's influents alone. */
    public String ofTables(Design design, Path folder) {
        return TableCopies.tablesOf(design).stream()
                .map(data -> content(data.getFile().strip(), folder))
                .collect(Collectors.joining("\n"));
    }

    /**
     * Of a study, the run of an experiment, or the run for a table of a fit.
     *
     * @param folder that the design's paths start from
     */
    public String of(Design design, EObject subject, Path folder) {
        Stream<? extends EObject> measured = switch (subject) {
            case Fit fit -> {
                List<Experiment> taken = design.getExperiments().stream()
                        .filter(one -> Experiments.takes(fit, one))
                        .toList();
                yield taken.isEmpty() && fit.getData().isEmpty() ? design.getMeasurements().stream() : taken.stream();
            }
            case ContributedStudy any ->
                Stream.concat(design.getMeasurements().stream(), design.getExperiments().stream());
            case Data data when data.eContainer() instanceof Fit fit -> fit.getConditions().stream();
            default -> Stream.empty();
        };
        return digest(
                Stream.concat(Stream.concat(model(design), Stream.of(subject)), measured),
                subject,
                folder,
                software(design, subject));
    }

    private static Stream<EObject> model(Design design) {
        return design.eContents().stream()
                .filter(part -> part instanceof Part
                        || part instanceof Solver
                        || part instanceof Node
                        || part instanceof PlantStream);
    }

    /** The versions of the engine, and of the bundles that supply the reactors and the kind of study. */
    private String software(Design design, EObject subject) {
        List<String> reactors = Stream.concat(
                        Stream.ofNullable(design.getReactor()),
                        design.getNodes().stream()
                                .flatMap(node -> node instanceof PlantUnit unit
                                        ? Stream.ofNullable(unit.getReactor())
                                        : Stream.<Reactor>empty()))
                .map(reactor -> Objects.toString(reactor.getType(), "").strip())
                .toList();
        String kind = subject instanceof ContributedStudy study
                ? Objects.toString(study.getType(), "").strip()
                : "";
        return Stream.concat(
                        Stream.of("org.leaven.engine"),
                        Stream.<Extension>concat(
                                        catalog.reactors().stream().filter(one -> reactors.contains(one.id())),
                                        StudyKinds.all(catalog).stream()
                                                .filter(one -> one.id().equals(kind)))
                                .map(Extension::bundle))
                .map(name -> Platform.getBundle(name) instanceof Bundle bundle
                        ? bundle.getVersion().toString()
                        : "")
                .collect(Collectors.joining(" "));
    }

    private String digest(Stream<EObject> parts, EObject subject, Path folder, String software) {
        StringBuilder text = new StringBuilder(software);
        parts.forEach(part -> describe(part, subject, folder, text));
        return UUID.nameUUIDFromBytes(text.toString().getBytes(StandardCharsets.UTF_8))
                .toString();
    }

    private void describe(EObject object, EObject subject, Path folder, StringBuilder text) {
        text.append('<').append(object.eClass().getName());
        for (EAttribute attribute : object.eClass().getEAllAttributes()) {
            String name = attribute.getName();
            boolean remark = attribute.getEContainingClass().getEPackage() == LeavenPackage.eINSTANCE
                    && (REMARKS.contains(name)
                            || object instanceof Node && name.matches("[xy]")
                            || object == subject && name.equals("name"));
            if (!remark && object.eGet(attribute) instanceof String typed) {
                String value = attribute == LeavenPackage.Literals.DATA__FILE ? content(typed.strip(), folder) : typed;
                text.append(' ').append(name).append(value.length()).append(':').append(value);
            }
        }
        if (object instanceof Variation variation) {
            text.append(parts(variation));
        }
        object.eContents().stream()
                .filter(child -> !(child instanceof Provenance))
                .forEach(child -> describe(child, subject, folder, text));
        text.append('>');
    }

    /** The organisms or supports that a sweep reads from outside the design. */
    private String parts(Variation variation) {
        String id = Objects.toString(variation.getParameter(), "").strip();
        if (!VariedParameter.isPart(id)) {
            return "";
        }
        Class<? extends Part> type = id.equals("support") ? Support.class : Organism.class;
        try {
            return Arrays.stream(
                            Objects.toString(variation.getValues(), "").strip().split("\\s*[,;]\\s*"))
                    .filter(level -> !level.isEmpty())
                    .map(level -> ModelFile.textOf(Composition.part(catalog, type, level, Place.of(level))))
                    .collect(Collectors.joining());
        } catch (ProblemException | InputException | RunException e) {
            return "unreadable";
        }
    }

    private String content(String name, Path folder) {
        File file = new File(name).isAbsolute()
                ? new File(name)
                : new File(folder.toAbsolutePath().toFile(), name);
        String stamp = file.lastModified() + " " + file.length() + " " + changed(file);
        List<String> known = files.get(file);
        if (known == null || !known.getFirst().equals(stamp)) {
            known = List.of(stamp, file.isFile() ? checksum(file) : "missing " + file.getName());
            files.put(file, known);
        }
        return known.getLast();
    }

    /** When a file was last changed, which a program that keeps its date cannot hide. Empty where the system does not tell. */
    private static String changed(File file) {
        try {
            return String.valueOf(Files.getAttribute(file.toPath(), "unix:ctime"));
        } catch (IOException | UnsupportedOperationException | IllegalArgumentException e) {
            return "";
        }
    }

    private static String checksum(File file) {
        try (CheckedInputStream in = new CheckedInputStream(new FileInputStream(file), new CRC32C())) {
            return in.transferTo(OutputStream.nullOutputStream()) + " "
                    + in.getChecksum().getValue();
        } catch (IOException e) {
            return "unreadable";
        }
    }
}
