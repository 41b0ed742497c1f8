# Sourced by launcher.sh for ./verify --all: what releng/package-linux.sh has made, on a machine without Java.
mkdir package deb tools
tar -C package -xzf "$root"/.build/packages/leaven-*.tar.gz
deb=$(echo "$root"/.build/packages/leaven_*.deb)
dpkg-deb -R "$deb" deb
for tool in cksum id locale mkdir readlink; do ln -s "$(command -v "$tool")" tools/; done

# Takes a start script and its arguments. The path holds only the tools that the script needs.
without_java() {
  timeout 60 env -u JAVA_HOME "PATH=$here/tools" "LEAVEN_CACHE=$work/package cache" "$witnessed" \
    "LEAVEN_OPTS=$package_options" "$@"
}

for start in package/leaven/leaven deb/opt/leaven/bin/leaven; do
  package_options=
  expect "$start runs an example" 0 "$biomass" with_cache without_java "$start" run "$whey"
  expect "$start writes plots" 0 Wrote without_java "$start" run "$whey" --out "plots-${start%%/*}"
  package_options=-Xlog:class+load:file=classes.log
  without_java "$start" run "$whey" >/dev/null
  expect "$start takes its classes from an archive" 0 'shared objects' grep 'org.leaven.engine.Engine ' classes.log
  package_options=-Dleaven.options=
  expect "$start opens its window on its own Java" 0 "window 'Leaven'.*Java in .*/elsewhere/${start%%/*}/.*runtime" \
    without_java "$start"
done

menu=deb/opt/leaven/lib/leaven-leaven.desktop
expect "the menu entry opens files" 0 '^Exec=/opt/leaven/bin/leaven open %F$' cat "$menu"
expect "the menu entry takes the file type" 0 '^MimeType=application/x-leaven' cat "$menu"
expect "the menu entry has its icon" 0 PNG head -c 4 "deb$(sed -n 's/^Icon=//p' "$menu")"
expect "the file type is .leaven" 0 'pattern="\*\.leaven"' cat deb/opt/leaven/lib/leaven-leaven-MimeInfo.xml
expect "installing registers the menu entry" 0 'xdg-desktop-menu install .*leaven-leaven.desktop' cat deb/DEBIAN/postinst
expect "installing registers the file type" 0 'xdg-mime install .*MimeInfo.xml' cat deb/DEBIAN/postinst
expect "the .deb asks for GTK" 0 libgtk-3-0 dpkg-deb -f "$deb" Depends
expect "the .deb asks for no Java" 1 '^0$' grep -c -i -E '^Depends:.*(java|jre|jdk)' deb/DEBIAN/control
