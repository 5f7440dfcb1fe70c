# shellcheck shell=bash
# Finds or installs what `dev` needs. Tools go in a per-user cache, so that a fresh clone reuses them.
# System packages are installed only on Debian. Elsewhere they are asked for, since their names differ.

TRUNK_VERSION=0.21.14
WASM_BINDGEN_VERSION=0.2.130 # must equal the version in Cargo.toml
LEAST_RUST=88
CHECKED_RUST=1.95.0 # known to give no warning; the workflow names it too
LEAST_NODE=20
LEAST_PYTHON=11
CACHE="${XDG_CACHE_HOME:-$HOME/.cache}/circuit-minors"
PYTHON_TOOLS="$CACHE/python-tools"
PEERS="$CACHE/peers"
OLD_PEERS="$CACHE/old-peers"
export PATH="$CACHE/tools/bin:$CACHE/node/bin:$PATH:$HOME/.cargo/bin"

say() { printf '==> %s\n' "$*" >&2; }
have() { command -v "$1" >/dev/null 2>&1; }

fail() {
  printf 'dev: %s\n' "$*" >&2
  exit 1
}

SKIPPED=()

# For a part of the tests that this system cannot run. It is said now, and again at the end.
skip() {
  SKIPPED+=("$*")
  say "Skipped: $*"
}

say_what_was_skipped() {
  local part
  for part in ${SKIPPED[@]+"${SKIPPED[@]}"}; do say "Skipped: $part"; done
}

is_debian() { have apt-get && grep -qx 'ID=debian' "${OS_RELEASE:-/etc/os-release}" 2>/dev/null; }

# system USUAL_NAME DEBIAN_PACKAGE...
system() {
  is_debian || fail "please install $1, and run this again"
  shift
  local root=()
  say "Installing from Debian: $*"
  ((EUID == 0)) || root=(sudo)
  ${root[@]+"${root[@]}"} apt-get update -qq
  ${root[@]+"${root[@]}"} env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "$@" >/dev/null
}

# Prints the location of the first of these programs that is there.
first_of() {
  local program
  for program in "$@"; do
    command -v "$program" && return 0
  done
  return 1
}

has_version() { [[ "$("$1" --version 2>/dev/null)" == *" $2"* ]]; }

# cargo_tool CRATE VERSION [OPTION...]. A debug build of a tool is much quicker to make.
cargo_tool() {
  local crate=$1 version=$2
  shift 2
  say "Installing $crate $version into $CACHE (a few minutes, once)"
  cargo install --quiet --debug --force --root "$CACHE/tools" "$crate@$version" "$@"
}

# The libdeflate-sys that Trunk locks does not compile with GCC 16 (trunk-rs/trunk#1080).
install_trunk() {
  local compiler
  cargo_tool trunk "$TRUNK_VERSION" --no-default-features --locked && return 0
  if compiler=$(first_of clang gcc-15 gcc-14 gcc-13); then
    say "That failed; trying again with $compiler"
    CC=$compiler cargo_tool trunk "$TRUNK_VERSION" --no-default-features --locked && return 0
  fi
  say "That failed; trying again with the newest versions of its dependencies"
  cargo_tool trunk "$TRUNK_VERSION" --no-default-features ||
    fail "Trunk did not compile; install Clang, or put a ready-made Trunk $TRUNK_VERSION on the path"
}

node_packages() {
  cmp -s "$1/package-lock.json" "$1/node_modules/.installed" && return 0
  say "Installing the npm packages of $1"
  (cd "$1" && npm ci --no-audit --no-fund --ignore-scripts --loglevel=error && cp package-lock.json node_modules/.installed)
}

# Stock macOS has an old python3, and a newer one may stand beside it under its own name.
find_python() {
  local python
  for python in python3 python3.{14,13,12,11}; do
    "$python" -c "import ensurepip, sys; sys.exit(sys.version_info < (3, $LEAST_PYTHON))" 2>/dev/null && echo "$python" && return 0
  done
  return 1
}

WANTED_PYTHON="Python 3.$LEAST_PYTHON or later, with its venv module"

