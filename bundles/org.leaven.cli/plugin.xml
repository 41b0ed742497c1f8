<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="application" point="org.eclipse.core.runtime.applications">
    <application thread="main">
      <run class="org.leaven.cli.Application"/>
    </application>
  </extension>
  <extension-point id="commands" name="Commands" schema="schema/commands.exsd"/>
  <extension point="org.leaven.cli.commands">
    <command id="open" label="Open" class="org.leaven.cli.OpenCommand$WithFiles" workbench="false"/>
    <command id="run" label="Run" class="org.leaven.cli.RunCommand" workbench="false"/>
    <command id="check" label="Check" class="org.leaven.cli.CheckCommand" workbench="false"/>
    <command id="list" label="List" class="org.leaven.cli.ListCommand" workbench="false"/>
    <command id="describe" label="Describe" class="org.leaven.cli.DescribeCommand" workbench="false"/>
    <command id="new" label="New" class="org.leaven.cli.NewCommand" workbench="false"/>
    <command id="import" label="Import" class="org.leaven.cli.ExchangeCommands$ImportCommand" workbench="false"/>
    <command id="export" label="Export" class="org.leaven.cli.ExchangeCommands$ExportCommand" workbench="false"/>
    <command id="schema" label="Schema" class="org.leaven.cli.ExchangeCommands$SchemaCommand" workbench="false"/>
    <command id="compare" label="Compare" class="org.leaven.cli.CompareCommand" workbench="false"/>
    <command id="sweep" label="Sweep" class="org.leaven.cli.StudyCommands$SweepCommand" workbench="false"/>
    <command id="optimize" label="Optimize" class="org.leaven.cli.StudyCommands$OptimizeCommand" workbench="false"/>
    <command id="steady" label="Steady" class="org.leaven.cli.StudyCommands$SteadyCommand" workbench="false"/>
    <command id="sensitivity" label="Sensitivity" class="org.leaven.cli.StudyCommands$SensitivityCommand" workbench="false"/>
    <command id="uncertainty" label="Uncertainty" class="org.leaven.cli.StudyCommands$UncertaintyCommand" workbench="false"/>
    <command id="scale-up" label="Scale-up" class="org.leaven.cli.StudyCommands$ScaleUpCommand" workbench="false"/>
    <command id="data" label="Data" class="org.leaven.cli.DataCommand" workbench="false"/>
    <command id="fit" label="Fit" class="org.leaven.cli.LabCommands$FitCommand" workbench="false"/>
    <command id="assay" label="Assay" class="org.leaven.cli.LabCommands$AssayCommand" workbench="false"/>
    <command id="supports" label="Supports" class="org.leaven.cli.LabCommands$SupportsCommand" workbench="false"/>
    <command id="report" label="Report" class="org.leaven.cli.ReportCommand" workbench="false"/>
    <command id="install" label="Install" class="org.leaven.cli.BundleCommands$InstallCommand" workbench="false"/>
    <command id="uninstall" label="Uninstall" class="org.leaven.cli.BundleCommands$UninstallCommand" workbench="false"/>
    <command id="scaffold" label="Scaffold" class="org.leaven.cli.BundleCommands$ScaffoldCommand" workbench="false"/>
    <command id="conform" label="Conform" class="org.leaven.cli.BundleCommands$ConformCommand" workbench="false"/>
  </extension>
</plugin>
