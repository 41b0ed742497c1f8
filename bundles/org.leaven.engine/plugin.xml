<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="reactors" name="Reactors" schema="schema/reactors.exsd"/>
  <extension-point id="library" name="Library" schema="schema/library.exsd"/>
  <extension-point id="importers" name="Importers of models" schema="schema/importers.exsd"/>
  <extension-point id="exporters" name="Exporters of models" schema="schema/exporters.exsd"/>
  <extension-point id="tables" name="Source of influent tables" schema="schema/tables.exsd"/>
  <extension point="org.leaven.engine.reactors">
    <reactor
        id="network"
        label="Reaction network, without a vessel"
        type="model/network.ecore#//ReactionNetwork"
        class="org.leaven.engine.equations.ReactionNetwork"
        template="swelling-cell"/>
  </extension>
  <extension point="org.leaven.engine.importers">
    <importer id="xmi" label="EMF's XMI" extension="xmi" class="org.leaven.engine.resource.XmiFormat"/>
  </extension>
  <extension point="org.leaven.engine.exporters">
    <exporter id="xmi" label="EMF's XMI" extension="xmi" class="org.leaven.engine.resource.XmiFormat"/>
  </extension>
  <extension point="org.eclipse.emf.ecore.extension_parser">
    <parser type="leaven" class="org.leaven.engine.resource.LeavenResourceFactory"/>
    <parser type="comparison" class="org.leaven.engine.resource.LeavenResourceFactory"/>
  </extension>
</plugin>
