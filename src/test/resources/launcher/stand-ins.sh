# shellcheck shell=bash
# Every program of the launcher tests' pretend machine. Each is a stub that reads this file.
machine=$ROOST_MACHINE_ROOT

record() { echo "$*" >>"$machine/calls"; }

stub() {
  mkdir -p "$(dirname "$machine/$1")"
  cp "$machine/bin/uname" "$machine/$1"
}

jdk() {
  stub "$1/bin/java"
  stub "$1/bin/javac"
  echo "JAVA_VERSION=\"$2.0.1\"" >"$machine/$1/release"
}

postgis() {
  stub "$1/bin/initdb"
  stub "$1/bin/pg_config"
  stub share/extension/postgis.control
}

install_packages() {
  local package
  for package in "$@"; do
    case $package in
      openjdk-*-jre-*) jdk "usr/lib/jvm/$package" "${package//[^0-9]/}" && rm "$machine/usr/lib/jvm/$package/bin/javac" ;;
      openjdk-*) jdk "usr/lib/jvm/$package" "${package//[^0-9]/}" ;;
      openjdk@*) jdk "opt/homebrew/opt/$package/libexec/openjdk.jdk/Contents/Home" "${package#*@}" ;;
      postgresql-*-postgis-3) postgis "usr/lib/postgresql/${package:11:2}" ;;
      postgresql-client) stub bin/pg_dump && stub bin/pg_restore && stub bin/psql ;;
      postgresql@*) postgis "opt/homebrew/opt/$package" ;;
      gdal | gdal-bin) stub bin/ogrinfo && stub bin/ogr2ogr ;;
      maven) stub bin/mvn ;;
      nodejs | node) stub bin/node && stub bin/npm ;;
      chromium | google-chrome | shellcheck) stub "bin/$package" ;;
    esac
  done
}

maven() {
  local argument
  for argument in "$@"; do
    case $argument in
      --version) echo "Apache Maven ${MAVEN_VERSION:-3.9.9}" ;;
      *:unpack) record "mvn unpack" && mkdir -p target/apache-maven-3.9.11/bin && cp "$0" target/apache-maven-3.9.11/bin ;;
      test | package) record "mvn $argument" && echo "Maven's chatter" && echo "${TESTS_SAY:-}" ;;
      -DexcludedGroups=*) record "without ${argument#*=}" ;;
      -DtempDir=*) if [[ -n ${PLAIN_TESTS_SAY:-} ]]; then echo "$PLAIN_TESTS_SAY" && return 1; fi ;;
      compile) echo "${COMPILER_SAYS:-}" ;;
      -DbuildFolder=*) sleep "${BUILD_S:-0}" && mkdir -p "${argument#*=}/quarkus-app" ;;
    esac
  done
  return "${MAVEN_STATUS:-0}"
}

case ${0##*/} in
  uname) echo "$SYSTEM" ;;
  id) echo "$USER_ID" ;;
  sudo) if [[ $1 == -n ]]; then exit "${SUDO_STATUS:-0}"; else record sudo && "$@"; fi ;;
  apt-get | snap) record "${0##*/} $*" && echo "Installer's chatter" && install_packages "$@" ;;
  brew) if [[ $1 == deps ]]; then printf 'geos\npostgresql@17\npostgresql@18\n'; else record "brew $*" && install_packages "$@"; fi ;;
  apt-cache)
    for package in $PACKAGES; do
      if [[ $1 == pkgnames ]]; then echo "${package%=*}"; elif [[ $2 == "${package%=*}" ]]; then echo "  Candidate: ${package#*=}"; fi
    done
    ;;
  pg_config) if [[ $1 == --version ]]; then echo "PostgreSQL 15.1"; else echo "$machine/share"; fi ;;
  node) echo v20.1.0 ;;
  chromium-browser) exit 1 ;;
  shellcheck) exit "${SHELLCHECK_STATUS:-0}" ;;
  mvn) maven "$@" ;;
  java) printf '%s\n' "in $PWD" "child of $PPID" "$@" && exit "${JAVA_STATUS:-0}" ;;
esac
