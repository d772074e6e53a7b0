# Sourced by the scripts that build firmware.
# shellcheck shell=bash

die() {
    echo "error: $*" >&2
    exit 1
}

# Chooses a toolchain that can build for the target, as the command in `cargo`. Downloads nothing.
# A second argument lists the standard crates that are needed, if that is more than `core`.
choose_toolchain() {
    local target=$1 sysroot host
    sysroot=$(rustc --print sysroot)
    if [[ -d $sysroot/lib/rustlib/$target/lib ]]; then
        cargo=(cargo)
    elif [[ -x /usr/bin/cargo && -d /usr/lib/rustlib/src/rust/library/core ]]; then
        # Debian's compiler builds `core` from source. It has no rust-lld, so it borrows the default toolchain's.
        host=$(rustc -vV | sed -n 's/^host: //p')
        cargo=(env "PATH=/usr/bin:$PATH:$sysroot/lib/rustlib/$host/bin" RUSTC=/usr/bin/rustc RUSTC_BOOTSTRAP=1
            "CARGO_UNSTABLE_BUILD_STD=${2-core}" /usr/bin/cargo)
    else
        die "nothing can build for $target: run \`rustup target add $target\`, or install Debian's rustc-web, cargo-web and rust-web-src"
    fi
}
