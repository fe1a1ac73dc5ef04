# shellcheck shell=sh disable=SC2154
# The part of ./prehend that only a checkout needs. It builds each of $parts whose sources have
# changed, and leaves in $lib a folder like an installation's.

builds=$checkout/target/launcher

# Contents decide, not dates: a checkout or a copy can make a changed file look old.
sources=$(
  cd "$checkout" || exit
  find . \( -name '.?*' -o -path '*/src/test' -o -path ./runs -o -path ./examples \
    -o -name node_modules -o \( -name target ! -path '*/src/*' \) \) -prune \
    -o -type f \( -name pom.xml -o -path '*/src/main/*' \) -exec cksum {} + | LC_ALL=C sort | cksum
)
lib=$builds/${sources%% *}

# Waits for the lock on descriptor 9. The system frees it however its holder ends.
lock() {
  if command -v flock >/dev/null; then
    flock 9
  else
    perl -e 'open(my $file, ">&=", 9) or die; flock($file, 2) or die'
  fi
}

# Keeps what need not be worked out at every start: the parsed classes and the list of commands.
prepare_start() {
  "${bin}java" "@$options" -XX:ArchiveClassesAtExit="$lib/draft" -Xmx1g -cp "$lib/main/*" \
    "$main" worlds --json &&
    mv "$lib/draft" "$lib/classes.jsa" &&
    "${bin}java" -cp "$lib/main/*" "$main" --help >"$lib/draft" && mv "$lib/draft" "$lib/help.txt"
}

# Leaves a part's jars in a folder that no later build changes, so running commands are safe.
build_part() (
  lock
  [ ! -d "$lib/$1" ] || exit 0
  profile=
  case $1 in
    main) module=experiments ;;
    viewer) module=sim/viewer ;;
    spark) module=experiments/spark profile=-Pspark ;;
  esac
  echo "prehend: building $module; this happens on first use and after a change" >&2
  cd "$checkout" || exit
  # Maven would keep the output of a source that has been deleted.
  rm -rf ./*/target/quick ./*/*/target/quick
  MAVEN_OPTS="-XX:TieredStopAtLevel=1 -Djansi.noreset=true ${MAVEN_OPTS:-}" \
    mvn --batch-mode --quiet -Dquick $profile --projects "$module" --also-make package \
    >&2 </dev/null || fail "the build failed; Maven's messages are above."
  mkdir -p "$lib"
  cp "$module"/target/quick/*.jar "$module/target/quick/lib"
  mv "$module/target/quick/lib" "$lib/$1"
  [ "$1" != main ] || prepare_start >/dev/null 2>&1 || :
  # shellcheck disable=SC2012
  ls -t "$builds" | tail -n +6 | while read -r old; do rm -rf "${builds:?}/$old"; done
) 9>"$builds/.lock"

for part in $parts; do
  [ ! -d "$lib/$part" ] || continue
  command -v "${bin}javac" >/dev/null || fail "this Java has no compiler. $get_jdk"
  command -v mvn >/dev/null || fail "Maven was not found. Install it (Debian: apt install maven)."
  { mkdir -p "$builds" 2>/dev/null && [ -w "$builds" ]; } ||
    fail "the checkout is read-only and has not been built. Copy it to a folder of your own."
  build_part "$part"
done
