# shellcheck shell=bash disable=SC2154  # system and machine come from tools.sh
# Installs missing tools with apt, snap or Homebrew.

# Makes sure of each named tool, or ends with what to install by hand.
require() {
  find_missing "$@"
  [[ ${#missing[@]} -gt 0 ]] || return 0
  say "Roost needs, and this machine lacks:"
  list_missing

  local manager as_root=""
  if [[ $system == Darwin ]]; then
    have brew || fail "Install Homebrew (https://brew.sh) and run this again, or install these yourself."
    manager=brew
  else
    have apt-get || fail "Install these with your system's package manager, then run this again."
    manager=apt
    [[ $(id -u) -eq 0 ]] || as_root="sudo "
  fi

  if ! may_install; then
    say "To install them yourself:"
    "${manager}_commands" | sed 's/^/  /' >&2
    exit 2
  fi
  # Package names are chosen after the update, since a new machine's lists are empty.
  if [[ $manager == apt ]]; then run_step "${as_root}apt-get update" || true; fi
  local steps step
  steps=$("${manager}_commands")
  while read -r step <&3; do
    [[ -z $step || $step == *"apt-get update" ]] || run_step "$step" || say "That failed."
  done 3<<<"$steps"

  hash -r
  find_missing "$@"
  if [[ ${#missing[@]} -gt 0 ]]; then
    say "Roost could not install these. Install them yourself, then run this again:"
    list_missing
    exit 2
  fi
}

find_missing() {
  local tool
  missing=()
  for tool in "$@"; do "has_$tool" || missing+=("$tool"); done
}

list_missing() {
  local tool
  for tool in "${missing[@]}"; do say "  - $(describe "$tool")"; done
}

may_install() {
  [[ ${ROOST_INSTALL:-} != no ]] || return 1
  if [[ $manager == brew && $(id -u) -eq 0 ]]; then
    say "Homebrew does not run as root."
    return 1
  fi
  if [[ -n $as_root ]] && ! { have sudo && { [[ -t 0 ]] || sudo -n true 2>/dev/null; }; }; then
    say "Installing them takes root's rights."
    return 1
  fi
  [[ -t 0 && ${ROOST_INSTALL:-} != yes ]] || return 0
  local answer
  printf 'Install with %s now? [Y/n] ' "$as_root$manager" >&2
  read -r answer && [[ -z $answer || $answer == [Yy]* ]]
}

# The caller's standard input and output belong to the command that they asked for.
run_step() {
  local words
  say "+ $1"
  read -ra words <<<"${1/apt-get install/env DEBIAN_FRONTEND=noninteractive apt-get -o DPkg::Lock::Timeout=300 install}"
  "${words[@]}" </dev/null >&2
}

apt_version() { LC_ALL=C apt-cache policy "$1" 2>/dev/null | sed -n 's/^ *Candidate: \([0-9].*\)/\1/p'; }

# Takes jdk or jre.
apt_java() {
  local major
  for major in 17 21 25; do
    if [[ -n $(apt_version "openjdk-$major-$1-headless") ]]; then
      echo "openjdk-$major-$1-headless"
      return
    fi
  done
  echo "default-$1-headless"
}

# Each release packages PostGIS for its own PostgreSQL. One that is already installed saves a second server.
apt_postgis() {
  local major chosen=""
  for major in $(apt-cache pkgnames postgresql- 2>/dev/null | sed -n 's/^postgresql-\([0-9]*\)-postgis-3$/\1/p' | sort -n); do
    if [[ $major -ge 14 ]]; then chosen=$major; fi
    if [[ -n $chosen && -x $machine/usr/lib/postgresql/$major/bin/initdb ]]; then break; fi
  done
  if [[ -n $chosen ]]; then
    echo "postgresql-$chosen postgresql-$chosen-postgis-3 postgresql-$chosen-postgis-3-scripts"
  else
    echo "postgresql postgresql-postgis postgresql-postgis-scripts"
  fi
}

apt_commands() {
  local tool packages="" snaps=""
  for tool in "${missing[@]}"; do
    case $tool in
      java) packages+=" $(apt_java jdk)" ;;
      jre) packages+=" $(apt_java jre)" ;;
      pg_client) packages+=" postgresql-client" ;;
      gdal) packages+=" gdal-bin" ;;
      postgis) packages+=" $(apt_postgis)" ;;
      chromium)
        # Ubuntu has Chromium only as a snap.
        if [[ -z $(apt_version chromium) ]] && have snap; then
          snaps+="${as_root}snap install chromium"$'\n'
        elif [[ -n $(apt_version chromium) ]] || ! grep -qsi '^ID.*ubuntu' "$machine/etc/os-release"; then
          packages+=" chromium"
        else
          say "Ubuntu has Chromium only as a snap, and snap is not here. Google Chrome's .deb package does as well."
        fi
        ;;
      node)
        if [[ $(apt_version nodejs) =~ ^[0-9]+ && ${BASH_REMATCH[0]} -lt 18 ]] && have snap; then
          snaps+="${as_root}snap install node --classic"$'\n'
        else
          packages+=" nodejs npm"
        fi
        ;;
      *) packages+=" $tool" ;;
    esac
  done
  if [[ -n $packages ]]; then
    echo "${as_root}apt-get update"
    echo "${as_root}apt-get install -y --no-install-recommends$packages"
  fi
  printf '%s' "$snaps"
}

brew_commands() {
  local tool server formulae=""
  for tool in "${missing[@]}"; do
    case $tool in
      java | jre) formulae+=" openjdk@21" ;;
      pg_client) formulae+=" libpq" ;;
      postgis)
        # The formula is built for a few PostgreSQL versions and installs none of them.
        server=$(brew deps --include-build --direct postgis 2>/dev/null | grep '^postgresql@' | sort | tail -n 1) || true
        formulae+=" ${server:-postgresql@17} postgis"
        ;;
      chromium) echo "brew install --cask google-chrome" ;;
      *) formulae+=" $tool" ;;
    esac
  done
  if [[ -n $formulae ]]; then echo "brew install$formulae"; fi
}
