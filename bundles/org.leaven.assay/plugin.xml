<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="assays" name="Assays" schema="schema/assays.exsd"/>
  <extension point="org.leaven.assay.assays">
    <assay id="gas-balance" label="Gas balance" class="org.leaven.assay.oxygen.GasBalanceMethod"/>
    <assay id="dynamic" label="Dynamic method" class="org.leaven.assay.oxygen.DynamicMethod"/>
    <assay id="modified-dynamic" label="Modified dynamic method" class="org.leaven.assay.oxygen.ModifiedDynamicMethod"/>
    <assay id="yield" label="Yield method" class="org.leaven.assay.oxygen.OxygenYield"/>
    <assay id="process" label="Process method" class="org.leaven.assay.oxygen.ProcessMethod"/>
    <assay id="reduction" label="Degree-of-reduction estimate" class="org.leaven.assay.oxygen.DegreeOfReduction"/>
    <assay id="compression" label="Compression" class="org.leaven.assay.mechanics.Compression"/>
    <assay id="fatigue" label="Fatigue" class="org.leaven.assay.mechanics.Fatigue"/>
    <assay id="creep" label="Creep" class="org.leaven.assay.mechanics.Creep"/>
    <assay id="abrasion" label="Abrasion" class="org.leaven.assay.mechanics.Abrasion"/>
    <assay id="decay" label="Decay" class="org.leaven.assay.support.ActivityDecay"/>
    <assay id="supports" label="Support selection" class="org.leaven.assay.support.SupportSelection"/>
    <assay id="stresses" label="Stresses in a bubble column" class="org.leaven.assay.mechanics.ColumnStresses"/>
    <assay id="break-even" label="Break-even support lifetime" class="org.leaven.assay.economics.BreakEven"/>
  </extension>
</plugin>
