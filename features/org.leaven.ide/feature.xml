<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.leaven.ide" label="Leaven for the Eclipse IDE" version="0.1.0.qualifier" provider-name="Leaven">
  <description>Model, run, fit and compare bioreactors: Leaven's editors, views, library and reactors.</description>
  <!-- It pins no bundle of Eclipse, so that the IDE can be updated under it. -->
  <requires>
    <import plugin="org.eclipse.ui.ide" version="3.22.800" match="compatible"/>
    <import plugin="org.eclipse.swt.svg"/>
  </requires>
  <plugin id="org.leaven.assay" version="0.0.0"/>
  <plugin id="org.leaven.cli" version="0.0.0"/>
  <plugin id="org.leaven.data" version="0.0.0"/>
  <plugin id="org.leaven.data.workbook" version="0.0.0"/>
  <plugin id="org.leaven.engine" version="0.0.0"/>
  <plugin id="org.leaven.formula" version="0.0.0"/>
  <plugin id="org.leaven.kit" version="0.0.0"/>
  <plugin id="org.leaven.library" version="0.0.0"/>
  <plugin id="org.leaven.model" version="0.0.0"/>
  <plugin id="org.leaven.model.edit" version="0.0.0"/>
  <plugin id="org.leaven.numerics" version="0.0.0"/>
  <plugin id="org.leaven.reactor.airlift" version="0.0.0"/>
  <plugin id="org.leaven.reactor.carrier" version="0.0.0"/>
  <plugin id="org.leaven.reactor.dispersion" version="0.0.0"/>
  <plugin id="org.leaven.reactor.gelbead" version="0.0.0"/>
  <plugin id="org.leaven.reactor.settler" version="0.0.0"/>
  <plugin id="org.leaven.reactor.stirredtank" version="0.0.0"/>
  <plugin id="org.leaven.reactor.zymotis" version="0.0.0"/>
  <plugin id="org.leaven.sbml" version="0.0.0"/>
  <plugin id="org.leaven.study" version="0.0.0"/>
  <plugin id="org.leaven.ui" version="0.0.0"/>
</feature>
