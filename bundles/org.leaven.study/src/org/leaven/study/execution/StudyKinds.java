package org.leaven.study.execution;

import java.util.Collection;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.leaven.engine.Catalog;
import org.leaven.engine.Contribution;
import org.leaven.formula.Spelling;
import org.leaven.model.ContributedStudy;
import org.leaven.model.Study;
import org.leaven.study.StudyContext;

/** Leads from the installed kinds of study to the objects that designs hold, and back. */
public final class StudyKinds {
    private StudyKinds() {}

    public static Collection<Contribution> all(Catalog catalog) {
        return catalog.contributions(Contribution.Point.STUDIES).values();
    }

    /**
     * A study of a kind, with nothing set.
     *
     * @throws RunException if its bundle is broken
     */
    public static Study create(Contribution kind) {
        Study study = (Study) EcoreUtil.create(kind.studyType());
        if (study instanceof ContributedStudy contributed) {
            contributed.setType(kind.id());
            contributed.setBundle(kind.bundle());
        }
        return study;
    }

    /** @throws ProblemException if the kind of the study is not installed */
    static Contribution of(StudyContext context) {
        Catalog catalog = context.engine().catalog();
        if (!(context.study() instanceof ContributedStudy study)) {
            return all(catalog).stream()
                    .filter(kind -> kind.isCoreStudy()
                            && kind.studyType() == context.study().eClass())
                    .findFirst()
                    .orElseThrow();
        }
        String type = context.required(study, "type");
        String bundle = context.text(study, "bundle");
        return all(catalog).stream()
                .filter(kind -> kind.id().equals(type) && kind.studyType() == study.eClass())
                .findFirst()
                .orElseThrow(() -> context.refuse(
                        study,
                        "type",
                        "No added bundle has the kind of study " + Spelling.quote(type) + ".",
                        "Install "
                                + (bundle.isEmpty()
                                        ? "the bundle that supplies it"
                                        : "the bundle " + Spelling.quote(bundle))
                                + ", or correct the type. The design itself still runs."));
    }
}
