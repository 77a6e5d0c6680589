# shellcheck shell=bash
# What the project needs from the system, and how to get it.

# A row is a purpose, a Debian package, and a command that succeeds if the need
# is met.  Probing respects an Octave or a gnuplot that came from elsewhere.
dependency_table() {
  cat <<'TABLE'
build   octave                 has_program octave-cli
build   octave-dev             has_program mkoctfile
build   libgsl-dev             has_program gsl-config
build   make                   has_program make
plot    gnuplot-nox            has_program gnuplot
plot    ghostscript            has_program gs
plot    fonts-freefont-otf     has_debian_package fonts-freefont-otf
plot    libgl1-mesa-dri        has_debian_package libgl1-mesa-dri
lint    gcc                    has_program gcc
lint    clang                  has_program clang
lint    clang-format           has_program clang-format
lint    clang-tidy             has_program clang-tidy
lint    gcc-mingw-w64-x86-64   has_program x86_64-w64-mingw32-gcc
lint    shellcheck             has_program shellcheck
test    autoconf               has_program autoreconf
test    automake               has_program automake
test    bats                   has_program bats
test    ccache                 has_program ccache
test    git                    has_program git
test    zip                    has_program zip
test    unzip                  has_program unzip
test    xvfb                   has_program xvfb-run
test    xauth                  has_program xauth
test    iproute2               has_program ip
test    octave-doctest         has_octave_package doctest
test    octave-parallel        has_octave_package parallel
windows wine                   has_program wine
windows wine64                 has_debian_package wine64
arm     gcc-aarch64-linux-gnu  has_program aarch64-linux-gnu-gcc
arm     libc6-dev-arm64-cross  has_debian_package libc6-dev-arm64-cross
arm     qemu-user              has_program qemu-aarch64
TABLE
}

has_program() {
  command -v "$1"
}

has_octave_package() {
  octave-cli --norc --no-history --quiet --eval "pkg load $1"
}

# Fonts, drivers and libraries have no portable probe; on other systems they
# come with the program that needs them.
has_debian_package() {
  ! is_debian ||
    [[ $(dpkg-query --show --showformat '${db:Status-Status}' "$1") == installed* ]]
}

is_debian() {
  has_program apt-get >/dev/null && has_program dpkg-query >/dev/null
}

# missing_packages PURPOSE...
missing_packages() {
  local purpose package probe argument
  while read -r purpose package probe argument; do
    if [[ " $* " == *" $purpose "* ]] &&
      ! "$probe" "$argument" </dev/null &>/dev/null; then
      printf '%s\n' "$package"
    fi
  done < <(dependency_table)
}

# install_dependencies PURPOSE...
install_dependencies() {
  local missing as_root=(env DEBIAN_FRONTEND=noninteractive)
  read -ra missing <<<"$(missing_packages "$@" | tr '\n' ' ')"
  ((${#missing[@]} > 0)) || return 0

  if ! is_debian; then
    echo "Install these (the names are Debian's), then run this again:" >&2
    printf '  %s\n' "${missing[@]}" >&2
    return 1
  fi
  if (($(id -u) == 0)); then
    echo "Installing with apt-get: ${missing[*]}"
  elif has_program sudo >/dev/null; then
    echo "Installing with sudo apt-get: ${missing[*]}"
    as_root=(sudo "${as_root[@]}")
  else
    echo "There is no sudo here. Run this as root, then try again:" >&2
    echo "  apt-get update && apt-get install ${missing[*]}" >&2
    return 1
  fi
  # One unreachable source fails the update, though the others may be enough.
  "${as_root[@]}" apt-get update -qq || true
  "${as_root[@]}" apt-get install -qq --yes --no-install-recommends "${missing[@]}"
}

# download_source PACKAGE FOLDER: from the system's own mirrors.  apt keeps its
# state in FOLDER, so this needs no root and no deb-src line.
download_source() (
  if ! is_debian; then
    echo "There is no apt-get here to fetch the source of $1." >&2
    return 1
  fi
  mkdir -p "$2"/{sources,lists/partial,cache} && cd "$2" || return
  local list
  for list in /etc/apt/sources.list /etc/apt/sources.list.d/*.{list,sources}; do
    [[ ! -f $list ]] ||
      sed '/^deb-src/d; s/^deb\b/deb-src/; s/^Types:.*/Types: deb-src/' "$list" \
        >"sources/${list##*/}"
  done
  local apt=(apt-get -qq -o Dir::Etc::SourceList=/dev/null -o Dir::Cache="$PWD/cache"
    -o Dir::Etc::SourceParts="$PWD/sources" -o Dir::State::Lists="$PWD/lists")
  "${apt[@]}" update || true
  "${apt[@]}" source --download-only "$1" && rm -rf sources lists cache
)
