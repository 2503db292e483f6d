# Builds the libraries of the working tree and of each release. Sourced after common.sh by check-api and its self-test.
export LC_ALL=C
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

listed_packages=(PersistentTrie PersistentTrie.FsCheck)
packages=("${listed_packages[@]}" PersistentTrie.FSharp)

releases=$(grep -v '^#' .ci/api/releases) || fail ".ci/api/releases lists no release"
mapfile -t versions < <(cut -d ' ' -f 1 <<<"$releases")

# A release's build depends only on its commit, the SDK and this file, so it is kept between runs under their hash.
released=$PWD/artifacts/releases/$({ echo "$releases"; dotnet --version; cat .ci/api/build.sh; } |
  git hash-object --stdin)

# quietly COMMAND...: shows the output only on failure.
quietly() { "$@" >"$work/log" 2>&1 || { cat "$work/log" >&2; return 1; }; }

# build OUT PROJECT... -- OPTION...: one build of many projects, which are named from the current folder.
build() {
  local out=$1 projects=
  while shift && [ "$1" != -- ]; do
    projects+="<Project Path=\"$PWD/$1\" />"
  done
  shift
  mkdir -p "$out"
  echo "<Solution>$projects</Solution>" >"$out/All.slnx"
  quietly dotnet build "$out/All.slnx" -c Release -v quiet --artifacts-path "$out" "$@"
}

# build_libraries OUT: the current folder's assemblies in OUT/lib, with its API listings and F# signatures in OUT.
build_libraries() {
  local out=$1 temporary name
  temporary=$(mktemp -d "$work/build.XXXXXX")
  mkdir -p "$out/lib"
  build "$temporary" src/*/*.?sproj -- \
    -p:OnlyFramework=net10.0 -p:RunAnalyzers=false -p:OtherFlags="--sig:\"$out/api.fsi\"" || return
  for name in "${packages[@]}"; do
    cp "$temporary/bin/$name/release/$name.dll" "$out/lib" || return
  done
  for name in "${listed_packages[@]}"; do
    cp "src/$name/PublicAPI.Shipped.txt" "$out/$name.txt" || return
  done
}

# Builds each release into $released/VERSION from its commit, so that no feed needs to hold it.
build_releases() {
  local version commit
  mkdir -p "$released"
  while read -r -u 3 version commit; do
    [ ! -d "$released/$version" ] || continue
    git cat-file -e "$commit^{commit}" 2>/dev/null ||
      fail "this clone lacks $commit, release $version. If it is shallow, run: git fetch --unshallow"
    mkdir "$work/source-$version"
    git archive "$commit" | tar -x -C "$work/source-$version"
    (cd "$work/source-$version" && build_libraries "$work/$version") || fail "release $version does not build"
    mv "$work/$version" "$released"
  done 3<<<"$releases"
}
