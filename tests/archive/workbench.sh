# Sourced by run.sh: a workspace of the first release and, with ./verify --all on Linux, Leaven in a plain Eclipse IDE.

# Takes the class that tours the workbench.
drop_in_tour() {
  drop_in org.example.probe \
    org.leaven.engine,org.leaven.study,org.leaven.data,org.leaven.ui,org.eclipse.ui,org.eclipse.ui.ide,org.eclipse.ui.navigator,org.eclipse.core.resources,org.eclipse.core.filesystem,org.eclipse.core.runtime \
    "<extension point='org.eclipse.ui.startup'><startup class='org.example.probe.$1'/></extension>"
}

# Takes a workspace.
errors_in() {
  grep -s -A 8 '^!ENTRY [^ ]* 4 ' "$1/.metadata/.log" || echo no errors
}

mkdir released && (cd released && "$JAVA_HOME/bin/jar" -x -f "$root/tests/released/workspace.zip")
drop_in_tour UpgradeVisitor
expect "opens a workspace of the first release whole, with the new parts" 0 "old and new parts seen" \
  env LEAVEN_WORKSPACE="$PWD/released/workspace" timeout 90 "$product/leaven"
expect "logs no error with it" 0 "no errors" errors_in released/workspace

if [ -n "${all:-}" ] && [ "$(uname)" = Linux ]; then
  cp -R "$root/tests/org.leaven.plainide/target/products/ide/linux/gtk/$(uname -m)" ide
  eclipse() {
    timeout 120 "$JAVA_HOME/bin/java" --enable-native-access=ALL-UNNAMED -XX:TieredStopAtLevel=1 \
      -jar ide/plugins/org.eclipse.equinox.launcher_*.jar "$@"
  }
  bundles=ide/configuration/org.eclipse.equinox.simpleconfigurator/bundles.info
  expect "has an IDE without Leaven" 1 '^0$' grep -c org.leaven "$bundles"
  expect "installs the feature into it with p2's director" 0 "Operation completed" \
    eclipse -application org.eclipse.equinox.p2.director -installIU org.leaven.ide.feature.group \
    -repository "file:$(echo "$root" | sed 's/ /%20/g')/releng/org.leaven.product/target/repository"
  expect "leaves Leaven's own application out of it" 1 '^0$' grep -c -E 'org.leaven.(ui.application|launcher)' "$bundles"
  drop_in_tour IdeVisitor
  cp "$LEAVEN_DROPINS/org.example.probe.jar" ide/plugins/
  echo org.example.probe,0.0.0,plugins/org.example.probe.jar,4,false >>"$bundles"
  mkdir -p ide-workspace/Plant && cp "$examples/beads-plant.leaven" "$examples/sludge-plant.leaven" ide-workspace/Plant/
  cp "$examples/whey-batch.leaven" outside.leaven && chmod -R u+w ide-workspace outside.leaven
  expect "opens, runs and compares designs in the IDE" 0 "opened, ran and compared" eclipse -data ide-workspace
  expect "logs no error there" 0 "no errors" errors_in ide-workspace
fi
rm -f "$LEAVEN_DROPINS"/*.jar
