package org.leaven.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.jdt.annotation.Nullable;
import org.leaven.engine.Contribution;
import org.leaven.model.LeavenPackage;
import org.leaven.model.Study;
import org.leaven.model.check.Declaration;
import org.leaven.model.io.Edits;
import org.leaven.study.execution.StudyKinds;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The command of a kind of study that a bundle adds. Its options follow from the kind's Ecore class. */
final class ContributedStudyCommand extends StudyCommand {
    private final Contribution kind;
    private final List<Consumer<Study>> settings = new ArrayList<>();

    ContributedStudyCommand(Contribution kind) {
        this.kind = kind;
    }

    void declare(CommandSpec spec) {
        EClass type = kind.studyType();
        spec.usageMessage()
                .description(literal(Declaration.detail(type, "help"))
                        + " Without an option of its own, it runs the first such study that is saved in the design.");
        for (EAttribute attribute : type.getEAllAttributes()) {
            if (isOwn(attribute)) {
                declare(spec, attribute);
            }
        }
        for (EReference containment : type.getEAllContainments()) {
            if (containment.getEReferenceType() == LeavenPackage.Literals.VARIATION) {
                declareList(spec, "vary", "\"ID=VALUES\"", "A parameter to vary.", StudyCommand::variations);
            } else if (containment.getEReferenceType() == LeavenPackage.Literals.REQUIREMENT) {
                declareList(spec, "require", "LIMIT", "METRIC<=VALUE or METRIC>=VALUE.", StudyCommand::requirements);
            }
        }
    }

    private void declare(CommandSpec spec, EAttribute attribute) {
        Declaration declared = Declaration.of(attribute);
        boolean flag = declared.kind() == Declaration.Kind.FLAG;
        String fallback = declared.fallback() == null ? "" : " Default: " + declared.fallback() + ".";
        OptionSpec option = named(spec, declared.id())
                .type(String.class)
                .arity(flag ? "0..1" : "1")
                .fallbackValue("true")
                .paramLabel(!declared.choices().isEmpty() ? String.join("|", declared.choices()) : "VALUE")
                .description(literal(declared.label() + ". " + declared.help() + fallback))
                .build();
        spec.addOption(option);
        settings.add(study -> study.eSet(attribute, option.getValue()));
    }

    private void declareList(
            CommandSpec spec,
            String name,
            String label,
            String help,
            Function<List<String>, List<? extends EObject>> read) {
        OptionSpec option = named(spec, name)
                .type(List.class)
                .auxiliaryTypes(String.class)
                .paramLabel(label)
                .description(help + " It repeats.")
                .build();
        spec.addOption(option);
        settings.add(study -> read.apply(
                        Objects.requireNonNullElse(option.<@Nullable List<String>>getValue(), List.of()))
                .forEach(child -> Edits.DIRECT.add(study, child)));
    }

    /** A name that every study has an option for gets the kind's id in front. */
    private OptionSpec.Builder named(CommandSpec spec, String name) {
        return OptionSpec.builder(spec.findOption("--" + name) == null ? "--" + name : "--" + kind.id() + "-" + name);
    }

    /** picocli takes a description for a format. */
    private static String literal(String text) {
        return text.replace("%", "%%");
    }

    /** Any option of the kind's own starts a new study, which takes nothing from a saved one. */
    @Override
    boolean isLike(Study saved, Study described) {
        return super.isLike(saved, described)
                && described.eClass().getEAllAttributes().stream()
                        .noneMatch(one -> isOwn(one) && described.eIsSet(one));
    }

    private static boolean isOwn(EAttribute attribute) {
        return attribute.getEContainingClass().getEPackage() != LeavenPackage.eINSTANCE;
    }

    @Override
    Study describe() {
        Study study = StudyKinds.create(kind);
        settings.forEach(setting -> setting.accept(study));
        return study;
    }
}
