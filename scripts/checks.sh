# shellcheck shell=bash disable=SC2154  # root comes from the launcher
# The test, lint and format commands.

# The tests that need no database, server or browser.
plain_tests="%regex[dev/roost/((model|geo|check|roads|planner|execution|formats)/.*|fuzz/Fuzz|cli/ModelCommand|Architecture)Test.class]"
quick_tests="$plain_tests,SignaturesTest,StoredFormsTest"

# Arguments go to Maven, as in: ./roost test -Dtest=PrivateDatabaseTest
run_tests() {
  local status=0 tools=(java maven postgis chromium gdal) scripts=("$root"/src/test/js/*.test.js) with_scripts=""
  local log=$root/target/test.log
  if [[ ($# -eq 0 || $* == quick) && -f ${scripts[0]} ]]; then with_scripts=yes; fi
  if [[ ${1:-} == quick ]]; then
    tools=(java maven gdal)
    set -- "-Dtest=$quick_tests" -DexcludedGroups=slow "${@:2}"
  fi
  require "${tools[@]}" ${with_scripts:+node}
  # What a benchmark prints is its result.
  if [[ $* == *-Dtest=*Benchmark* ]]; then
    maven test "$@" || return 1
    return
  fi

  mkdir -p "$root/target"
  : >"$log"
  say "Running the tests, a dot for each class. The whole output goes to $log"
  if [[ -n $with_scripts ]]; then
    if node --test "${scripts[@]}" >"$log" 2>&1; then
      echo "JavaScript: passed"
    else
      echo "$(<"$log")"
      status=1
    fi
  fi
  if [[ $# -eq 0 ]]; then all_tests; else maven test "$@"; fi 2>&1 | summarise_tests 3>>"$log" || status=1
  if [[ $status -eq 0 ]]; then say "Tests passed in $SECONDS s."; else say "Tests failed. The whole output is in $log"; fi
  return "$status"
}

# Tests of servers and browsers often wait, so the plain ones run beside them, on whatever time they leave.
all_tests() {
  local status=0 plain_log=$root/target/plain-tests.log plain
  # One small class first, so that all is fetched and compiled before two Mavens share it.
  maven test -Dtest=StoredFormsTest || return
  niceness=19 maven surefire:test "-Dtest=$plain_tests" -DtempDir=surefire-plain >"$plain_log" 2>&1 &
  plain=$!
  maven surefire:test "-Dtest=!$plain_tests,!StoredFormsTest,!*Benchmark,!*Recorder,!**/*\$*" || status=1
  wait "$plain" || status=1
  echo "$(<"$plain_log")"
  return "$status"
}

# Copies Maven's output to descriptor 3, and prints only progress, the totals, and each error with its stack trace.
summarise_tests() {
  local line dots="" state=quiet
  while IFS= read -r line || [[ -n $line ]]; do
    printf '%s\n' "$line" >&3
    case $state:$line in
      *:*"Scanning for projects"*) state=quiet ;;
      ended:*) ;;
      *:"[ERROR] -> [Help"*) state=ended ;;
      *:"[ERROR]"*) state=error ;;
      *:"["*"] Tests run:"*" -- in "*) state=quiet dots=$'\n' && printf . ;;
      *:"["*"] Tests run:"*) state=quiet && printf '%sJava: %s\n' "$dots" "${line#*] }" && dots="" ;;
      *:"[INFO]"* | *:"[WARNING]"*) state=quiet ;;
    esac
    if [[ $state == error ]]; then printf '%s%s\n' "$dots" "$line" && dots=""; fi
  done
  printf %s "$dots"
}

# Runs the named linters, or all of them, and goes on after a failure so that one run shows every fault.
run_lint() {
  local linters=("$@") linter tools=() failed=""
  [[ $# -gt 0 ]] || linters=(spotless checkstyle errorprone prettier eslint tsc shellcheck)
  for linter in "${linters[@]}"; do
    case $linter in
      spotless | checkstyle | errorprone) [[ ${tools[*]:-} == *java* ]] || tools+=(java maven) ;;
      prettier | eslint | tsc) [[ ${tools[*]:-} == *node* ]] || tools+=(node) ;;
      shellcheck) tools+=(shellcheck) ;;
      *) fail "There is no linter '$linter'. Choose from: spotless checkstyle errorprone prettier eslint tsc shellcheck." ;;
    esac
  done
  require "${tools[@]}"
  cd "$root" || exit
  for linter in "${linters[@]}"; do
    say "== $linter"
    "lint_$linter" || failed+=" $linter"
  done
  if [[ -n $failed ]]; then
    say "Lint failed:$failed. (./roost format mends what spotless and prettier find.)"
    return 1
  fi
  say "Lint passed."
}

lint_spotless() { maven --quiet spotless:check; }
lint_checkstyle() { maven checkstyle:check | without_progress; }
lint_prettier() { node_tool prettier --check --log-level warn '**/*.{js,mjs,css}'; }
lint_eslint() { node_tool eslint --max-warnings 0 .; }
lint_tsc() { node_tool tsc --project jsconfig.json --checkJs; }
lint_shellcheck() { shellcheck --external-sources roost .ci/run scripts/*.sh src/test/resources/launcher/*.sh; }

lint_errorprone() {
  # From nothing, since the compiler says nothing of classes that are up to date.
  rm -rf target/lint
  # Warnings are counted here, because -Werror would stop Error Prone at the first file that has one.
  local findings status=0
  findings=$(maven -Perror-prone "-DbuildFolder=$root/target/lint" compile | without_progress) || status=1
  [[ -z $findings ]] || echo "$findings"
  [[ $status -eq 0 && $findings != *".java:["* ]]
}

# Maven's --quiet would hide the findings too, which these plugins print as warnings.
without_progress() { sed '/\[INFO\]/d'; }

node_tool() {
  if ! cmp -s package-lock.json node_modules/.installed-from; then
    npm ci --ignore-scripts --no-audit --no-fund --loglevel=error >&2 || return
    cp package-lock.json node_modules/.installed-from
  fi
  "node_modules/.bin/$1" "${@:2}"
}

# Formats the named files and folders, or everything.
run_format() {
  local path paths=() java="" web=()
  for path in "${@:-$root}"; do
    [[ -e $path ]] || fail "$path: no such file or folder."
    if [[ -d $path ]]; then
      paths+=("$(CDPATH='' cd -P "$path" && pwd)")
    else
      paths+=("$(CDPATH='' cd -P "$(dirname "$path")" && pwd)/${path##*/}")
    fi
  done
  cd "$root" || exit
  for path in "${paths[@]}"; do
    # Spotless takes a comma-separated list of regular expressions.
    [[ -z $(find "$path" -name '*.java') ]] || java+=",\\Q${path//,/\\E.\\Q}\\E(/.*)?"
  done
  while IFS= read -r path; do web+=("$path"); done < <(find "${paths[@]}" \( -name node_modules -o -name target \) -prune \
    -o \( -name '*.js' -o -name '*.mjs' -o -name '*.css' \) -print)
  if [[ -n $java ]]; then
    require java maven
    maven --quiet spotless:apply "-DspotlessFiles=${java#,}" || return 1
  fi
  if [[ ${#web[@]} -gt 0 ]]; then
    require node
    node_tool prettier --write --log-level warn "${web[@]}"
  fi
}
