<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.leaven.ui.perspective" name="Leaven" class="org.leaven.ui.commands.LeavenPerspective" icon="icons/design.svg"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <category id="org.leaven.ui.views" name="Leaven"/>
    <view id="org.leaven.ui.designs" name="Designs" category="org.leaven.ui.views"
        class="org.leaven.ui.view.DesignsView" icon="icons/folder.svg"/>
    <view id="org.leaven.ui.library" name="Library" category="org.leaven.ui.views"
        class="org.leaven.ui.view.LibraryView" icon="icons/library.svg"/>
    <view id="org.leaven.ui.results" name="Results" category="org.leaven.ui.views"
        class="org.leaven.ui.view.ResultsView" icon="icons/results.svg"/>
    <view id="org.leaven.ui.equations" name="Equations" category="org.leaven.ui.views"
        class="org.leaven.ui.math.EquationsView" icon="icons/equations.svg"/>
    <view id="org.leaven.ui.problems" name="Problems" category="org.leaven.ui.views"
        class="org.leaven.ui.view.ProblemsView" icon="icons/warning.svg"/>
  </extension>
  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="org.leaven.ui.model" name="Leaven model" base-type="org.eclipse.core.runtime.xml" file-extensions="leaven"/>
    <content-type id="org.leaven.ui.design" name="Leaven design" base-type="org.leaven.ui.model">
      <describer class="org.eclipse.core.runtime.content.XMLRootElementContentDescriber2">
        <parameter name="element" value="design"/>
      </describer>
    </content-type>
    <content-type id="org.leaven.ui.savedComparison" name="Leaven comparison from the command line" base-type="org.leaven.ui.model">
      <describer class="org.eclipse.core.runtime.content.XMLRootElementContentDescriber2">
        <parameter name="element" value="comparison"/>
      </describer>
    </content-type>
    <content-type id="org.leaven.ui.comparison" name="Leaven comparison" base-type="org.eclipse.core.runtime.xml" file-extensions="comparison"/>
  </extension>
  <extension point="org.eclipse.ui.contexts">
    <context id="org.leaven.ui.editing" name="Editing in Leaven" parentId="org.eclipse.ui.contexts.window"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.leaven.ui.designEditor" name="Design Editor" default="true" matchingStrategy="org.leaven.ui.workspace.SameFileMatching"
        class="org.leaven.ui.editor.DesignEditor" icon="icons/design.svg">
      <contentTypeBinding contentTypeId="org.leaven.ui.model"/>
    </editor>
    <editor id="org.leaven.ui.comparisonEditor" name="Comparison" default="true" matchingStrategy="org.leaven.ui.workspace.SameFileMatching"
        class="org.leaven.ui.compare.ComparisonEditor" icon="icons/compare.svg">
      <contentTypeBinding contentTypeId="org.leaven.ui.comparison"/>
      <contentTypeBinding contentTypeId="org.leaven.ui.savedComparison"/>
    </editor>
    <editor id="org.leaven.ui.welcome" name="Welcome" class="org.leaven.ui.start.Welcome" icon="icons/design.svg"/>
  </extension>
  <extension id="problem" name="Design Problem" point="org.eclipse.core.resources.markers">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <super type="org.eclipse.core.resources.textmarker"/>
  </extension>
  <extension point="org.eclipse.ui.ide.markerResolution">
    <markerResolutionGenerator markerType="org.leaven.ui.problem" class="org.leaven.ui.editor.MarkerFixes"/>
  </extension>
  <extension point="org.eclipse.ui.ide.markerSupport">
    <markerContentGenerator id="org.leaven.ui.problemsGenerator" name="Problems">
      <markerTypeReference id="org.leaven.ui.problem"/>
      <markerFieldReference id="org.eclipse.ui.ide.severityAndDescriptionField" visible="true"/>
      <markerFieldConfiguration id="org.leaven.ui.selectedProblems" name="Active design or selection" enabled="true"
          scope="ON_SELECTED_AND_CHILDREN"/>
    </markerContentGenerator>
  </extension>
  <extension point="org.eclipse.ui.navigator.viewer">
    <viewer viewerId="org.leaven.ui.designs">
      <popupMenu id="org.leaven.ui.designs" allowsPlatformContributions="true">
        <insertionPoint name="group.new"/>
        <insertionPoint name="group.open" separator="true"/>
        <insertionPoint name="group.openWith"/>
        <insertionPoint name="group.edit" separator="true"/>
        <insertionPoint name="group.reorganize"/>
        <insertionPoint name="group.build" separator="true"/>
        <insertionPoint name="additions" separator="true"/>
        <insertionPoint name="group.properties" separator="true"/>
      </popupMenu>
      <options>
        <property name="org.eclipse.ui.navigator.hideAvailableCustomizationsDialog" value="true"/>
        <property name="org.eclipse.ui.navigator.hideLinkWithEditorAction" value="true"/>
        <property name="org.eclipse.ui.navigator.hideCollapseAllAction" value="true"/>
      </options>
    </viewer>
    <viewerContentBinding viewerId="org.leaven.ui.designs">
      <includes>
        <contentExtension pattern="org.eclipse.ui.navigator.resourceContent"/>
        <contentExtension pattern="org.eclipse.ui.navigator.resources.filters.startsWithDot"/>
        <contentExtension pattern="org.eclipse.ui.navigator.resources.linkHelper"/>
      </includes>
    </viewerContentBinding>
    <viewerActionBinding viewerId="org.leaven.ui.designs">
      <includes>
        <actionExtension pattern="org.eclipse.ui.navigator.resources.(OpenActions|PropertiesActionProvider|UndoRedoActionProvider)"/>
      </includes>
    </viewerActionBinding>
    <dragAssistant viewerId="org.leaven.ui.designs" class="org.eclipse.ui.navigator.resources.ResourceDragAdapterAssistant"/>
  </extension>
  <extension point="org.eclipse.ui.newWizards">
    <category id="org.leaven.ui.wizards" name="Leaven"/>
    <wizard id="org.leaven.ui.newDesign" name="Design" category="org.leaven.ui.wizards"
        class="org.leaven.ui.start.NewDesignWizard" icon="icons/design.svg">
      <description>A reactor with an organism, a support and an operation.</description>
    </wizard>
    <wizard id="org.leaven.ui.newComparison" name="Comparison" category="org.leaven.ui.wizards"
        class="org.leaven.ui.compare.NewComparisonWizard" icon="icons/compare.svg">
      <description>Designs side by side.</description>
    </wizard>
  </extension>
  <extension point="org.eclipse.ui.importWizards">
    <category id="org.leaven.ui.wizards" name="Leaven"/>
    <wizard id="org.leaven.ui.importModel" name="Model, such as SBML" category="org.leaven.ui.wizards"
        class="org.leaven.ui.tools.ImportModelWizard" icon="icons/design.svg">
      <description>Makes a design or an organism from a model in another format.</description>
    </wizard>
  </extension>
  <extension point="org.eclipse.ui.exportWizards">
    <category id="org.leaven.ui.wizards" name="Leaven"/>
    <wizard id="org.leaven.ui.exportModel" name="Model, such as SBML" category="org.leaven.ui.wizards"
        class="org.leaven.ui.tools.ExportModelWizard" icon="icons/design.svg">
      <description>Writes the active design in another format.</description>
    </wizard>
  </extension>
  <extension point="org.eclipse.ui.preferencePages">
    <page id="org.leaven.ui.preferences" name="Leaven" class="org.leaven.ui.LeavenPreferences$Page"/>
  </extension>
  <extension point="org.eclipse.ui.startup">
    <startup class="org.leaven.ui.workspace.MoveTracker$Startup"/>
    <startup class="org.leaven.ui.ThemeSwitch"/>
  </extension>
  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.leaven.ui.designIsActive">
      <with variable="activeEditorId"><equals value="org.leaven.ui.designEditor"/></with>
    </definition>
    <definition id="org.leaven.ui.editorIsActive">
      <with variable="activeEditorId">
        <or><equals value="org.leaven.ui.designEditor"/><equals value="org.leaven.ui.comparisonEditor"/></or>
      </with>
    </definition>
    <definition id="org.leaven.ui.inUseInAnotherProduct">
      <and>
        <not><systemTest property="eclipse.product" value="org.leaven.ui.product"/></not>
        <or>
          <reference definitionId="org.leaven.ui.editorIsActive"/>
          <with variable="activeWorkbenchWindow.activePerspective"><equals value="org.leaven.ui.perspective"/></with>
        </or>
      </and>
    </definition>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <category id="org.leaven.ui.commands" name="Leaven"/>
    <command id="org.leaven.ui.new" name="New Design" categoryId="org.leaven.ui.commands"/>
    <command id="org.leaven.ui.open" name="Open File" categoryId="org.leaven.ui.commands"/>
    <command id="org.leaven.ui.openFolder" name="Open Folder" categoryId="org.leaven.ui.commands"/>
    <command id="org.leaven.ui.importModel" name="Import Model" categoryId="org.leaven.ui.commands"/>
    <command id="org.leaven.ui.exportModel" name="Export Model" categoryId="org.leaven.ui.commands"/>
    <command id="org.leaven.ui.run" name="Run Design" categoryId="org.leaven.ui.commands"/>
    <command id="org.leaven.ui.stop" name="Stop" categoryId="org.leaven.ui.commands"/>
    <command id="org.leaven.ui.pin" name="Pin This Run" categoryId="org.leaven.ui.commands"/>
    <command id="org.leaven.ui.compare" name="Compare Designs" categoryId="org.leaven.ui.commands"/>
    <command id="org.leaven.ui.compareWithCopy" name="Compare with a Copy" categoryId="org.leaven.ui.commands"/>
    <command id="org.leaven.ui.importData" name="Import Data" categoryId="org.leaven.ui.commands"/>
    <command id="org.leaven.ui.renamePart" name="Rename in Model" categoryId="org.leaven.ui.commands"/>
    <command id="org.leaven.ui.findReferences" name="Find References" categoryId="org.leaven.ui.commands"/>
    <command id="org.leaven.ui.assays" name="Assays" categoryId="org.leaven.ui.commands"/>
    <command id="org.leaven.ui.selectSupport" name="Select a Support" categoryId="org.leaven.ui.commands"/>
    <command id="org.leaven.ui.welcome" name="Welcome" categoryId="org.leaven.ui.commands"/>
    <command id="org.leaven.ui.manual" name="Manual" categoryId="org.leaven.ui.commands"/>
  </extension>
  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.leaven.ui.new" icon="icons/new.svg"/>
    <image commandId="org.leaven.ui.run" icon="icons/run.svg"/>
    <image commandId="org.leaven.ui.stop" icon="icons/stop.svg"/>
    <image commandId="org.leaven.ui.pin" icon="icons/pin.svg"/>
    <image commandId="org.leaven.ui.compare" icon="icons/compare.svg"/>
    <image commandId="org.leaven.ui.importData" icon="icons/data.svg"/>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.leaven.ui.new" class="org.leaven.ui.commands.WorkspaceCommands$NewDesign"/>
    <handler commandId="org.leaven.ui.open" class="org.leaven.ui.commands.WorkspaceCommands$OpenFile"/>
    <handler commandId="org.leaven.ui.openFolder" class="org.leaven.ui.commands.WorkspaceCommands$OpenFolder"/>
    <handler commandId="org.leaven.ui.importModel" class="org.leaven.ui.commands.WorkspaceCommands$ImportModel"/>
    <handler commandId="org.leaven.ui.exportModel" class="org.leaven.ui.commands.DesignCommands$ExportModel">
      <enabledWhen><reference definitionId="org.leaven.ui.designIsActive"/></enabledWhen>
    </handler>
    <handler commandId="org.leaven.ui.run" class="org.leaven.ui.commands.DesignCommands$Run">
      <enabledWhen><reference definitionId="org.leaven.ui.editorIsActive"/></enabledWhen>
    </handler>
    <handler commandId="org.leaven.ui.stop" class="org.leaven.ui.commands.DesignCommands$Stop">
      <enabledWhen><reference definitionId="org.leaven.ui.editorIsActive"/></enabledWhen>
    </handler>
    <handler commandId="org.leaven.ui.pin" class="org.leaven.ui.commands.DesignCommands$Pin">
      <enabledWhen><reference definitionId="org.leaven.ui.designIsActive"/></enabledWhen>
    </handler>
    <handler commandId="org.leaven.ui.compare" class="org.leaven.ui.commands.WorkspaceCommands$Compare"/>
    <handler commandId="org.leaven.ui.compareWithCopy" class="org.leaven.ui.commands.DesignCommands$CompareWithCopy">
      <enabledWhen><reference definitionId="org.leaven.ui.designIsActive"/></enabledWhen>
    </handler>
    <handler commandId="org.leaven.ui.importData" class="org.leaven.ui.commands.DesignCommands$ImportData">
      <enabledWhen><reference definitionId="org.leaven.ui.designIsActive"/></enabledWhen>
    </handler>
    <handler commandId="org.leaven.ui.assays" class="org.leaven.ui.commands.WorkspaceCommands$Assays"/>
    <handler commandId="org.leaven.ui.selectSupport" class="org.leaven.ui.commands.WorkspaceCommands$SelectSupport"/>
    <handler commandId="org.leaven.ui.welcome" class="org.leaven.ui.commands.WorkspaceCommands$ShowWelcome"/>
    <handler commandId="org.leaven.ui.manual" class="org.leaven.ui.commands.WorkspaceCommands$ShowManual"/>
  </extension>
  <!-- These apply in Leaven's editors only. The application binds them for its whole window. -->
  <extension point="org.eclipse.ui.bindings">
    <key schemeId="org.eclipse.ui.defaultAcceleratorConfiguration" contextId="org.leaven.ui.editing"
        sequence="F5" commandId="org.leaven.ui.run"/>
    <key schemeId="org.eclipse.ui.defaultAcceleratorConfiguration" contextId="org.leaven.ui.editing"
        sequence="M2+F5" commandId="org.leaven.ui.stop"/>
    <key schemeId="org.eclipse.ui.defaultAcceleratorConfiguration" contextId="org.leaven.ui.editing"
        sequence="M1+P" commandId="org.leaven.ui.pin"/>
    <key schemeId="org.eclipse.ui.defaultAcceleratorConfiguration" contextId="org.leaven.ui.editing"
        sequence="M2+M3+R" commandId="org.leaven.ui.renamePart"/>
    <key schemeId="org.eclipse.ui.defaultAcceleratorConfiguration" contextId="org.leaven.ui.editing"
        sequence="M1+M2+G" commandId="org.leaven.ui.findReferences"/>
    <key schemeId="org.eclipse.ui.defaultAcceleratorConfiguration" contextId="org.leaven.ui.editing"
        sequence="M1+D" commandId="org.leaven.ui.compare"/>
    <key schemeId="org.eclipse.ui.defaultAcceleratorConfiguration" contextId="org.leaven.ui.editing"
        sequence="F1" commandId="org.leaven.ui.manual"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu?after=additions">
      <menu id="org.leaven.ui.mainMenu" label="Leaven" mnemonic="L">
        <visibleWhen checkEnabled="false"><reference definitionId="org.leaven.ui.inUseInAnotherProduct"/></visibleWhen>
        <command commandId="org.leaven.ui.new" label="New Design..." mnemonic="N"/>
        <separator name="run" visible="true"/>
        <command commandId="org.leaven.ui.run"/>
        <command commandId="org.leaven.ui.stop"/>
        <command commandId="org.leaven.ui.pin"/>
        <separator name="names" visible="true"/>
        <command commandId="org.leaven.ui.renamePart" label="Rename in Model..."/>
        <command commandId="org.leaven.ui.findReferences"/>
        <separator name="compare" visible="true"/>
        <command commandId="org.leaven.ui.compare" label="Compare Designs..." mnemonic="C"/>
        <command commandId="org.leaven.ui.compareWithCopy"/>
        <separator name="data" visible="true"/>
        <command commandId="org.leaven.ui.importData" label="Import Data..." mnemonic="I"/>
        <command commandId="org.leaven.ui.assays" label="Assays..." mnemonic="A"/>
        <command commandId="org.leaven.ui.selectSupport" label="Select a Support..." mnemonic="u"/>
        <separator name="additions" visible="true"/>
        <separator name="help" visible="true"/>
        <command commandId="org.leaven.ui.welcome"/>
        <command commandId="org.leaven.ui.manual"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="menu:org.leaven.ui.mainMenu?after=additions" class="org.leaven.ui.tools.ToolsMenu"/>
    <menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar?after=additions">
      <toolbar id="org.leaven.ui.toolbar" label="Leaven">
        <command commandId="org.leaven.ui.run">
          <visibleWhen checkEnabled="false"><reference definitionId="org.leaven.ui.inUseInAnotherProduct"/></visibleWhen>
        </command>
        <command commandId="org.leaven.ui.stop">
          <visibleWhen checkEnabled="false"><reference definitionId="org.leaven.ui.inUseInAnotherProduct"/></visibleWhen>
        </command>
        <command commandId="org.leaven.ui.compare">
          <visibleWhen checkEnabled="false"><reference definitionId="org.leaven.ui.inUseInAnotherProduct"/></visibleWhen>
        </command>
      </toolbar>
    </menuContribution>
    <menuContribution locationURI="popup:org.leaven.ui.designs?after=group.new">
      <menu id="org.leaven.ui.newMenu" label="New" mnemonic="N">
        <command commandId="org.leaven.ui.new" label="Design..." mnemonic="D"/>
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
      </menu>
    </menuContribution>
    <menuContribution locationURI="popup:org.leaven.ui.designs?after=group.build">
      <command commandId="org.eclipse.ui.file.refresh" label="Refresh" mnemonic="f"/>
      <command commandId="org.eclipse.ui.ide.showInSystemExplorer" label="Show in File Manager"/>
    </menuContribution>
    <menuContribution locationURI="popup:org.leaven.ui.problems">
      <command commandId="org.eclipse.jdt.ui.edit.text.java.correction.assist.proposals" label="Quick Fix"/>
    </menuContribution>
    <menuContribution locationURI="popup:org.eclipse.ui.popup.any?after=additions">
      <command commandId="org.leaven.ui.compare" label="Compare Designs...">
        <visibleWhen checkEnabled="false">
          <with variable="activeMenuSelection">
            <iterate ifEmpty="false">
              <adapt type="org.eclipse.core.resources.IFile"><test property="org.eclipse.core.resources.extension" value="leaven"/></adapt>
            </iterate>
          </with>
        </visibleWhen>
      </command>
    </menuContribution>
  </extension>
</plugin>
