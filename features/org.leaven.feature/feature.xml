<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.leaven.feature" label="Leaven" version="0.1.0.qualifier" provider-name="Leaven">
  <description>The engine, the command line, the library and the built-in reactors.</description>
  <plugin id="org.leaven.assay" version="0.0.0"/>
  <plugin id="org.leaven.cli" version="0.0.0"/>
  <plugin id="org.leaven.data" version="0.0.0"/>
  <plugin id="org.leaven.data.workbook" version="0.0.0"/>
  <plugin id="org.leaven.engine" version="0.0.0"/>
  <plugin id="org.leaven.formula" version="0.0.0"/>
  <plugin id="org.leaven.kit" version="0.0.0"/>
  <plugin id="org.leaven.launcher" version="0.0.0"/>
  <plugin id="org.leaven.library" version="0.0.0"/>
  <plugin id="org.leaven.model" version="0.0.0"/>
  <plugin id="org.leaven.model.edit" version="0.0.0"/>
  <plugin id="org.leaven.numerics" version="0.0.0"/>
  <plugin id="org.leaven.p2" version="0.0.0"/>
  <plugin id="org.leaven.reactor.airlift" version="0.0.0"/>
  <plugin id="org.leaven.reactor.carrier" version="0.0.0"/>
  <plugin id="org.leaven.reactor.dispersion" version="0.0.0"/>
  <plugin id="org.leaven.reactor.gelbead" version="0.0.0"/>
  <plugin id="org.leaven.reactor.settler" version="0.0.0"/>
  <plugin id="org.leaven.reactor.stirredtank" version="0.0.0"/>
  <plugin id="org.leaven.reactor.zymotis" version="0.0.0"/>
  <plugin id="org.leaven.sbml" version="0.0.0"/>
  <plugin id="org.leaven.study" version="0.0.0"/>
  <plugin id="org.eclipse.osgi" version="0.0.0"/>
</feature>
