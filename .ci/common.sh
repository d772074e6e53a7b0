# Sourced by the scripts here. It moves to the root of the checkout.
# shellcheck shell=bash
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."

# A missing component is an error, never a download.
export RUSTUP_AUTO_INSTALL=0
export CARGO_INCREMENTAL=0

# What builds and runs firmware. Debian's compiler builds `core` for the targets that rustup's lacks.
firmware_packages=(rustc-web cargo-web rust-web-src qemu-system-arm gcc libc6-dev)

step() {
    printf '\n== [%4d s] %s\n' "$SECONDS" "$*"
    "$@"
}

# Installs Debian's packages, unless they are all there.
need() {
    [[ $(dpkg-query --show --showformat='${db:Status-Status}\n' "$@" 2>/dev/null | grep -cx installed) != "$#" ]] || return 0
    step apt-get update -qq
    step env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "$@"
}

# Runs a command in the target directory that .ci/released uses too, so that their dependencies are built once.
sharing() { CARGO_TARGET_DIR=$PWD/target "$@"; }
