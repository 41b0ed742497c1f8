<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.leaven.cli.commands">
    <command id="echo" label="Echo" class="org.leaven.ui.tests.ToolsTest$Echo" workbench="false"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.leaven.ui.menu.Help">
      <command commandId="org.leaven.ui.manual" label="From the first release"/>
    </menuContribution>
  </extension>
</plugin>
