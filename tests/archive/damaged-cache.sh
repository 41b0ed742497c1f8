# Sourced by launcher.sh for ./verify --all: each kind of file in the cache removed and cut short, and a second user.

# Equinox numbers its files anew with each repair, so they are found by the start of their names. Three jars stand for all.
kinds=$(cd "$LEAVEN_CACHE" && find . -type f \( ! -name '*.jar' -o -name 'org.eclipse.osgi_*' -o -name 'picocli_*' \
  -o -name 'org.leaven.library_*' \) | sed 's/\.[0-9][0-9]*$/.[0-9]*/' | sort -u)
survives_in() { survives "$1" "$(find "$LEAVEN_CACHE" -path "$LEAVEN_CACHE/${2#./}" | sort | tail -n 1)"; }
for kind in $kinds; do
  for damage in halve rm; do
    [ -z "$(find "$LEAVEN_CACHE" -path "$LEAVEN_CACHE/${kind#./}")" ] ||
      expect "survives $damage of $kind" 0 Engine survives_in "$damage" "$kind"
  done
done

# Damage that leaves the size as it is shows only when Equinox starts.
for state in "$LEAVEN_CACHE"/bundles-*/org.eclipse.osgi/framework.info.*; do
  dd if=/dev/zero of="$state" bs=1024 count=64 conv=notrunc 2>/dev/null
done
expect "runs when Equinox's state is overwritten" 0 "$biomass" leaven_with run "$whey"
leaven_with --version >/dev/null
expect "has its cache back after that" 0 Engine from_archive

expect "runs when no file can grow at all" 0 "$biomass.*status 0" on_full_disk 0 "LEAVEN_CACHE=$work/fuller" run "$whey"
expect "runs with '#' in the path of its cache" 0 "$biomass" leaven_with "LEAVEN_CACHE=$work/c#" run "$whey"

with_added() { with_cache leaven_with "LEAVEN_DROPINS=$here/added" list; }
with_added >/dev/null
halve "$LEAVEN_CACHE"/bundles-*/org.eclipse.osgi/*/0/bundleFile
expect "repairs its copy of an added bundle" 0 "flat-biofilm.*org.example.biofilm" with_added

# These make no archive, which would go on in the background.
with_window() { with_cache leaven_with "$witnessed" LEAVEN_OPTS=-Dleaven.options= open; }
expect "opens with a cache" 0 "window 'Leaven', one loader" with_window
for library in "$LEAVEN_CACHE"/classes-*/libswt-*; do halve "$library"; done
expect "repairs SWT's native libraries" 0 "window 'Leaven'" with_window

# Only root can be someone else.
if [ "$(id -u)" = 0 ] && command -v setpriv >/dev/null; then
  as_nobody() {
    with_cache env "HOME=$work/nobody" "TMPDIR=$work/nobody" "LEAVEN_DROPINS=$work/nobody/dropins" \
      setpriv --reuid 65534 --regid 65534 --clear-groups timeout 60 "$product/leaven" run "$whey"
  }
  chmod a+rx "$work" && mkdir -m 777 "$work/nobody"
  expect "serves a second user who cannot write the cache" 0 "$biomass" as_nobody
  chmod 777 "$LEAVEN_CACHE"
  expect "serves a second user who can" 0 "$biomass" as_nobody
  expect "gives that user a part of it" 0 classes- ls "$LEAVEN_CACHE/user-65534"
  expect "still serves the first user" 0 Engine from_archive
else
  echo "skipped: a second user of the cache, which takes root and setpriv"
fi
