<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.leaven.study.kinds">
    <kind id="worst-case" label="Worst case" type="model/tools.ecore#//WorstCase" class="org.example.tools.WorstCase"/>
  </extension>
  <extension point="org.leaven.assay.assays">
    <assay id="growth-rate" label="Growth rate" class="org.example.tools.GrowthRate"/>
  </extension>
  <extension point="org.leaven.cli.commands">
    <command id="overall-yield" label="Overall Yield" class="org.example.tools.OverallYield"/>
  </extension>
</plugin>
