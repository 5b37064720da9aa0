# The part of the launcher that only a checkout needs. It builds Hornbeam if a source has changed,
# and a failed build's output goes to standard error.
#
# bin/hornbeam reads this file into its own shell, which saves a process at each start. It provides
# root, jvm, cache, fail and use_cache, and this file sets runtime and archive for it.

runtime=$root/target/runtime
lock=$root/target/build.lock

# Folders are compared too, since deleting a source changes only the time of its folder.
is_current() {
  [ -f "$runtime/built" ] && [ -f "$runtime/hornbeam.jar" ] &&
    [ -z "$(find "$root/pom.xml" "$root/src/main" "$root/lib-prolog" -newer "$runtime/built")" ]
}

# The lock is a symbolic link to the process id of its owner, since making a link is atomic.
take_lock() {
  announced=
  until ln -s "$$" "$lock" 2>/dev/null; do
    if ! owner=$(readlink "$lock"); then
      [ -e "$lock" ] && fail "cannot build while $lock is in the way"
    elif kill -0 "$owner" 2>/dev/null || ps -p "$owner" >/dev/null 2>&1; then
      [ "$announced" ] || echo "hornbeam: waiting for process $owner, which holds $lock" >&2
      announced=yes
    elif mkdir "$lock.$owner" 2>/dev/null; then
      # Of all who saw that the owner has died, one at a time gets here.
      [ "$(readlink "$lock")" = "$owner" ] && rm -f "$lock"
      rmdir "$lock.$owner"
    fi
    sleep 1
  done
}

build() {
  command -v mvn >/dev/null || fail "cannot find mvn: install Maven 3.8 or later to build Hornbeam"
  { mkdir -p "$root/target" && [ -w "$root/target" ]; } || fail "cannot build in $root/target"
  take_lock
  trap 'rm -f "$lock"' EXIT
  trap 'exit 1' HUP INT TERM
  if ! is_current; then
    echo "hornbeam: building, which takes a moment" >&2
    if ! log=$(cd "$root" && mvn --batch-mode --quiet -Pquick package </dev/null 2>&1); then
      printf '%s\n' "$log" >&2
      fail "the build failed"
    fi
  fi
  rm -f "$lock"
  trap - EXIT HUP INT TERM
}

# The build's own archive serves the JVM that made it, in a plain path that has not changed since.
use_built_archive() {
  case $runtime in *[!A-Za-z0-9/._+@-]*) return 1 ;; esac
  { read -r archived_in && read -r archived_by; } <"$runtime/built" &&
    [ "$archived_in" = "$runtime" ] && [ "$archived_by" -ef "$jvm" ] &&
    archive=$runtime/hornbeam.jsa
}

# A checkout is built again and again, so it has a cache of its own, which keeps only the last build.
use_checkout_cache() {
  use_cache "$cache/checkout-$(printf %s "$root" | cksum | tr ' ' -)" "$jvm" || return
  for build in "${runtime%/*}"/*; do
    [ "$build" = "$runtime" ] || rm -rf "$build"
  done
}

is_current || build
use_built_archive || use_checkout_cache
