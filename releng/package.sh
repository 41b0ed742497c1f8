#!/bin/sh
# Packs each platform's product, with the Javadoc and the sources. ./verify calls it after the build.
set -e
root=$(CDPATH= cd -- "$(dirname -- "$0")/.." && pwd)
. "$root/releng/build.sh"
target="$root/releng/org.leaven.product/target"

sh "$root/releng/api-docs.sh"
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
