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
  elif have javac; then
    dirname "$(dirname "$(readlink -f "$(command -v javac)")")"
  fi
}

# Sets JAVA_HOME. The version comes from the JDK's release file, which is far quicker than starting it.
has_java() {
  local home major
  for home in "${JAVA_HOME:-}" "$brew_opt"/openjdk@{21,17}/libexec/openjdk.jdk/Contents/Home "$(java_on_path)" \
    "$machine"/usr/lib/jvm/* "$brew_opt"/openjdk/libexec/openjdk.jdk/Contents/Home; do
    [[ -n $home && -x $home/bin/javac && -f $home/release ]] || continue
    major=$(sed -n 's/^JAVA_VERSION="\([0-9]*\).*/\1/p' "$home/release")
    if [[ ${major:-0} -ge 17 ]]; then
      export JAVA_HOME=$home
      return
    fi
  done
  return 1
}

has_maven() { have mvn; }

# Looks where the application itself will look.
has_postgis() {
  local bin bins=("$machine"/usr/lib/postgresql/*/bin "$brew_opt"/postgresql*/bin)
  if have initdb; then bins+=("$(dirname "$(command -v initdb)")"); fi
  if [[ -n ${ROOST_POSTGRES_BIN:-} ]]; then bins=("$ROOST_POSTGRES_BIN"); fi
  for bin in "${bins[@]}"; do
    [[ -x $bin/initdb && -x $bin/pg_config ]] || continue
    [[ $("$bin/pg_config" --version) =~ [0-9]+ && ${BASH_REMATCH[0]} -ge 14 ]] || continue
    [[ ! -f $("$bin/pg_config" --sharedir)/extension/postgis.control ]] || return 0
  done
  [[ -z ${ROOST_POSTGRES_BIN:-} ]] || fail "ROOST_POSTGRES_BIN ($ROOST_POSTGRES_BIN) holds no PostgreSQL 14 or later with PostGIS."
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
    maven) echo "Apache Maven" ;;
    postgis) echo "PostgreSQL 14 or later with PostGIS 3" ;;
    chromium) echo "Chromium or Google Chrome (on the PATH, or named in ROOST_CHROMIUM)" ;;
    node) echo "Node.js 18 or later, with npm" ;;
    gdal) echo "GDAL's programs ogrinfo and ogr2ogr" ;;
    shellcheck) echo "ShellCheck" ;;
  esac
}
