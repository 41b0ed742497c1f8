# Sourced by the start and build scripts.

# Succeeds if the folder holds Java 21 or later, with the given tool.
java_fits() {
  [ -x "$1/bin/$2" ] && [ -r "$1/release" ] || return 1
  while IFS='="' read -r key _ version _; do
    [ "$key" = JAVA_VERSION ] && [ "${version%%[!0-9]*}" -ge 21 ] 2>/dev/null && return 0
  done <"$1/release"
  return 1
}

# Sets JAVA_HOME to the first Java that fits and has the given tool, or says what to install.
find_java() {
  java_fits "${JAVA_HOME:-}" "$1" && return 0
  on_path=$(readlink -f "$(command -v "$1")" 2>/dev/null) || on_path=
  for JAVA_HOME in "${on_path%/bin/*}" /usr/lib/jvm/* /usr/java/* /opt/java/* /opt/jdk* \
    /Library/Java/JavaVirtualMachines/*/Contents/Home /opt/homebrew/opt/openjdk*/libexec/openjdk.jdk/Contents/Home \
    "${HOME:-}"/.sdkman/candidates/java/* "${HOME:-}"/.jdks/*; do
    java_fits "$JAVA_HOME" "$1" && return 0
  done
  echo "leaven: Java 21 or later was not found. Install a JDK (openjdk-21-jdk or temurin-21-jdk), or set JAVA_HOME." >&2
  return 1
}
