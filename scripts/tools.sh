# shellcheck shell=bash
# Finds the tools that Roost uses. Each has_TOOL succeeds if the tool is there and fit for use.

system=$(uname -s)
# The launcher's tests point this at a pretend machine.
machine=${ROOST_MACHINE_ROOT:-}

say() { printf '%s\n' "$*" >&2; }
have() { command -v "$1" >/dev/null; }
fail() {
  say "$*"
  exit 2
}

# Homebrew is not on the PATH until its user has edited their profile.
if [[ $system == Darwin ]]; then PATH=$PATH:$machine/opt/homebrew/bin:$machine/usr/local/bin; fi
brew_opt=${HOMEBREW_PREFIX:-$machine/opt/homebrew}/opt
[[ -d ${brew_opt%/opt} ]] || brew_opt=$machine/usr/local/opt

java_on_path() {
  if [[ $system == Darwin ]]; then
    "$machine/usr/libexec/java_home" 2>/dev/null
  elif have "$1"; then
    dirname "$(dirname "$(readlink -f "$(command -v "$1")")")"
  fi
}

has_java() { find_java_with javac; }
has_jre() { find_java_with java; }

# Sets JAVA_HOME. The version comes from the release file, which is far quicker than starting Java.
find_java_with() {
  local home major
  for home in "${JAVA_HOME:-}" "$brew_opt"/openjdk@{21,17}/libexec/openjdk.jdk/Contents/Home "$(java_on_path "$1")" \
    "$machine"/usr/lib/jvm/* "$brew_opt"/openjdk/libexec/openjdk.jdk/Contents/Home; do
    [[ -n $home && -x $home/bin/$1 && -f $home/release ]] || continue
    major=$(sed -n 's/^JAVA_VERSION="\([0-9]*\).*/\1/p' "$home/release")
    if [[ ${major:-0} -ge 17 ]]; then
      export JAVA_HOME=$home
      return
    fi
  done
  return 1
}

has_maven() { have mvn; }

# Sets bins to the folders in which the application itself will look for the named program of PostgreSQL's.
list_postgres_bins() {
  bins=("$machine"/usr/lib/postgresql/*/bin "$brew_opt"/{postgresql*,libpq}/bin)
  if have "$1"; then bins+=("$(dirname "$(command -v "$1")")"); fi
  if [[ -n ${ROOST_POSTGRES_BIN:-} ]]; then bins=("$ROOST_POSTGRES_BIN"); fi
}

has_postgis() {
  local bin bins
  list_postgres_bins initdb
  for bin in "${bins[@]}"; do
    [[ -x $bin/initdb && -x $bin/pg_config ]] || continue
    [[ $("$bin/pg_config" --version) =~ [0-9]+ && ${BASH_REMATCH[0]} -ge 14 ]] || continue
    [[ ! -f $("$bin/pg_config" --sharedir)/extension/postgis.control ]] || return 0
  done
  [[ -z ${ROOST_POSTGRES_BIN:-} ]] || fail "ROOST_POSTGRES_BIN ($ROOST_POSTGRES_BIN) holds no PostgreSQL 14 or later with PostGIS."
  return 1
}

# Which version will do depends on the server, so the application judges that.
has_pg_client() {
  local bin bins
  list_postgres_bins pg_dump
  for bin in "${bins[@]}"; do
    # Debian's stand-in for the programs is there even when they are not.
    if [[ -x $bin/pg_restore && -x $bin/psql ]] && "$bin/pg_dump" --version >/dev/null 2>&1; then return; fi
  done
  [[ -z ${ROOST_POSTGRES_BIN:-} ]] || fail "ROOST_POSTGRES_BIN ($ROOST_POSTGRES_BIN) lacks $(describe pg_client)."
  return 1
}

# Sets ROOST_CHROMIUM. Each is run, because Ubuntu's chromium-browser may be a stub that only names a snap.
has_chromium() {
  local browser
  for browser in "${ROOST_CHROMIUM:-}" chromium google-chrome chromium-browser "$machine/snap/bin/chromium" \
    "$machine/Applications/Google Chrome.app/Contents/MacOS/Google Chrome" \
    "$machine/Applications/Chromium.app/Contents/MacOS/Chromium"; do
    if [[ -n $browser ]] && "$browser" --version >/dev/null 2>&1; then
      ROOST_CHROMIUM=$(command -v "$browser")
      export ROOST_CHROMIUM
      return
    fi
  done
  return 1
}

has_node() {
  local folder
  for folder in "" "$machine/snap/bin:"; do
    if [[ $(PATH=$folder$PATH node --version 2>/dev/null) =~ [0-9]+ && ${BASH_REMATCH[0]} -ge 18 ]] &&
      PATH=$folder$PATH have npm; then
      PATH=$folder$PATH
      return
    fi
  done
  return 1
}

has_gdal() { have ogrinfo && have ogr2ogr; }

has_shellcheck() { have shellcheck; }

describe() {
  case $1 in
    java) echo "a JDK, version 17 or later" ;;
    jre) echo "Java 17 or later" ;;
    maven) echo "Apache Maven" ;;
    postgis) echo "PostgreSQL 14 or later with PostGIS 3" ;;
    pg_client) echo "PostgreSQL's programs pg_dump, pg_restore and psql" ;;
    chromium) echo "Chromium or Google Chrome (on the PATH, or named in ROOST_CHROMIUM)" ;;
    node) echo "Node.js 18 or later, with npm" ;;
    gdal) echo "GDAL's programs ogrinfo and ogr2ogr" ;;
    shellcheck) echo "ShellCheck" ;;
  esac
}
