<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="org.leaven.ui.workbench" point="org.eclipse.core.runtime.applications">
    <application>
      <run class="org.leaven.ui.application.WorkbenchApplication"/>
    </application>
  </extension>
  <extension id="org.leaven.ui.product" point="org.eclipse.core.runtime.products">
    <product name="Leaven" application="org.leaven.cli.application">
      <property name="appName" value="Leaven"/>
      <property name="windowImages" value="platform:/plugin/org.leaven.ui/icons/leaven.svg"/>
      <property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
      <property name="applicationCSSResources" value="platform:/plugin/org.eclipse.ui.themes/images/"/>
      <property name="preferenceCustomization" value="plugin_customization.ini"/>
    </product>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.leaven.ui.lightTheme" name="Light Theme" categoryId="org.leaven.ui.commands"/>
    <command id="org.leaven.ui.darkTheme" name="Dark Theme" categoryId="org.leaven.ui.commands"/>
    <command id="org.leaven.ui.install" name="Install New Software" categoryId="org.leaven.ui.commands"/>
    <command id="org.leaven.ui.about" name="About Leaven" categoryId="org.leaven.ui.commands"/>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.leaven.ui.lightTheme" class="org.leaven.ui.application.Appearance$Light"/>
    <handler commandId="org.leaven.ui.darkTheme" class="org.leaven.ui.application.Appearance$Dark"/>
    <handler commandId="org.leaven.ui.install" class="org.leaven.ui.application.MenuItems$Install"/>
    <handler commandId="org.leaven.ui.about" class="org.leaven.ui.application.MenuItems$About"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu">
      <menu id="file" label="File" mnemonic="F">
        <command commandId="org.leaven.ui.new" label="New Design..." mnemonic="N"/>
        <menu id="new" label="New" mnemonic="w">
          <command commandId="org.leaven.ui.compare" label="Comparison..." mnemonic="C"/>
          <separator name="resources" visible="true"/>
          <command commandId="org.eclipse.ui.newWizard" label="Folder..." icon="platform:/plugin/org.leaven.ui/icons/folder.svg">
            <parameter name="newWizardId" value="org.eclipse.ui.wizards.new.folder"/>
          </command>
          <command commandId="org.eclipse.ui.newWizard" label="Project..." icon="platform:/plugin/org.leaven.ui/icons/folder.svg">
            <parameter name="newWizardId" value="org.eclipse.ui.wizards.new.project"/>
          </command>
          <command commandId="org.eclipse.ui.newWizard" label="File..." icon="platform:/plugin/org.leaven.ui/icons/data.svg">
            <parameter name="newWizardId" value="org.eclipse.ui.wizards.new.file"/>
          </command>
          <separator name="additions" visible="true"/>
        </menu>
        <command commandId="org.leaven.ui.open" label="Open File..." mnemonic="O"/>
        <command commandId="org.leaven.ui.openFolder" label="Open Folder..." mnemonic="F"/>
        <menu id="org.leaven.ui.recent" label="Recent Files" mnemonic="t">
          <dynamic id="org.leaven.ui.recentFiles" class="org.leaven.ui.application.MenuItems$RecentFiles"/>
        </menu>
        <separator name="close" visible="true"/>
        <command commandId="org.eclipse.ui.file.close" label="Close Editor" mnemonic="C"/>
        <command commandId="org.eclipse.ui.file.closeAll" label="Close All Editors" mnemonic="l"/>
        <separator name="save" visible="true"/>
        <command commandId="org.eclipse.ui.file.save" label="Save" mnemonic="S"/>
        <command commandId="org.eclipse.ui.file.saveAs" label="Save As..." mnemonic="A"/>
        <command commandId="org.eclipse.ui.file.saveAll" label="Save All" mnemonic="e"/>
        <command commandId="org.eclipse.ui.file.revert" label="Revert" mnemonic="v"/>
        <separator name="exchange" visible="true"/>
        <command commandId="org.leaven.ui.importModel" label="Import Model..." mnemonic="I"/>
        <command commandId="org.leaven.ui.exportModel" label="Export Model..." mnemonic="M"/>
        <command commandId="org.eclipse.ui.file.import" label="Import..." mnemonic="p"/>
        <command commandId="org.eclipse.ui.file.export" label="Export..." mnemonic="r"/>
        <separator name="additions" visible="true"/>
        <separator name="quit" visible="true"/>
        <command commandId="org.eclipse.ui.file.exit" label="Exit" mnemonic="x"/>
      </menu>
      <menu id="edit" label="Edit" mnemonic="E">
        <command commandId="org.eclipse.ui.edit.undo" label="Undo" mnemonic="U"/>
        <command commandId="org.eclipse.ui.edit.redo" label="Redo" mnemonic="R"/>
        <separator name="clipboard" visible="true"/>
        <command commandId="org.eclipse.ui.edit.cut" label="Cut" mnemonic="t"/>
        <command commandId="org.eclipse.ui.edit.copy" label="Copy" mnemonic="C"/>
        <command commandId="org.eclipse.ui.edit.paste" label="Paste" mnemonic="P"/>
        <separator name="change" visible="true"/>
        <command commandId="org.eclipse.ui.edit.delete" label="Delete" mnemonic="D"/>
        <command commandId="org.eclipse.ui.edit.rename" label="Rename..." mnemonic="n"/>
        <command commandId="org.eclipse.ui.edit.selectAll" label="Select All" mnemonic="A"/>
        <separator name="find" visible="true"/>
        <command commandId="org.eclipse.ui.edit.findReplace" label="Find/Replace..." mnemonic="F"/>
        <command commandId="org.leaven.ui.findReferences" mnemonic="e"/>
        <command commandId="org.leaven.ui.renamePart" label="Rename in Model..." mnemonic="M"/>
        <separator name="find.ext"/>
        <separator name="additions" visible="true"/>
      </menu>
      <menu id="run" label="Run" mnemonic="R">
        <command commandId="org.leaven.ui.run" label="Run Design" mnemonic="R"/>
        <command commandId="org.leaven.ui.stop" label="Stop" mnemonic="S"/>
        <command commandId="org.leaven.ui.pin" label="Pin This Run" mnemonic="P"/>
        <separator name="compare" visible="true"/>
        <command commandId="org.leaven.ui.compare" label="Compare Designs..." mnemonic="C"/>
        <command commandId="org.leaven.ui.compareWithCopy" label="Compare with a Copy" mnemonic="w"/>
        <separator name="additions" visible="true"/>
      </menu>
      <menu id="data" label="Data" mnemonic="D">
        <command commandId="org.leaven.ui.importData" label="Import Data..." mnemonic="I"/>
        <command commandId="org.leaven.ui.assays" label="Assays..." mnemonic="A"/>
        <command commandId="org.leaven.ui.selectSupport" label="Select a Support..." mnemonic="S"/>
        <separator name="additions" visible="true"/>
      </menu>
      <menu id="tools" label="Tools" mnemonic="T">
        <separator name="commands"/>
        <separator name="additions" visible="true"/>
      </menu>
      <separator name="additions"/>
      <menu id="view" label="View" mnemonic="V">
        <command commandId="org.leaven.ui.lightTheme" label="Light Theme" mnemonic="i"/>
        <command commandId="org.leaven.ui.darkTheme" label="Dark Theme" mnemonic="k"/>
        <separator name="layout" visible="true"/>
        <command commandId="org.eclipse.ui.ToggleCoolbarAction"/>
        <command commandId="org.eclipse.ui.window.maximizePart" label="Maximize or Restore" mnemonic="M"/>
        <command commandId="org.eclipse.ui.window.resetPerspective" label="Reset Layout..." mnemonic="s"/>
        <separator name="additions" visible="true"/>
      </menu>
      <menu id="window" label="Window" mnemonic="W">
        <menu id="showView" label="Show View" mnemonic="V">
          <dynamic id="org.leaven.ui.viewList" class="org.leaven.ui.application.MenuItems$Views"/>
        </menu>
        <command commandId="org.eclipse.ui.window.quickAccess" label="Quick Access" mnemonic="Q"/>
        <command commandId="org.eclipse.ui.navigate.openResource" label="Go to File..." mnemonic="G"/>
        <separator name="additions" visible="true"/>
        <separator name="preferences" visible="true"/>
        <command commandId="org.eclipse.ui.window.preferences" label="Preferences..." mnemonic="P"/>
      </menu>
      <menu id="help" label="Help" mnemonic="H">
        <command commandId="org.leaven.ui.welcome" label="Welcome" mnemonic="W"/>
        <command commandId="org.leaven.ui.manual" label="Manual" mnemonic="M"/>
        <separator name="software" visible="true"/>
        <command commandId="org.leaven.ui.install" label="Install New Software..." mnemonic="I"/>
        <command commandId="org.leaven.ui.about" label="About Leaven" mnemonic="A"/>
        <separator name="additions" visible="true"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="menu:tools?after=commands" class="org.leaven.ui.tools.ToolsMenu"/>
    <menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar">
      <toolbar id="org.leaven.ui.toolbar.file" label="File">
        <command commandId="org.leaven.ui.new"/>
        <command commandId="org.leaven.ui.open" icon="platform:/plugin/org.leaven.ui/icons/folder.svg"/>
        <command commandId="org.eclipse.ui.file.save"/>
        <command commandId="org.eclipse.ui.file.saveAll"/>
        <separator name="history" visible="true"/>
        <command id="org.leaven.ui.toolbar.undo" commandId="org.eclipse.ui.edit.undo"/>
        <command id="org.leaven.ui.toolbar.redo" commandId="org.eclipse.ui.edit.redo"/>
      </toolbar>
      <toolbar id="org.leaven.ui.toolbar.run" label="Run">
        <command commandId="org.leaven.ui.run"/>
        <command commandId="org.leaven.ui.stop"/>
        <command commandId="org.leaven.ui.pin"/>
        <separator name="compare" visible="true"/>
        <command commandId="org.leaven.ui.compare"/>
        <command commandId="org.leaven.ui.importData"/>
        <separator name="additions"/>
      </toolbar>
    </menuContribution>
  </extension>
  <!-- Eclipse's standard keys apply, unless they are bound here. -->
  <extension point="org.eclipse.ui.bindings">
    <scheme id="org.leaven.ui.keys" name="Leaven" parentId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key schemeId="org.leaven.ui.keys" sequence="M1+N" commandId="org.leaven.ui.new"/>
    <key schemeId="org.leaven.ui.keys" sequence="M1+O" commandId="org.leaven.ui.open"/>
    <key schemeId="org.leaven.ui.keys" sequence="F5" commandId="org.leaven.ui.run"/>
    <key schemeId="org.leaven.ui.keys" sequence="M2+F5" commandId="org.leaven.ui.stop"/>
    <key schemeId="org.leaven.ui.keys" sequence="M1+P" commandId="org.leaven.ui.pin"/>
    <key schemeId="org.leaven.ui.keys" sequence="M1+D" commandId="org.leaven.ui.compare"/>
    <key schemeId="org.leaven.ui.keys" sequence="F1" commandId="org.leaven.ui.manual"/>
    <key schemeId="org.leaven.ui.keys" sequence="M1+M2+S" commandId="org.eclipse.ui.file.saveAs"/>
    <key schemeId="org.leaven.ui.keys" sequence="M1+M3+S" commandId="org.eclipse.ui.file.saveAll"/>
    <key schemeId="org.leaven.ui.keys" sequence="M1+Q" commandId="org.eclipse.ui.file.exit"/>
    <key schemeId="org.leaven.ui.keys" sequence="M1+M2+Z" commandId="org.eclipse.ui.edit.redo"/>
    <key schemeId="org.leaven.ui.keys" sequence="M1+Y" commandId="org.eclipse.ui.edit.redo"/>
  </extension>
  <extension point="org.eclipse.e4.ui.css.swt.theme">
    <stylesheet uri="leaven.css"/>
  </extension>
  <extension point="org.eclipse.core.contenttype.contentTypes">
    <file-association content-type="org.eclipse.core.runtime.text" file-extensions="csv,tsv,dat,md"/>
  </extension>
  <extension point="org.eclipse.ui.helpSupport">
    <config class="org.leaven.ui.application.ManualHelp"/>
  </extension>
  <extension point="org.eclipse.ui.preferencePages">
    <page id="org.leaven.ui.appearance" name="Appearance" class="org.leaven.ui.application.Appearance"/>
    <page id="org.leaven.ui.keysPage" name="Keys" class="org.eclipse.ui.ExtensionFactory:keysPreferencePage"/>
    <page id="org.leaven.ui.historyPage" name="Local History" class="org.eclipse.ui.internal.ide.dialogs.FileStatesPage"/>
  </extension>
  <!-- Hides what Eclipse's bundles bring for programmers. -->
  <extension point="org.eclipse.ui.activities">
    <activity id="org.leaven.ui.programming" name="Programming">
      <enabledWhen><not><systemTest property="eclipse.product" value="org.leaven.ui.product"/></not></enabledWhen>
    </activity>
    <activityPatternBinding activityId="org.leaven.ui.programming"
        pattern="org\.eclipse\.[^/]*/.*([pP]referencePages\..*|Preferences|PreferencePage|enabledModels)"/>
    <activityPatternBinding activityId="org.leaven.ui.programming"
        pattern="org\.eclipse\.ui\.ide/org\.eclipse\.ui\.views\.(BookmarkView|TaskList|ProblemView|AllMarkersView)"/>
    <activityPatternBinding activityId="org.leaven.ui.programming"
        pattern="org\.eclipse\.[^/]*/.*\.(ProjectExplorer|PropertySheet|MinimapView|SynchronizeView|introview|TeamSynchronizingPerspective)"/>
    <activityPatternBinding activityId="org.leaven.ui.programming"
        pattern="org\.eclipse\.[^/]*/.*(ProjectSet.*|UntitledTextFileWizard|importer\..*|ConfigureProject|[aA]pplyPatch.*|synchronizeAll|Clipboard|RulerAction)"/>
    <activityPatternBinding activityId="org.leaven.ui.programming"
        pattern="org\.eclipse\.[^/]*/.*(propertypages\.(project|resource)\..*|refactoring\.property\.page|workingSetsPropertyPage)"/>
    <activityPatternBinding activityId="org.leaven.ui.programming"
        pattern="org\.eclipse\.team\.ui/(team\.main|.*showLocalHistory)"/>
  </extension>
  <extension point="org.eclipse.ltk.core.refactoring.deleteParticipants">
    <deleteParticipant id="org.leaven.ui.deletionWarning" name="Leaven" class="org.leaven.ui.application.DeletionWarning">
      <enablement><with variable="element"><instanceof value="org.eclipse.core.resources.IResource"/></with></enablement>
    </deleteParticipant>
  </extension>
</plugin>
