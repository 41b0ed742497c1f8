#!/bin/sh
# Packs each platform's product, and puts the Javadoc of the API on the update site. ./verify calls it after the build.
set -e
root=$(CDPATH= cd -- "$(dirname -- "$0")/.." && pwd)
. "$root/releng/build.sh"
target="$root/releng/org.leaven.product/target"

for folder in "$target"/products/leaven/*/*/*; do
  platform=${folder#"$target"/products/leaven/}
  archive="$target/products/leaven-${platform%%/*}-${platform##*/}"
  home=$(dirname "$(find "$folder" -type d -name plugins -prune)")
  stage=$(mktemp -d)
  copy_product "$home" "$stage/leaven"
  case $platform in
    win32/*) "$JAVA_HOME/bin/jar" -c -M -0 -f "$archive.zip" -C "$stage" leaven ;;
    *) tar -C "$stage" -cf - leaven | gzip -1 >"$archive.tar.gz" ;;
  esac
  rm -rf "$stage"
done

cd "$root"
packages=$(sed -n 's/^\(Export-Package:\)\{0,1\} \(org\.leaven[a-z.]*\);version="[0-9.]*",\{0,1\}$/\2/p' bundles/*/META-INF/MANIFEST.MF)
annotations=$(find "${MAVEN_REPOSITORY:-$HOME/.m2}" -path '*/org.eclipse.jdt.annotation/2*' -name '*[0-9].jar' | head -n 1)
# shellcheck disable=SC2086
"$JAVA_HOME/bin/javadoc" -quiet -Xdoclint:none -tag generated:X -tag model:X -tag ordered:X -windowtitle "Leaven API" -d "$target/repository/javadoc" \
  -sourcepath "$(printf '%s:' bundles/*/src)bundles/org.leaven.model/target/src-gen" \
  -classpath "$(printf '%s:' .build/product/plugins/org.[eao]*.jar)$annotations" $packages >"$target/javadoc.log" 2>&1 ||
  { cat "$target/javadoc.log" && exit 1; }
