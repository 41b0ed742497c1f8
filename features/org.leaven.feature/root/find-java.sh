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
  java_fits "${on_path%/bin/*}" "$1" && JAVA_HOME=${on_path%/bin/*} && return 0
  data=${XDG_DATA_HOME:-${HOME:-}/.local/share}
  # The system's, then Homebrew's on Apple silicon, Intel and Linux, then the user's and those of version managers.
  for found in /usr/lib/jvm/* /usr/lib64/jvm/* /usr/java/* /opt/java/* /opt/jdk* /Library/Java/JavaVirtualMachines/* \
    "${HOMEBREW_PREFIX:-/opt/homebrew}"/opt/openjdk* /usr/local/opt/openjdk* /home/linuxbrew/.linuxbrew/opt/openjdk* \
    "${HOME:-}"/Library/Java/JavaVirtualMachines/* "${HOME:-}"/.jdks/* "${HOME:-}"/.gradle/jdks/* \
    "${SDKMAN_DIR:-${HOME:-}/.sdkman}"/candidates/java/* "${ASDF_DATA_DIR:-${HOME:-}/.asdf}"/installs/java/* \
    "${MISE_DATA_DIR:-$data/mise}"/installs/java/* "${JENV_ROOT:-${HOME:-}/.jenv}"/versions/* \
    "${JABBA_HOME:-${HOME:-}/.jabba}"/jdk/*; do
    for JAVA_HOME in "$found" "$found/Contents/Home" "$found/libexec" "$found/libexec/openjdk.jdk/Contents/Home"; do
      java_fits "$JAVA_HOME" "$1" && return 0
    done
  done
  echo "leaven: Java 21 or later was not found. Install a JDK (openjdk-21-jdk or temurin-21-jdk), or set JAVA_HOME." >&2
  return 1
}
