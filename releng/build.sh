# Sourced by ./leaven and ./verify, with $root set. Everything that they make goes into .build/.

build="$root/.build"
maven_version=3.9.16
products="$root/releng/org.leaven.product/target/products"

# A checksum of everything that goes into the product.
source_state() (
  cd "$root" && find pom.xml .mvn bundles docs examples features releng targetplatform \
    \( -name target -o -name bin -o -name .settings -o -name benchmark -o -path releng/launch \) -prune -o \
    -type f ! -name '.polyglot.*' ! -name pom.tycho ! \( -path 'examples/*' ! -name '*.leaven' \) -exec cksum {} + |
    LC_ALL=C sort | cksum
)

product_is_current() {
  [ -r "$build/product/source-state" ] && [ "$(cat "$build/product/source-state")" = "$(source_state)" ]
}

# Installs Debian packages where that needs no password, and otherwise names them.
install_packages() {
  if command -v apt-get >/dev/null; then
    as_root=
    [ "$(id -u)" = 0 ] || as_root="sudo -n"
    echo "leaven: installing $*" >&2
    { $as_root apt-get update -qq && $as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq "$@"; } >&2 &&
      return 0
  fi
  echo "leaven: install these packages (Debian's names), then try again: $*" >&2
  return 1
}

# Sets $maven. Tycho needs Maven 3.9, which any Maven can fetch; that honours the user's mirror.
find_maven() {
  . "$root/features/org.leaven.feature/root/find-java.sh"
  find_java javac || return 1
  export JAVA_HOME
  maven="$build/apache-maven-$maven_version/bin/mvn"
  [ -x "$maven" ] && return 0
  if ! command -v mvn >/dev/null; then
    echo "leaven: Maven was not found. Install any Maven 3 (the package maven); it fetches the one that is needed." >&2
    return 1
  fi
  echo "leaven: fetching Maven $maven_version" >&2
  # Outside the project, whose own configuration an older Maven cannot read.
  scratch=$(mktemp -d) || return 1
  (cd "$scratch" && mvn -B -q org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy \
    "-Dartifact=org.apache.maven:apache-maven:$maven_version:tar.gz:bin" "-DoutputDirectory=$scratch" >log 2>&1 &&
    tar xzf apache-maven-*.tar.gz && mv "apache-maven-$maven_version" "$build/") </dev/null || cat "$scratch/log" >&2
  rm -rf "$scratch"
  [ -x "$maven" ]
}

run_maven() (
  # The build is short, so the optimizing compiler would cost more than it gains.
  export MAVEN_OPTS="-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Djdk.xml.maxGeneralEntitySizeLimit=0 \
    -Djdk.xml.totalEntitySizeLimit=0 ${MAVEN_OPTS:-}"
  cd "$root" && "$maven" -B --no-transfer-progress "$@" </dev/null
)

# Waits until no other build is running in this checkout. The lock ends with the calling shell.
lock_build() {
  mkdir -p "$build" || return 1
  command -v flock >/dev/null || return 0
  exec 9>"$build/lock"
  flock -n 9 || { echo "leaven: waiting for another build" >&2 && flock 9; }
}

# Makes the product that Maven has just built the current one. Takes the source state from before the build.
adopt_product() {
  case $(uname) in Darwin) host_os=macosx ;; *) host_os=linux ;; esac
  case $(uname -m) in arm64 | aarch64) host_arch=aarch64 ;; *) host_arch=x86_64 ;; esac
  plugins=$(find "$products/leaven/$host_os"/*/"$host_arch" -type d -name plugins -prune)
  rm -rf "$build/cache" "$build/next" && cp -R "${plugins%/plugins}" "$build/next" || return 1
  [ ! -d "$build/product/dropins" ] || cp -pR "$build/product/dropins" "$build/next/" || return 1
  rm -rf "$build/product" && mv "$build/next" "$build/product" || return 1
  LEAVEN_CACHE="$build/cache" "$build/product/leaven" --version >/dev/null && echo "$1" >"$build/product/source-state"
}

# Copies what ships of a product that Maven has built. No launcher needs p2's records; the stock one needs config.ini.
copy_product() {
  mkdir -p "$2/configuration" "$2/dropins" || return 1
  for entry in "$1"/*; do
    case ${entry##*/} in
      p2 | features | artifacts.xml | source-state) ;;
      configuration) cp "$entry/config.ini" "$2/configuration/" ;;
      dropins) cp "$entry/README.txt" "$2/dropins/" ;;
      *) cp -R "$entry" "$2/" ;;
    esac || return 1
  done
  rm -rf "$2"/examples/*/target
}

build_product() (
  lock_build || exit 1
  product_is_current && exit 0
  find_maven || exit 1
  echo "leaven: building the product, which takes about a minute (log: $build/build.log)" >&2
  state=$(source_state)
  if ! run_maven clean package >"$build/build.log" 2>&1; then
    grep -F '[ERROR]' "$build/build.log" | head -n 40 >&2
    echo "leaven: the build failed; see $build/build.log" >&2
    exit 1
  fi
  adopt_product "$state"
)
