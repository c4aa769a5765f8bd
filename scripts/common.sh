# Shared by the scripts, which source it. It moves to the root of the repository.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."
export DOTNET_CLI_TELEMETRY_OPTOUT=1 DOTNET_NOLOGO=1 DOTNET_CLI_UI_LANGUAGE=en

fail() {
  echo "$*" >&2
  exit 2
}

# Prints the comment at the head of the running script.
usage() {
  fail "$(sed -n '2,/^[^#]/s/^# \{0,1\}//p' "scripts/$(basename "$0")")"
}

command -v dotnet >/dev/null || fail "The .NET 10 SDK is needed, and there is no dotnet on the PATH."
command -v node >/dev/null || fail "Node 20 or later is needed, and there is no node on the PATH."

# This machine as .NET names it. A distribution's own SDK would give a name that has no packages, so Node is asked.
runtime=$(node -p '({ win32: "win", darwin: "osx" }[process.platform] ?? process.platform) + "-" + process.arch')

# Takes the folder of a package, by default the extension's.
install_node_packages() {
  local folder=${1:-vscode-extension}
  [ "$folder/node_modules/.package-lock.json" -nt "$folder/package-lock.json" ] ||
    (cd "$folder" && npm ci --prefer-offline --ignore-scripts --loglevel=error)
}

passed=0
failed=0

# Runs a command, even after an earlier one has failed, and adds the counts that its test runner printed.
step() {
  local title=$1 log status=0 good bad
  shift
  echo "== $title"
  log=$(mktemp)
  "$@" 2>&1 | tee "$log" || status=$?
  read -r good bad < <(awk -f scripts/count.awk "$log")
  rm "$log"
  if [ "$status" = 0 ] && [ "$bad" != 0 ]; then
    echo "Within the suite's allowance, and left out of the count: $bad failed."
    bad=0
  elif [ "$status" != 0 ] && [ "$bad" = 0 ]; then
    bad=1
  fi
  [ "$status" = 0 ] || echo "== FAILED: $title"
  passed=$((passed + good))
  failed=$((failed + bad))
}

finish() {
  echo "$passed passed, $failed failed"
  [ "$failed" = 0 ] && [ "$passed" != 0 ]
}
