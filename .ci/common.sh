# What the scripts of this folder share. They run from the root of the repository.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."
export DOTNET_NOLOGO=1 MSBUILDDISABLENODEREUSE=1

# The oldest runtime that the packages support.
net8=8.0.31

fail() { echo "$(basename "$0"): $1" >&2; exit 1; }

# need FILE PACKAGE...: installs the Debian packages, unless FILE is a command or a path that exists.
need() {
  local file=$1
  shift
  if command -v "$file" >/dev/null || [ -e "$file" ]; then return; fi
  command -v apt-get >/dev/null && [ "$(id -u)" = 0 ] || fail "$file is missing. On Debian, install: $*"
  apt-get update -qq
  DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "$@"
}

# download PACKAGE VERSION: prints the folder of a NuGet package, whose name must be in lower case.
download() {
  dotnet restore .ci/Download.proj -p:Package="$1" -p:PackageVersion="$2" >&2 || fail "cannot download $1 $2"
  echo "$(dotnet nuget locals global-packages --list | sed 's/^[^:]*: //; s|/$||')/$1/$2"
}

# install_runtime VERSION ROOT: makes ROOT an installation whose only runtime is that one, with the command ROOT/dotnet.
install_runtime() {
  local version=$1 root=$2 pack
  pack=$(runtime_pack microsoft.netcore.app "$version")
  mkdir -p "$root/host/fxr/$version" "$root/shared/Microsoft.NETCore.App/$version"
  cp "$(readlink -f "$(command -v dotnet)")" "$root"
  cp "$pack/native/libhostfxr.so" "$root/host/fxr/$version"
  cp "$pack"/native/* "$pack"/lib/*/* "$root/shared/Microsoft.NETCore.App/$version"
}

# runtime_pack FRAMEWORK VERSION: prints the folder of a shared framework's files for this machine.
runtime_pack() {
  local system package
  system=linux-$(uname -m | sed 's/x86_64/x64/; s/aarch64/arm64/')
  package=$(download "$1.runtime.$system" "$2") || return
  echo "$package/runtimes/$system"
}

# classes_marked ATTRIBUTE: the test classes that use [ATTRIBUTEFact] or [ATTRIBUTETheory], by the names of their files.
classes_marked() {
  grep -rlE --include='*.cs' "\[$1(Fact|Theory)\b" tests/Properties | sed 's|.*/||; s|\..*||'
}

# require_passed REPORT PATTERN...: each pattern matches a test that passed, since a filter that selects nothing, or a
# setting that never reaches the tests, is no failure to the runner. REPORT is a folder of TRX or xunit XML files.
require_passed() {
  local report=$1 passed pattern
  shift
  passed=$(grep -rhE '<UnitTestResult .*outcome="Passed"|<test .*result="Pass"' "$report") || fail "no test passed"
  for pattern in "$@"; do
    grep -qE "$pattern" <<<"$passed" || fail "no test that matches $pattern passed"
  done
}

# require_none_skipped REPORT REASON: the tests that need this system have run.
require_none_skipped() {
  if grep -rqF "$2" "$1"; then fail "a test was skipped with \"$2\""; fi
}
