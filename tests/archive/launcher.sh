# Sourced by run.sh: the launchers, in the environments that users have.
# With $all set, as by ./verify --all, it also makes the slow checks.
here=$PWD
whey="$product/examples/whey-airlift.leaven"
biomass='2\.3626'
released="$root/tests/released/org.example.biofilm.jar"

# Takes variables, then the arguments of leaven. It has no added bundles unless a variable names some.
leaven_with() (
  export LEAVEN_DROPINS="$work/no dropins"
  while case $1 in *=*) true ;; *) false ;; esac; do
    export "${1?}"
    shift
  done
  exec timeout 60 "$product/leaven" "$@"
)

# Succeeds if a command does, and has not said that it does without the cache.
with_cache() {
  "$@" >cached 2>&1
  ended=$?
  cat cached
  [ "$ended" = 0 ] && ! grep -q 'cannot be used' cached
}

# Takes any variables. Succeeds if a run gives its result, and takes the engine from the archive of classes.
from_archive() {
  with_cache leaven_with "$@" LEAVEN_OPTS=-Xlog:class+load:file=classes.log run "$whey" >ran && grep -q "$biomass" ran &&
    grep 'org.leaven.engine.Engine .*shared objects' classes.log
}

expect "fills its cache with a collector in JAVA_TOOL_OPTIONS" 0 "$biomass" \
  with_cache leaven_with JAVA_TOOL_OPTIONS=-XX:+UseG1GC "LEAVEN_CACHE=$work/own cache" run "$whey"
LEAVEN_CACHE="$work/own cache"
expect "has made an archive that serves without it" 0 Engine from_archive
echo -XX:+UseParallelGC >collector
for setting in _JAVA_OPTIONS=-XX:+UseParallelGC JDK_JAVA_OPTIONS=-XX:+UseG1GC JDK_JAVA_OPTIONS=@collector LEAVEN_OPTS=-XX:+UseZGC; do
  expect "runs with $setting" 0 "$biomass" with_cache leaven_with "$setting" run "$whey"
done

cp "$whey" "petit-lait é.leaven"
for setting in LANG=xx_XX.UTF-8 LC_TIME=xx_XX.UTF-8; do
  expect "reads accents and a degree sign with $setting, which is not installed" 0 valid \
    leaven_with LC_ALL= LC_CTYPE= LANG=C.UTF-8 "$setting" check "petit-lait é.leaven" --set "temperature=25 °C"
done

halve() { dd if=/dev/null of="$1" bs=1 seek=$(($(wc -c <"$1") / 2)) 2>/dev/null; }

# Takes rm or halve, and a file. The next run must succeed, and the one after it be as fast as before.
survives() {
  "$1" "$2" && with_cache leaven_with run "$whey" >ran && grep -q "$biomass" ran && from_archive || { cat ran && false; }
}

expect "repairs a removed jar" 0 Engine survives rm "$LEAVEN_CACHE"/classes-*/org.leaven.engine_*.jar
expect "repairs a jar that is cut short" 0 Engine survives halve "$LEAVEN_CACHE"/classes-*/org.eclipse.osgi_*.jar
expect "repairs its file of options" 0 Engine survives halve "$LEAVEN_CACHE"/start-headless-*

# Takes the size in blocks at which writing a file fails, as on a full disk. A pipe has no such limit.
on_full_disk() { (ulimit -f "$1" && shift && leaven_with "$@" 2>&1; echo "status $?") | tr '\n' ' '; }
expect "runs on a disk that fills up, and says so" 0 "cache .*full cannot be used.*$biomass.*status 0" \
  on_full_disk 2000 "LEAVEN_CACHE=$work/full" run "$whey"

mkdir added && cp "$released" added/
: >file
expect "has added bundles where it can make no cache" 0 "flat-biofilm.*org.example.biofilm" \
  leaven_with "LEAVEN_CACHE=$here/file/cache" "TMPDIR=$here/file" "LEAVEN_DROPINS=$here/added" list

