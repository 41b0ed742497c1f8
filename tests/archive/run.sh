#!/bin/sh
# Tries a product archive as a user and a third party would. Takes the archive; ./verify sets JAVA_HOME, DISPLAY and maven.
root=$(cd "$(dirname "$0")/../.." && pwd)
work=$(mktemp -d) && cd "$work" || exit 1
trap 'chmod -R u+w "$work"; rm -rf "$work"' EXIT
mkdir "read only" elsewhere && tar -C "read only" -xzf "$1" && chmod -R a-w "read only" && cd elsewhere || exit 1
product="$work/read only/leaven"
examples="../read only/leaven/examples"
export LEAVEN_CACHE="$work/cache" LEAVEN_DROPINS="$work/my dropins" LEAVEN_WORKSPACE="$work/workspace"
export MAVEN_OPTS="-XX:TieredStopAtLevel=1 -Djdk.xml.maxGeneralEntitySizeLimit=0 -Djdk.xml.totalEntitySizeLimit=0 ${MAVEN_OPTS:-}"
passed=0
failed=0

# Takes a name, an exit status, a pattern for the output, and a command.
expect() {
  name=$1 status=$2 pattern=$3
  shift 3
  "$@" >output 2>&1
  got=$?
  if [ "$got" = "$status" ] && grep -q -e "$pattern" output; then
    passed=$((passed + 1))
  else
    failed=$((failed + 1))
    echo "FAILED: $name (status $got)"
    tail -n 30 output
  fi
}

leaven() { "$product/leaven" "$@"; }

four_at_once() {
  for i in 1 2 3 4; do leaven run "$examples/whey-airlift.leaven" --json >"run$i" 2>&1 & done
  wait
  cmp run1 run2 && cmp run1 run3 && cmp run1 run4 && cat run1
}

# Takes a metric, its expected value, and the arguments of a run. The metric must be within 1 %.
near() {
  metric=$1 wanted=$2
  shift 2
  leaven run "$@" --json | awk -v key="\"$metric\":" -v wanted="$wanted" '$1 == key { found = 1 }
    found && $1 == "\"value\":" { got = $2 + 0; print (got > 0.99 * wanted && got < 1.01 * wanted ? "near" : "off"), got; exit }'
}

# Drops in a bundle. Takes its id, what it requires, and the content of its plugin.xml.
drop_in() {
  rm -rf parts && mkdir parts && cp -R classes/. parts && cp -R "$root/examples/flat-biofilm/model" parts
  echo "<?eclipse version='3.4'?><plugin>$3</plugin>" >parts/plugin.xml
  printf 'Bundle-ManifestVersion: 2\nBundle-SymbolicName: %s;singleton:=true\nRequire-Bundle: %s\n' "$1" "$2" >manifest
  "$JAVA_HOME/bin/jar" -c -f "$LEAVEN_DROPINS/$1.jar" -m manifest -C parts .
}

# Takes an id and a class.
reactor() {
  echo "<extension point='org.leaven.engine.reactors'>
    <reactor id='$1' type='model/biofilm.ecore#//FlatBiofilm' class='org.example.probe.$2'/></extension>"
}

without_each_reactor() {
  cp -R "$product" lean && chmod -R u+w lean
  for jar in lean/plugins/org.leaven.reactor.*; do
    mv "$jar" removed
    case $jar in *airlift*) design=whey-batch ;; *) design=whey-airlift ;; esac
    LEAVEN_OPTS=-Dleaven.options= lean/leaven run "lean/examples/$design.leaven" >/dev/null || return 1
    mv removed "$jar"
  done
  echo all ran
}