set_up_python() {
  find_python >/dev/null || system "$WANTED_PYTHON" python3 python3-venv
  PYTHON=$(find_python) || fail "please install $WANTED_PYTHON, and run this again"
}

# python_packages FOLDER PACKAGE...
python_packages() {
  local folder=$1
  shift
  [[ "$(cat "$folder/.installed" 2>/dev/null)" == "$*" ]] && return 0
  set_up_python
  say "Installing from PyPI into $folder: $*"
  "$PYTHON" -m venv --clear "$folder"
  "$folder/bin/pip" install --quiet "$@"
  echo "$*" >"$folder/.installed"
}

has_wasm_target() {
  compgen -G "$(rustc --print sysroot)/lib/rustlib/wasm32-unknown-unknown/lib/libstd-*" >/dev/null
}

# Prefers rustup's wasm target. Where that cannot be had, Debian's compiler builds the standard library.
set_up_wasm() {
  has_wasm_target && return 0
  if have rustup && [[ ! -e "$CACHE/no-rustup-target" ]]; then
    say "Adding rustup's wasm target (at most 60 seconds)"
    local limit=()
    have timeout && limit=(timeout 60)
    ${limit[@]+"${limit[@]}"} rustup target add wasm32-unknown-unknown && return 0
  fi
  if [[ ! -x /usr/bin/wasm-ld-22 || ! -e "$CACHE/no-rustup-target" ]]; then
    system "Rust's wasm32-unknown-unknown target, as with 'rustup target add'" rustc-web cargo-web rust-web-src rust-web-clippy lld-22
  fi
  say "Debian's compiler builds for wasm. Delete $CACHE/no-rustup-target to try rustup again."
  touch "$CACHE/no-rustup-target"
}

wasm_folder() { if has_wasm_target; then echo "$PWD/target"; else echo "$PWD/target/debian"; fi; }

# Runs a command with the compiler that can build for wasm.
for_wasm() {
  if has_wasm_target; then
    CARGO_TARGET_DIR=$(wasm_folder) "$@"
  else
    PATH="$CACHE/tools/bin:$CACHE/node/bin:/usr/bin:$PATH" RUSTC_BOOTSTRAP=1 CARGO_UNSTABLE_BUILD_STD=std,panic_abort \
      CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER=wasm-ld-22 CARGO_TARGET_DIR=$(wasm_folder) "$@"
  fi
}

set_up_rust() {
  local rustc
  # rustup adds targets to its own compiler, so that one must come before any of the system's.
  if have rustup && rustc=$(rustup which rustc 2>/dev/null); then
    PATH="$(dirname "$rustc"):$PATH"
  fi
  have cc || system "a C compiler, such as GCC or Xcode's command line tools" build-essential
  have cargo || system "Rust, from rustup.rs" rustc-web cargo-web rustfmt-web rust-web-clippy
  (($(rustc --version | cut -d. -f2) >= LEAST_RUST)) || fail "Rust 1.$LEAST_RUST or later is needed; get it with rustup"
}

is_checked_rust() { [[ "$(rustc --version) " == "rustc $CHECKED_RUST "* ]]; }

has_new_node() { have node && (($(node -p 'parseInt(process.versions.node)') >= LEAST_NODE)); }

set_up_node() {
  have npm || system "Node.js $LEAST_NODE or later, with npm" nodejs npm
  has_new_node && return 0
  is_debian || fail "please install Node.js $LEAST_NODE or later; this is $(node --version)"
  # Debian 12 has Node.js 18, whose npm can fetch a newer one.
  local package
  package="node-linux-$(node -p process.arch)"
  say "Installing Node.js $LEAST_NODE into $CACHE"
  npm install --prefix "$CACHE/node" --no-save --no-audit --no-fund --ignore-scripts --loglevel=error "$package@$LEAST_NODE"
  ln -sfn "node_modules/$package/bin" "$CACHE/node/bin"
  hash -r
  has_new_node || fail "please install Node.js $LEAST_NODE or later"
}

# The quick checks, which every command makes before anything slow.
set_up_basics() {
  mkdir -p "$CACHE"
  set_up_rust
  set_up_node
}

