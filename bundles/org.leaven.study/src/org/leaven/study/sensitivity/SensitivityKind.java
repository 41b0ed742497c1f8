package org.leaven.study.sensitivity;

import org.leaven.model.Sensitivity;
import org.leaven.study.StudyContext;
import org.leaven.study.StudyKind;
import org.leaven.study.StudyPlan;

/** Local elasticities or Sobol indices, as the study's method says. */
public final class SensitivityKind implements StudyKind {
    @Override
    public StudyPlan plan(StudyContext context) {
        Sensitivity study = (Sensitivity) context.study();
        return context.text(study, "method").equals("local")
                ? new ElasticityPlan(context, study)
                : new SobolPlan(context, study);
    }
}
