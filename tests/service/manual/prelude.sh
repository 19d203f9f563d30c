# shellcheck shell=bash
# Comes before each shell block of the manual, and keeps its commands within the test.
# The test sets BINARY, its server's ADDRESS, and a SCRATCH directory.
set -euo pipefail

servers=()
stop_servers() {
    for server in ${servers[@]+"${servers[@]}"}; do
        kill "$server" && wait "$server"
    done
}
trap stop_servers EXIT

# Whatever host and port a command names, it reaches the server that was started last.
curl() {
    command curl --disable --silent --show-error --fail --connect-to "::$ADDRESS" "$@"
}

cargo() {
    if [ "${*:1:3}" = "run --release --" ]; then phipack "${@:4}"; else record cargo "$@"; fi
}

phipack() {
    case $1 in
    serve | worker) start_on_free_port "$@" ;;
    solve) solve_and_verify "$@" ;;
    *) "$BINARY" "$@" ;;
    esac
}

# In the background, as if in another terminal.
start_on_free_port() {
    local arguments=() previous='' log=$SCRATCH/log-${#servers[@]}
    for argument; do
        if [ "$previous" = --listen ]; then arguments+=(127.0.0.1:0); else arguments+=("${argument/#--listen=*/--listen=127.0.0.1:0}"); fi
        previous=$argument
    done
    : >"$log"
    PHIPACK_LISTEN=127.0.0.1:0 "$BINARY" "${arguments[@]}" >>"$log" 2>&1 &
    until [[ $(<"$log") =~ listening\ on\ http://([0-9.:]+)[^0-9.:] ]]; do
        kill -0 $! || { cat "$log" >&2 && return 1; }
        sleep 0.02
    done
    servers+=($!)
    if [ "$1" = serve ]; then ADDRESS=${BASH_REMATCH[1]}; fi
}

solve_and_verify() {
    local inputs=("$2") previous=''
    for argument; do
        if [ "$previous" = --items ]; then inputs+=(--items "$argument"); fi
        previous=$argument
    done
    "$BINARY" "$@" >"$SCRATCH/result"
    if [[ "$*" != *--format* ]]; then "$BINARY" verify "${inputs[@]}" "$SCRATCH/result" >&2; fi
    test -s "$SCRATCH/result"
    cat "$SCRATCH/result"
}

# Notes a command that cannot run in a test, for `stubs.rs` to check.
record() {
    echo "$*" >>"$SCRATCH/recorded"
}
