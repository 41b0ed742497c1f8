#!/bin/sh
# Makes the Linux packages that bring their own Java, for this machine's processor: an archive and a .deb, in
# .build/packages. It builds the product first if that is stale. The JDK that it finds is the Java that ships.
root=$(CDPATH= cd -- "$(dirname -- "$0")/.." && pwd) || exit 1
. "$root/releng/build.sh"
. "$root/features/org.leaven.feature/root/find-java.sh"
if [ "$(uname)" != Linux ]; then
  echo "leaven: jpackage makes Linux packages only on Linux. Run $0 there." >&2
  exit 1
fi
product_is_current || build_product || exit 1
lock_build && find_java jpackage || exit 1
export JAVA_HOME
missing=
command -v dpkg-deb >/dev/null || missing="$missing dpkg"
command -v fakeroot >/dev/null || missing="$missing fakeroot"
# shellcheck disable=SC2086
[ -z "$missing" ] || install_packages $missing || exit 1

set -e
umask 022
packages="$build/packages"
stage="$packages/stage"
rm -rf "$packages" && mkdir -p "$stage"
trap 'rm -rf "$stage"' EXIT
release=$(sed -n 's/^Bundle-Version: \(.*\)\.qualifier/\1/p' "$root/bundles/org.leaven.launcher/META-INF/MANIFEST.MF")
copy_product "$build/product" "$stage/leaven"
sh "$root/releng/api-docs.sh" "$stage/leaven"
rm "$stage/leaven/leaven.cmd"

# All of Java SE, on which an added bundle may count, and the parts of the JDK that Eclipse and lab data need.
"$JAVA_HOME/bin/jlink" --output "$stage/runtime" --no-header-files --no-man-pages --strip-java-debug-attributes \
  --generate-cds-archive \
  --add-modules java.se,jdk.charsets,jdk.crypto.ec,jdk.management,jdk.net,jdk.unsupported,jdk.xml.dom,jdk.zipfs
# These serve heaps of over 32 GB and compact object headers. The JVM starts without them.
rm -f "$stage"/runtime/lib/server/classes_*.jsa

"$JAVA_HOME/bin/java" -Djava.awt.headless=true -cp "$(echo "$stage"/leaven/plugins/com.github.weisj.jsvg_*.jar)" \
  "$root/releng/linux/src/org/leaven/releng/RenderIcon.java" "$root/bundles/org.leaven.ui/icons/leaven.svg" "$stage/leaven.png"

launcher=$(cd "$stage/leaven" && echo plugins/org.leaven.launcher_*.jar)
"$JAVA_HOME/bin/jpackage" --type app-image --dest "$stage/image" --name leaven --app-version "$release" \
  --input "$stage/leaven" --main-jar "$launcher" --runtime-image "$stage/runtime" --icon "$stage/leaven.png"
# The start script takes the place of jpackage's launcher, which has fixed options and so could not use the cache.
image="$stage/image/leaven"
rm "$image/bin/leaven" "$image/lib/app/leaven.cfg" "$image/lib/libapplauncher.so"
ln -s ../lib/app/leaven "$image/bin/leaven"
ln -s ../runtime "$image/lib/app/runtime"

# The default, xz, takes minutes.
DPKG_DEB_COMPRESSOR_TYPE=gzip DPKG_DEB_COMPRESSOR_LEVEL=6 "$JAVA_HOME/bin/jpackage" --type deb --dest "$packages" \
  --app-image "$image" --name leaven --app-version "$release" --vendor Leaven --icon "$stage/leaven.png" \
  --description "Workbench for modelling bioreactors" --linux-app-category science --linux-shortcut \
  --linux-package-deps libgtk-3-0 --resource-dir "$root/releng/linux/deb" \
  --file-associations "$root/releng/linux/file-type.properties"

mv "$stage/runtime" "$stage/leaven/"
tar -C "$stage" --owner=0 --group=0 -czf "$packages/leaven-$release-linux-$(uname -m).tar.gz" leaven
ls "$packages"/leaven*