set_up_build() {
  set_up_wasm
  node_packages .dev
}

set_up_trunk() {
  has_version trunk "$TRUNK_VERSION" || install_trunk
  has_version wasm-bindgen "$WASM_BINDGEN_VERSION" || cargo_tool wasm-bindgen-cli "$WASM_BINDGEN_VERSION" --bin wasm-bindgen
}

find_chromium() {
  first_of ${CHROMIUM:+"$CHROMIUM"} chromium chromium-browser google-chrome google-chrome-stable microsoft-edge \
    "/Applications/Chromium.app/Contents/MacOS/Chromium" "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome"
}

find_firefox() {
  first_of ${FIREFOX:+"$FIREFOX"} firefox-esr firefox /Applications/Firefox.app/Contents/MacOS/firefox
}

set_up_browser() {
  find_chromium >/dev/null || system "Chromium or Google Chrome, or set CHROMIUM to its location" chromium fonts-dejavu-core
  CHROMIUM=$(find_chromium)
  export CHROMIUM
  node_packages tests/browser
}

has_webkit() { have WebKitWebDriver && have xvfb-run; }

# The tour reads FIREFOX and WEBKIT, and skips an engine whose setting is empty.
set_up_engines() {
  if is_debian; then
    find_firefox >/dev/null || system Firefox firefox-esr
    has_webkit || system WebKit webkit2gtk-driver xvfb xauth
  fi
  FIREFOX=$(find_firefox) || skip "the tour in Firefox; install it, or set FIREFOX to its location"
  WEBKIT=$(has_webkit && first_of WebKitWebDriver) || skip "the tour in WebKit, which needs WebKitGTK's WebKitWebDriver, and xvfb-run"
  export FIREFOX WEBKIT
}

has_python_tools() { is_debian || find_python >/dev/null; }

set_up_python_tools() {
  if has_python_tools; then
    python_packages "$PYTHON_TOOLS" ruff==0.17.8 mypy==2.5.0 check-jsonschema==0.39.0
  else
    skip "the linters of the benchmarks and the workflow; install $WANTED_PYTHON"
  fi
}

set_up_linters() {
  have shellcheck || system ShellCheck shellcheck
  node_packages tests/browser
  if ! { cargo fmt --version && cargo clippy --version; } >/dev/null 2>&1; then
    say "Adding rustfmt and clippy"
    if have rustup; then rustup component add rustfmt clippy; else system "rustfmt and Clippy" rustfmt-web rust-web-clippy; fi
  fi
  set_up_python_tools
}

set_up_tests() {
  set_up_linters
  set_up_browser
  set_up_engines
}

set_up_peers() {
  python_packages "$PEERS" igraph==1.0.0 rustworkx==0.18.1 networkx==3.6.1 numpy==2.4.6 graphillion==2.1
}

set_up_benchmarks() {
  set_up_python
  have 4ti2-graver || system 4ti2 4ti2
  have M2 || system Macaulay2 macaulay2
  [[ -x /usr/bin/time ]] || system "GNU time" time
  set_up_browser
  set_up_peers
}

set_up_interop() {
  set_up_python
  { have pdflatex && kpsewhich beamer.cls tikz.sty >/dev/null; } ||
    system "TeX Live, with Beamer and TikZ" texlive-latex-base texlive-latex-recommended texlive-pictures
  have neato || system Graphviz graphviz
  have nauty-geng || system "nauty, with its programs named as nauty-geng is" nauty
  have M2 || system Macaulay2 macaulay2
  have Singular || system Singular singular-ui singular-modules singular-data
  have 4ti2-graver || system 4ti2 4ti2
  if [[ $(uname) == Linux ]] && ! { have orca && have xdotool && have openbox && have Xvfb && have speech-dispatcher; }; then
    system "Orca, with Xvfb, Openbox, xdotool and Speech Dispatcher" orca at-spi2-core dbus-x11 xvfb xdotool openbox speech-dispatcher speech-dispatcher-espeak-ng
  fi
  set_up_browser
  set_up_peers
  python_packages "$OLD_PEERS" networkx==3.3
  export PEERS OLD_PEERS
  set_up_trunk
}
