package org.leaven.study;

/** The class behind a kind of study. Its settings are an Ecore class, which also gives it a form and options. */
public interface StudyKind {
    /**
     * Reads and checks the study, without running anything. It is called whenever the design is checked.
     *
     * @throws ProblemException from {@link StudyContext#refuse}, if the study makes no sense
     */
    StudyPlan plan(StudyContext context);
}
