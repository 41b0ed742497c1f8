<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="kinds" name="Kinds of study" schema="schema/kinds.exsd"/>
  <extension point="org.leaven.study.kinds">
    <kind id="sweep" label="Sweep" class="org.leaven.study.sweep.SweepPlan$Kind"
        type="platform:/plugin/org.leaven.model/model/leaven.ecore#//Sweep"/>
    <kind id="optimize" label="Optimization" class="org.leaven.study.optimize.OptimizationPlan$Kind"
        type="platform:/plugin/org.leaven.model/model/leaven.ecore#//Optimization"/>
    <kind id="steady" label="Steady state" class="org.leaven.study.steady.SteadyPlan$Kind"
        type="platform:/plugin/org.leaven.model/model/leaven.ecore#//SteadyState"/>
    <kind id="sensitivity" label="Sensitivity" class="org.leaven.study.sensitivity.SensitivityKind"
        type="platform:/plugin/org.leaven.model/model/leaven.ecore#//Sensitivity"/>
    <kind id="uncertainty" label="Uncertainty" class="org.leaven.study.uncertainty.UncertaintyPlan$Kind"
        type="platform:/plugin/org.leaven.model/model/leaven.ecore#//Uncertainty"/>
    <kind id="scale-up" label="Scale-up" class="org.leaven.study.scaleup.ScaleUpPlan$Kind"
        type="platform:/plugin/org.leaven.model/model/leaven.ecore#//ScaleUp"/>
    <kind id="fit" label="Fit" class="org.leaven.study.fit.FitPlan$Kind"
        type="platform:/plugin/org.leaven.model/model/leaven.ecore#//Fit"/>
  </extension>
</plugin>
