#!/bin/sh
# Tries a built product through its start script, as a user would. Takes the product's folder.
product=$1
examples=$(cd "$(dirname "$0")/../examples" && pwd)
work=$(mktemp -d) && cd "$work" || exit 1
trap 'rm -rf "$work"' EXIT
passed=0
failed=0

# Takes a name, an exit status, a pattern for the output, and a command.
expect() {
  name=$1 status=$2 pattern=$3
  shift 3
  "$@" >output 2>&1
  got=$?
  if [ "$got" = "$status" ] && grep -q -e "$pattern" output; then
    passed=$((passed + 1))
  else
    failed=$((failed + 1))
    echo "FAILED: $name (status $got)"
    cat output
  fi
}

four_at_once() {
  for i in 1 2 3 4; do "$product/leaven" run "my design.leaven" --json >"run$i" 2>&1 & done
  wait
  cmp run1 run2 && cmp run1 run3 && cmp run1 run4 && cat run1
}

expect "makes a design from a bundled example" 0 Made "$product/leaven" new whey-airlift "my design.leaven"
expect "runs four times at once, by a relative path" 0 '"value": 2.362' four_at_once
expect "writes plots without a display" 0 Wrote env -u DISPLAY "$product/leaven" run "$examples/zymotis.leaven" --out plots
expect "reads a degree sign in the C locale" 0 valid env LC_ALL=C "$product/leaven" check "my design.leaven" --set "temperature=25 °C"
expect "prints decimal points in German" 0 '2\.3626' env LEAVEN_OPTS="-Duser.language=de" "$product/leaven" run "my design.leaven"
expect "gives status 2 for wrong input" 2 "Did you mean 'duration'" "$product/leaven" run "my design.leaven" --set "duraton=1 h"
if [ "$(uname)" = Linux ]; then
  expect "points to run without a display" 2 "leaven run" env -u DISPLAY -u WAYLAND_DISPLAY "$product/leaven"
fi

echo "product: $passed passed, $failed failed"
[ "$failed" = 0 ]
