#!/bin/sh
# Readies a clone for the Eclipse IDE, by supplying what Maven adds to the projects. See docs/eclipse.md.
root=$(CDPATH= cd -- "$(dirname -- "$0")/.." && pwd) || exit 1
. "$root/releng/build.sh"

# The build generates the model's Java, unpacks JSBML, and fetches the bundles of the target platform.
if ! product_is_current || [ ! -d "$root/bundles/org.leaven.model/target/src-gen" ] ||
  [ ! -d "$root/releng/org.sbml.jsbml/target/classes" ]; then
  rm -f "$build/product/source-state"
  build_product || exit 1
fi

# A launch from the IDE reads a bundle's files from its project, so the folders that poms add to jars are linked there.
link() {
  rm -rf "$root/bundles/$1/$2" && ln -s "../../$2" "$root/bundles/$1/$2"
}
link org.leaven.library examples && link org.leaven.ui docs || exit 1
echo "Import the projects under $root, and set targetplatform/leaven.target as the active target platform."
