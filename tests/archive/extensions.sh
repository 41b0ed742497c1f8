# Sourced by run.sh: a bundle from outside that adds a study, an assay and a command.

cp -R "$product/examples/lab-tools" . && chmod -R u+w lab-tools
expect "builds the lab tools against the update site" 0 SUCCESS \
  "$maven" -B -f lab-tools package "-Dleaven.site=file:$(echo "$root" | sed 's/ /%20/g')/releng/org.leaven.product/target/repository"
rm -f "$LEAVEN_DROPINS"/*.jar
leaven install lab-tools/target/org.example.tools.jar >/dev/null 2>&1
leaven new monod-chemostat chemostat.leaven >/dev/null

# The glucose is Ks D / (muMax - D): 0.18 * 0.25 / 0.3 at the least, and 0.22 * 0.25 / 0.2 at the most.
corners() { leaven worst-case chemostat.leaven --steady --metric final.glucose --vary Ks --vary muMax "$@"; }
extremes='final.glucose  *0\.15  *0\.275'
expect "runs an added study from its options" 0 "$extremes" corners --save Corners
expect "takes nothing from a saved study once it has options" 2 'varies 0 parameters' \
  leaven worst-case chemostat.leaven --metric final.glucose
expect "runs the saved one without them" 0 "$extremes" leaven worst-case chemostat.leaven
expect "blames the option, not the saved study" 2 '^--deviation: .*below 100 %' \
  leaven worst-case chemostat.leaven --study Corners --deviation 10
expect "explains its options" 0 'Default: 10 %' leaven worst-case --help
expect "checks its settings" 2 'deviation.*out of range' corners --deviation "150 %"
corners --shard 1/2 --journal first >/dev/null && corners --shard 2/2 --journal second >/dev/null
expect "merges its shards" 0 "$extremes" corners --merge first second
leaven report chemostat.leaven --study Corners >/dev/null
expect "reports it" 0 'Deviation.*10 %' cat chemostat.html
expect "with its result" 0 '0\.275' cat chemostat.html

printf 'time (h),OD600\n0,0.1\n2,0.2\n4,0.4\n6,0.8\n' >doubling.csv
expect "runs an added assay: ln 2 / 2 h" 0 'muMax  *0\.3465' leaven assay growth-rate doubling.csv
expect "runs an added command" 0 '"yield": 0\.\(5\|49999\)' leaven overall-yield chemostat.leaven --substrate glucose --json
expect "refuses its wrong input" 2 "no species 'sugar'" leaven overall-yield chemostat.leaven --substrate sugar

drop_in org.example.probe org.leaven.engine,org.leaven.ui,org.eclipse.ui,org.eclipse.core.runtime \
  "<extension point='org.eclipse.ui.startup'><startup class='org.example.probe.ToolsVisitor'/></extension>
  <extension point='org.eclipse.ui.menus'><menuContribution locationURI='menu:help'>
  <command commandId='org.leaven.ui.manual' label='Added help'/></menuContribution></extension>"
expect "offers all three in the workbench, and an entry at menu:help" 0 "study, command, assay and menu seen" \
  env LEAVEN_WORKSPACE="$work/tools" timeout 90 "$product/leaven" open chemostat.leaven
rm -f "$LEAVEN_DROPINS"/*.jar
