# What the scripts share. Source it.

# Waits for another apt to finish, and asks again for a download that fails.
apt_get=(env DEBIAN_FRONTEND=noninteractive apt-get -o DPkg::Lock::Timeout=300 -o Acquire::Retries=3)

# One process per core. A test that hangs fails alone, and a run that hangs in compiled code is ended.
# Equal hashes make every process list the tests in the same order.
whole_suite=(env PYTHONHASHSEED=0 OMP_NUM_THREADS=1 timeout --foreground --kill-after 30 40m python3 -m pytest
    --numprocesses auto --maxprocesses 4 --dist loadgroup --timeout 600 --durations 15)

# For steps that need the network.
retry() {
    local pause
    for pause in 10 30; do
        "$@" && return
        echo "That failed. Trying again in $pause seconds." >&2
        sleep "$pause"
    done
    "$@"
}

is_solver() {
    [[ $("$1" -v 2>/dev/null) == *Version* ]]
}

# Puts CalculiX into the folder $1, for systems that have no package of it. Fails if there is no conda.
conda_solver() {
    local conda
    is_solver "$1/bin/ccx" && return
    conda=$(type -P micromamba mamba conda "${MAMBA_EXE:-}" "${CONDA_EXE:-}" | sed -n 1p)
    [ -n "$conda" ] || return
    echo "Installing the solver CalculiX from conda-forge."
    rm -rf "$1"
    timeout --foreground 10m "$conda" create --yes --quiet --prefix "$1" \
        --override-channels --channel conda-forge calculix && is_solver "$1/bin/ccx"
}