# Takes a folder under the home, and the place of the JDK in it.
finds_java() (
  rm -rf seeker && mkdir -p "seeker/$1/$2/bin" && echo 'JAVA_VERSION="21.0.4"' >"seeker/$1/$2/release" &&
    cp "$product/leaven" "seeker/$1/$2/bin/only-here" || exit 1
  unset JAVA_HOME XDG_DATA_HOME SDKMAN_DIR ASDF_DATA_DIR MISE_DATA_DIR JENV_ROOT JABBA_HOME
  HOME="$here/seeker" HOMEBREW_PREFIX="$here/seeker/brew"
  . "$product/find-java.sh"
  find_java only-here && echo "$JAVA_HOME"
)
for place in Library/Java/JavaVirtualMachines/temurin-21.jdk:Contents/Home .asdf/installs/java/21:. .jenv/versions/21:. \
  .local/share/mise/installs/java/21:. .jabba/jdk/21:Contents/Home brew/opt/openjdk@21:libexec/openjdk.jdk/Contents/Home; do
  expect "finds Java in ${place%:*}" 0 "seeker/${place%:*}" finds_java "${place%:*}" "${place#*:}"
done

# A bundle that reports the workbench's window and workspace, and closes it.
mkdir -p witness/classes witness/dropins
"$JAVA_HOME/bin/javac" -J-XX:TieredStopAtLevel=1 -nowarn -proc:none -d witness/classes -cp "$product/plugins/*" \
  "$root"/tests/archive/src/org/example/witness/Witness.java
echo "<?eclipse version='3.4'?><plugin><extension point='org.eclipse.ui.startup'>
  <startup class='org.example.witness.Witness'/></extension></plugin>" >witness/classes/plugin.xml
printf '%s\n' 'Bundle-ManifestVersion: 2' 'Bundle-SymbolicName: org.example.witness;singleton:=true' \
  'Require-Bundle: org.eclipse.core.runtime,org.eclipse.ui' >witness/manifest
"$JAVA_HOME/bin/jar" -c -f witness/dropins/witness.jar -m witness/manifest -C witness/classes .
witnessed="LEAVEN_DROPINS=$here/witness/dropins"

at_home() (
  unset LEAVEN_WORKSPACE
  mkdir "my home" && leaven_with "HOME=$here/my home" "$witnessed" "$@" open
)
expect "opens without a cache, in a workspace under HOME" 0 "window 'Leaven'.*/my home/Leaven" \
  at_home "LEAVEN_CACHE=$here/file/cache" "TMPDIR=$here/file"

stock() {
  flag=
  [ "$(uname)" != Darwin ] || flag=-XstartOnFirstThread
  env "$stock_dropins" timeout 60 "$JAVA_HOME/bin/java" -XX:TieredStopAtLevel=1 $flag --enable-native-access=ALL-UNNAMED \
    -jar "$product"/plugins/org.eclipse.equinox.launcher_*.jar -configuration "$work/stock" "$@"
}
stock_dropins=$witnessed
expect "runs under the stock launcher" 0 "$biomass" stock run "$whey"

expect "has Eclipse project files that agree with the build" 0 "agree" \
  "$JAVA_HOME/bin/java" -XX:TieredStopAtLevel=1 "$root/tests/archive/src/org/leaven/ide/ProjectFilesCheck.java" "$root"

if [ -n "${all:-}" ]; then
  expect "opens under the stock launcher, with an added bundle and a loader for each" 0 "window 'Leaven', separate loaders" \
    stock open
  stock_dropins="LEAVEN_DROPINS=$work/stock dropins"
  expect "installs under the stock launcher" 0 Installed stock install "$released"
  expect "has the added bundle there" 0 Made stock new flat-biofilm stock.leaven
  expect "uninstalls it there" 0 Uninstalled stock uninstall org.example.biofilm
  expect "has lost it there" 2 org.example.biofilm stock run stock.leaven
  . "$root/tests/archive/damaged-cache.sh"
  [ "$(uname)" != Linux ] || . "$root/tests/archive/linux-package.sh"
fi
LEAVEN_CACHE="$work/cache"
