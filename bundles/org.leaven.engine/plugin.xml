<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="reactors" name="Reactors" schema="schema/reactors.exsd"/>
  <extension-point id="library" name="Library" schema="schema/library.exsd"/>
</plugin>
