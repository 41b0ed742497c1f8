<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="workbench" point="org.eclipse.core.runtime.applications">
    <application>
      <run class="org.leaven.ui.application.WorkbenchApplication"/>
    </application>
  </extension>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product name="Leaven" application="org.leaven.cli.application">
      <property name="appName" value="Leaven"/>
      <property name="windowImages" value="icons/leaven.svg"/>
      <property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
      <property name="applicationCSSResources" value="platform:/plugin/org.eclipse.ui.themes/images/"/>
      <property name="preferenceCustomization" value="plugin_customization.ini"/>
    </product>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.leaven.ui.perspective" name="Leaven" class="org.leaven.ui.application.LeavenPerspective" icon="icons/design.svg"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <view id="org.leaven.ui.designs" name="Designs" class="org.leaven.ui.view.DesignsView" icon="icons/folder.svg"/>
    <view id="org.leaven.ui.library" name="Library" class="org.leaven.ui.view.LibraryView" icon="icons/library.svg"/>
    <view id="org.leaven.ui.results" name="Results" class="org.leaven.ui.view.ResultsView" icon="icons/results.svg"/>
    <view id="org.leaven.ui.problems" name="Problems" class="org.leaven.ui.view.ProblemsView" icon="icons/warning.svg"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.leaven.ui.designEditor" name="Design Editor" extensions="leaven" default="true"
        class="org.leaven.ui.editor.DesignEditor" icon="icons/design.svg"/>
    <editor id="org.leaven.ui.comparisonEditor" name="Comparison" extensions="comparison" default="true"
        class="org.leaven.ui.compare.ComparisonEditor" icon="icons/compare.svg"/>
    <editor id="org.leaven.ui.welcome" name="Welcome" class="org.leaven.ui.start.Welcome" icon="icons/design.svg"/>
    <editor id="org.leaven.ui.manual" name="Manual" class="org.leaven.ui.start.Manual" icon="icons/library.svg"/>
  </extension>
  <extension id="problem" name="Design Problem" point="org.eclipse.core.resources.markers">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <super type="org.eclipse.core.resources.textmarker"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.leaven.ui.new" name="New Design"/>
    <command id="org.leaven.ui.open" name="Open File"/>
    <command id="org.leaven.ui.run" name="Run Design"/>
    <command id="org.leaven.ui.stop" name="Stop"/>
    <command id="org.leaven.ui.pin" name="Pin This Run"/>
    <command id="org.leaven.ui.compare" name="Compare Designs"/>
    <command id="org.leaven.ui.manual" name="Manual"/>
  </extension>
  <!-- A scheme of its own keeps the keys of Eclipse's IDE from opening things that Leaven does not have. -->
  <extension point="org.eclipse.ui.bindings">
    <scheme id="org.leaven.ui.keys" name="Leaven"/>
    <key schemeId="org.leaven.ui.keys" sequence="M1+N" commandId="org.leaven.ui.new"/>
    <key schemeId="org.leaven.ui.keys" sequence="M1+O" commandId="org.leaven.ui.open"/>
    <key schemeId="org.leaven.ui.keys" sequence="F5" commandId="org.leaven.ui.run"/>
    <key schemeId="org.leaven.ui.keys" sequence="M2+F5" commandId="org.leaven.ui.stop"/>
    <key schemeId="org.leaven.ui.keys" sequence="M1+P" commandId="org.leaven.ui.pin"/>
    <key schemeId="org.leaven.ui.keys" sequence="M1+D" commandId="org.leaven.ui.compare"/>
    <key schemeId="org.leaven.ui.keys" sequence="F1" commandId="org.leaven.ui.manual"/>
    <key schemeId="org.leaven.ui.keys" sequence="M1+S" commandId="org.eclipse.ui.file.save"/>
    <key schemeId="org.leaven.ui.keys" sequence="M1+M2+S" commandId="org.eclipse.ui.file.saveAs"/>
    <key schemeId="org.leaven.ui.keys" sequence="M1+W" commandId="org.eclipse.ui.file.close"/>
    <key schemeId="org.leaven.ui.keys" sequence="M1+Q" commandId="org.eclipse.ui.file.exit"/>
    <key schemeId="org.leaven.ui.keys" sequence="M1+Z" commandId="org.eclipse.ui.edit.undo"/>
    <key schemeId="org.leaven.ui.keys" sequence="M1+M2+Z" commandId="org.eclipse.ui.edit.redo"/>
    <key schemeId="org.leaven.ui.keys" sequence="M1+Y" commandId="org.eclipse.ui.edit.redo"/>
    <key schemeId="org.leaven.ui.keys" sequence="M1+X" commandId="org.eclipse.ui.edit.cut"/>
    <key schemeId="org.leaven.ui.keys" sequence="M1+C" commandId="org.eclipse.ui.edit.copy"/>
    <key schemeId="org.leaven.ui.keys" sequence="M1+V" commandId="org.eclipse.ui.edit.paste"/>
    <key schemeId="org.leaven.ui.keys" sequence="M1+A" commandId="org.eclipse.ui.edit.selectAll"/>
    <key schemeId="org.leaven.ui.keys" sequence="M1+M" commandId="org.eclipse.ui.window.maximizePart"/>
  </extension>
</plugin>