every_bundle_has_a_notice() {
  for bundle in "$product"/plugins/*; do
    entry=$(basename "$bundle" .jar | sed 's/_\([0-9]*\.[0-9]*\.[0-9]\)/ \1/')
    case $entry in org.leaven.*) continue ;; esac
    grep -A 2 -x -F "$entry" "$product/THIRD-PARTY-NOTICES.txt" | grep -q 'Licence: .' || { echo "$entry" && return 1; }
  done
  echo all named
}

expect "runs four times at once from its first start, by a relative path" 0 '"value": 2.362' four_at_once
LEAVEN_OPTS=-Xlog:class+load:file=classes.log leaven run "$examples/whey-airlift.leaven" >/dev/null
expect "takes its classes from an archive" 0 'shared objects' grep 'org.leaven.engine.Engine ' classes.log
expect "loads no UI class to run" 1 '^0$' grep -c -E ' org\.(eclipse\.(swt|jface|ui|e4)|leaven\.ui)\.' classes.log
expect "loads no class of p2 to run" 1 '^0$' grep -c -E ' org\.(eclipse\.equinox\.(internal\.)?p2|sat4j|leaven\.p2)\.' classes.log
expect "loads no class of JSBML to run" 1 '^0$' grep -c -E ' (org\.(sbml|slf4j|leaven\.sbml)|com\.ctc)\.' classes.log
rm -rf "$LEAVEN_CACHE"/classes-*
expect "runs when part of its cache has gone" 0 '2\.3626' leaven run "$examples/whey-airlift.leaven"
expect "makes a design from a bundled example" 0 Made leaven new whey-airlift "my design.leaven"
expect "writes plots without a display" 0 Wrote env -u DISPLAY "$product/leaven" run "$examples/zymotis.leaven" --out plots
expect "reads a degree sign in the C locale" 0 valid env LC_ALL=C "$product/leaven" check "my design.leaven" --set "temperature=25 °C"
expect "prints decimal points in German" 0 '2\.3626' env LEAVEN_OPTS="-Duser.language=de" "$product/leaven" run "my design.leaven"
expect "gives status 2 for wrong input" 2 "Did you mean 'duration'" "$product/leaven" run "my design.leaven" --set "duraton=1 h"
if [ "$(uname)" = Linux ]; then
  expect "points to run without a display" 2 "leaven run" env -u DISPLAY -u WAYLAND_DISPLAY "$product/leaven"
fi

expect "exports SBML" 0 Wrote leaven export "$examples/whey-batch.leaven" whey.xml
expect "imports it" 0 Wrote leaven import whey.xml imported.leaven
expect "gives the same biomass from the imported design" 0 near near final.biomass 2.3626 imported.leaven
expect "runs the SBML file, and JSBML says nothing" 0 '^{$' sh -c '"$0" run whey.xml --json 2>errors && [ ! -s errors ]' "$product/leaven"
head -c 2000 whey.xml >cut.xml
expect "refuses an SBML file that is cut short" 2 "cut short" leaven run cut.xml

expect "carries the licence of JSBML" 0 "Version 2.1, February 1999" grep -A 1 'GNU LESSER GENERAL PUBLIC' "$product/THIRD-PARTY-NOTICES.txt"
expect "names the licence of every bundle from others" 0 "all named" every_bundle_has_a_notice
expect "carries the notices of their jars" 0 "Apache Commons Math" grep -A 1 '^Apache Commons Math$' "$product/THIRD-PARTY-NOTICES.txt"
expect "credits the data of the examples" 0 "FAU-EVT" grep FAU-EVT "$product/THIRD-PARTY-NOTICES.txt"
expect "ships the Javadoc of the API" 0 ReactorSolver find "$product/javadoc/org/leaven" -name ReactorSolver.html
expect "ships no Javadoc of what is for friends" 1 '^0$' grep -c org.leaven.kit.install "$product/javadoc/element-list"
expect "ships its sources" 0 org/leaven/engine/Engine.java "$JAVA_HOME/bin/jar" -t -f "$product"/sources/org.leaven.engine.source_*.jar

[ -z "${all:-}" ] || expect "runs with any built-in reactor removed" 0 "all ran" without_each_reactor

expect "installs a bundle that was built against an earlier release" 0 Installed leaven install "$root/tests/released/org.example.biofilm.jar"
leaven new flat-biofilm earlier.leaven >/dev/null
expect "gives BM3's COD with that bundle" 0 near near final.cod 4.84 earlier.leaven
leaven uninstall org.example.biofilm >/dev/null

cp -R "$product/examples/flat-biofilm" . && chmod -R u+w flat-biofilm
expect "builds the biofilm against the update site" 0 SUCCESS \
  "$maven" -B -f flat-biofilm package "-Dleaven.site=file:$(echo "$root" | sed 's/ /%20/g')/releng/org.leaven.product/target/repository"
expect "warns of a bundle's rights" 0 "your rights" leaven install flat-biofilm/target/org.example.biofilm.jar
expect "lists who supplies what" 0 "flat-biofilm.*org.example.biofilm" leaven list
expect "makes a design of the new reactor" 0 Made leaven new flat-biofilm bm3.leaven
expect "gives BM3's COD" 0 near near final.cod 4.84 bm3.leaven
expect "gives BM3's ammonium" 0 near near final.ammonium 1.45 bm3.leaven
expect "sweeps it" 0 final.cod leaven sweep bm3.leaven --vary "thickness=300 um..500 um:2" --json
printf 'time (d),cod (g/m3)\n200,4.84\n300,4.84\n' >cod.csv
expect "fits it" 0 'muMaxH  *\(6\.0\|5\.9\)' leaven fit bm3.leaven cod.csv --free muMaxH --set "muMaxH=5 1/d" --set refinement=0.5 --starts 1
expect "compares it" 0 final.ammonium leaven compare bm3.leaven "$examples/sludge-plant.leaven"

leaven scaffold com.acme.pond >/dev/null
expect "builds a scaffold as it is, and passes its tests" 0 'Tests run: 2, Failures: 0, Errors: 0' "$maven" -B -f com.acme.pond verify
mkdir -p site/plugins && cp com.acme.pond/target/com.acme.pond.jar site/plugins/com.acme.pond_1.0.0.jar
echo "<repository><artifacts><artifact classifier='osgi.bundle' id='com.acme.pond' version='1.0.0'/></artifacts></repository>" >site/artifacts.xml
expect "installs from a p2 site" 0 "Installed com.acme.pond" leaven install site
cat >site/content.xml <<END
<repository name='Ponds' type='org.eclipse.equinox.internal.p2.metadata.repository.LocalMetadataRepository' version='1'><units>
  <unit id='com.acme.pond' version='1.0.0'>
    <provides><provided namespace='org.eclipse.equinox.p2.iu' name='com.acme.pond' version='1.0.0'/></provides>
    <requires><required namespace='osgi.bundle' name='org.leaven.engine' range='0.1.0'/>
      <required namespace='osgi.bundle' name='com.acme.water' range='0.0.0'/></requires>
    <artifacts><artifact classifier='osgi.bundle' id='com.acme.pond' version='1.0.0'/></artifacts>
  </unit>
</units></repository>
END
expect "names what a site lacks" 2 "com.acme.pond 1.0.0 needs the bundle com.acme.water" leaven install site
expect "finds nothing new on its own site" 2 "no bundle that Leaven lacks" leaven install "$root/releng/org.leaven.product/target/repository"
expect "refuses what is no bundle" 2 "neither a bundle" leaven install cod.csv
expect "passes both new reactors through the kit" 0 passed leaven conform pond flat-biofilm
leaven new pond pond.leaven >/dev/null
expect "gives the scaffold's chemostat, Ks D / (muMax - D)" 0 near near final.substrate 0.2 pond.leaven

ponds() { leaven sweep pond.leaven --vary "duration=1 h..2 h:2" "$@"; }
ponds --journal ponds >/dev/null
touch "$LEAVEN_DROPINS/com.acme.pond.jar"
expect "keeps a journal when a bundle has only another date" 0 duration ponds --merge ponds
"$JAVA_HOME/bin/jar" -u -f "$LEAVEN_DROPINS/com.acme.pond.jar" cod.csv
expect "refuses a journal when the reactor's bundle has other content" 2 "not a journal of this study" ponds --journal ponds

mkdir classes && "$JAVA_HOME/bin/javac" -nowarn -proc:none -d classes -cp "$product/plugins/*" "$root"/tests/archive/src/org/example/probe/*.java
drop_in org.example.probe org.leaven.engine,org.leaven.ui,org.eclipse.ui,org.eclipse.core.runtime \
  "<extension point='org.eclipse.ui.startup'><startup class='org.example.probe.Visitor'/></extension>"
expect "offers it in the wizard, with an editor and a chart" 0 "wizard, field and chart seen" timeout 60 "$product/leaven" open

cp bm3.leaven before
expect "uninstalls" 0 Uninstalled leaven uninstall org.example.biofilm
expect "names the missing bundle" 2 org.example.biofilm leaven run bm3.leaven
expect "opens and saves its design" 0 saved timeout 60 "$product/leaven" open bm3.leaven
words() { tr -s ' />' '\n' <"$1" | sort; }
sed 's/IWA benchmark BM3/Renamed/' before >wanted
expect "loses nothing of it" 0 same echo "$([ "$(words wanted)" = "$(words bm3.leaven)" ] && echo same)"

drop_in org.example.lonely org.example.absent ""
drop_in org.example.faulty org.leaven.engine "$(reactor throwing 'Faulty$Throwing')$(reactor undefined 'Faulty$Undefined')$(reactor airlift 'Faulty$Throwing')"
for id in throwing undefined; do sed "s/\"flat-biofilm\"/\"$id\"/" before >$id.leaven; done
expect "names a bundle that does not resolve" 0 "org.example.lonely does not resolve.*org.example.absent" leaven list
expect "names a bundle that repeats an id" 0 "org.example.faulty repeats the id 'airlift'" leaven list
expect "names a bundle that throws" 1 "of the bundle org.example.faulty failed" leaven run throwing.leaven
expect "names a bundle that gives NaN" 1 "'undefined' of the bundle org.example.faulty" leaven run undefined.leaven
expect "still runs the rest" 0 '2\.3626' leaven run "my design.leaven"
expect "wrote nothing into its folder" 0 untouched sh -c '[ -z "$(find "$0" -newer "$1")" ] && echo untouched' "$product" run1

. "$root/tests/archive/extensions.sh"
. "$root/tests/archive/workbench.sh"
. "$root/tests/archive/launcher.sh"

if [ -n "${all:-}" ] && git -C "$root" rev-parse HEAD >/dev/null 2>&1; then
  git clone -q "file://$root" clone
  expect "runs from a clone" 0 '2\.3626' clone/leaven run clone/examples/whey-airlift.leaven
fi

echo "archive: $passed passed, $failed failed"
[ "$failed" = 0 ]
