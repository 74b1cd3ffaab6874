# shellcheck shell=bash disable=SC2154  # root comes from the launcher
# Builds the application. Each state of the sources gets a folder of its own, which is never changed once it is
# whole, so a rebuild cannot pull the jars from under a running server.

builds=$root/target/launcher
spare_maven=3.9.11

# Runs Maven in the project. Ubuntu 22.04's is too old for Quarkus, so it is used once to fetch a newer one.
maven() (
  cd "$root" || exit
  local mvn=mvn spare=$root/target/apache-maven-$spare_maven
  if [[ -x $spare/bin/mvn ]]; then
    mvn=$spare/bin/mvn
  elif [[ $(mvn --batch-mode --version 2>/dev/null) =~ Apache\ Maven\ 3\.([0-7]\.|8\.[0-5][^0-9]) ]]; then
    mvn --batch-mode --quiet org.apache.maven.plugins:maven-dependency-plugin:3.6.1:unpack -DoutputDirectory=target \
      "-Dartifact=org.apache.maven:apache-maven:$spare_maven:tar.gz:bin" >&2 || exit
    mvn=$spare/bin/mvn
  fi
  # Builds are too short for the optimising compiler to pay. Debian's Maven prints colour resets even in batch mode.
  MAVEN_OPTS="-XX:TieredStopAtLevel=1 -Djansi.noreset=true ${MAVEN_OPTS:-}" \
    exec ${niceness:+nice -n "$niceness"} "$mvn" --batch-mode --no-transfer-progress "$@"
)

# Named after the sources' names and contents, so that edits, deletions and changes of branch all count.
build_folder() {
  local sum
  sum=$(cd "$root" && find pom.xml src/main src-web db -type f ! -name .DS_Store -exec cksum {} + 2>/dev/null |
    LC_ALL=C sort | cksum) || true
  echo "$builds/app-${sum// /-}"
}

build() {
  local app=$1 work=$builds/work-$$
  { mkdir -p "$builds" && [[ -w $builds ]]; } || fail "Roost must be built first, and you may not write to $builds."
  wait_for_turn
  if [[ ! -d $app ]]; then
    say "Building Roost. The first time, this downloads its libraries and can take a few minutes."
    rm -rf "$work"
    if ! maven --quiet package -Dmaven.test.skip=true "-DbuildFolder=$work" </dev/null >&2; then
      rm -rf "$work" "$builds/lock"
      fail "The build failed; Maven's reasons are above."
    fi
    # If the sources changed meanwhile, this is a build of neither state.
    if [[ ! -d $app && $app == "$(build_folder)"/* ]]; then
      mkdir -p "$(dirname "$app")"
      mv "$work/quarkus-app" "$(dirname "$app")/"
    fi
    rm -rf "$work"
    remove_unused "$(dirname "$app")"
  fi
  rm -f "$builds/lock"
}

# The lock only saves work: two builds at once are safe. It is a link to its holder's process number.
wait_for_turn() {
  local holder told=""
  until ln -s $$ "$builds/lock" 2>/dev/null; do
    holder=$(readlink "$builds/lock") || return 0
    if [[ $holder != "$$" ]] && kill -0 "$holder" 2>/dev/null && [[ $SECONDS -lt 900 ]]; then
      [[ -n $told ]] || say "Waiting for another build of Roost (process $holder)."
      told=yes
      sleep 1
    else
      rm -f "$builds/lock"
    fi
  done
}

# Spares whatever a process is using, and anything new enough that one may be about to.
remove_unused() {
  local folder running
  running=$(ps -A -ww -o args= 2>/dev/null) || return 0
  find "$builds" -mindepth 1 -maxdepth 1 -type d -mmin +5 | while read -r folder; do
    [[ $folder == "$1" || $running == *"${folder##*/}"* ]] || rm -rf "$folder"
  done
}
