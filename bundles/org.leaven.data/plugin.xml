<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="readers" name="Table readers" schema="schema/readers.exsd"/>
  <extension point="org.leaven.data.readers">
    <reader id="text" label="Delimited text" class="org.leaven.data.formats.TextReader"/>
  </extension>
  <extension point="org.leaven.engine.tables">
    <source id="tables" class="org.leaven.data.influent.InfluentTables"/>
  </extension>
</plugin>
