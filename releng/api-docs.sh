#!/bin/sh
# Puts the Javadoc of the API on the update site, and that and the site's source bundles into each built product, as
# javadoc/ and sources/. Call it after the build, with JAVA_HOME set. It takes the absolute path of one more copy
# of the product that is to get them.
set -e
root=$(CDPATH= cd -- "$(dirname -- "$0")/.." && pwd)
cd "$root"
target=releng/org.leaven.product/target

# The exported packages without x-friends or x-internal. A header goes on over lines that start with a blank.
packages=$(awk '{ sub(/\r$/, "") } /^[^ ]/ { exports = sub(/^Export-Package:/, ", ") } exports { printf "%s", substr($0, /^ / ? 2 : 1) }' \
  bundles/*/META-INF/MANIFEST.MF | sed 's/"[^"]*"//g' | tr ',' '\n' | sed -E '/x-(friends|internal)/d; s/;.*//; s/ //g; /^$/d')
annotations=$(find "${MAVEN_REPOSITORY:-$HOME/.m2}" -path '*/org.eclipse.jdt.annotation/2*' -name '*[0-9].jar' | head -n 1)
libraries=$(find "$target/repository/plugins" -name '*.jar' ! -name 'org.leaven.*' | tr '\n' :)

rm -rf "$target/repository/javadoc"
# shellcheck disable=SC2086
"$JAVA_HOME/bin/javadoc" -J-XX:TieredStopAtLevel=1 -J-XX:+UseSerialGC -quiet -encoding UTF-8 -Xdoclint:none \
  -tag generated:X -tag model:X -tag ordered:X -windowtitle "Leaven API" -d "$target/repository/javadoc" \
  -sourcepath "$(printf '%s:' bundles/*/src bundles/*/target/src-gen | sed 's/:$//')" \
  -classpath "$libraries$annotations" $packages >"$target/javadoc.log" 2>&1 || {
  cat "$target/javadoc.log"
  exit 1
}

# The source bundles stay out of plugins/, where the launcher would install them at every first start.
find "$target/products/leaven" ${1:+"$1"} -type d -name plugins -prune | while read -r plugins; do
  home=${plugins%/plugins}
  rm -rf "$home/javadoc" "$home/sources"
  cp -R "$target/repository/javadoc" "$home/"
  mkdir "$home/sources"
  cp "$target"/repository/plugins/org.leaven.*.source_*.jar "$home/sources/"
done
