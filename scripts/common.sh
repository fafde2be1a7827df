# Shared by the scripts beside it. It moves to the project's root.
cd "$(dirname "${BASH_SOURCE[0]}")/.." || exit

build_packages=(g++ cmake ninja-build nlohmann-json3-dev libasio-dev libcli11-dev libfmt-dev libutf8proc-dev
    libboost-dev)

as_root() {
    if [ "$(id -u)" = 0 ]; then "$@"; else sudo "$@"; fi
}

# Installs those of the Debian packages that are missing.
need() {
    if ! command -v dpkg-query >/dev/null; then
        echo "This is not Debian. The equivalents of these packages must be installed: $*"
        return
    fi
    local missing=() package
    for package in "$@"; do
        [ "$(dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null)" = installed ] || missing+=("$package")
    done
    [ ${#missing[@]} = 0 ] && return
    echo "Installing ${missing[*]}"
    as_root apt-get update -qq
    as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}" >/dev/null
}

has_node_20() {
    node -e 'process.exit(parseInt(process.versions.node) >= 20 ? 0 : 1)' 2>/dev/null && command -v npm >/dev/null
}

# Debian 12 has Node 18, which is too old for VS Code's tools, so a newer one comes from npm.
need_node() {
    export PATH="$PWD/build-tools/node_modules/.bin:$PATH"
    has_node_20 && return
    command -v npm >/dev/null || need nodejs npm
    npm install --prefix build-tools --no-audit --no-fund node@20
    hash -r
}

# configure FOLDER [OPTION...]. Joining the source files saves most of the time that headers take.
configure() {
    local generator=(-G Ninja)
    [ -f "$1/CMakeCache.txt" ] && generator=()
    cmake -S . -B "$1" "${generator[@]}" --log-level=WARNING -DCMAKE_UNITY_BUILD=ON -DCMAKE_UNITY_BUILD_BATCH_SIZE=60 \
        "${@:2}" >/dev/null
}

# compile FOLDER [TARGET...]
compile() {
    cmake --build "$1" --parallel "$(getconf _NPROCESSORS_ONLN)" --target "${@:2}"
}

# step TITLE COMMAND...
step() {
    local started=$SECONDS
    echo "== $1"
    "${@:2}"
    echo "== $1: passed in $((SECONDS - started)) s"
}
