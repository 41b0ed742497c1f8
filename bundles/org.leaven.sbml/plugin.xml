<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.leaven.engine.importers">
    <importer id="sbml" label="SBML" extension="xml" class="org.leaven.sbml.SbmlImporter"/>
  </extension>
  <extension point="org.leaven.engine.exporters">
    <exporter id="sbml" label="SBML" extension="xml" class="org.leaven.sbml.write.SbmlExporter"/>
  </extension>
</plugin>
