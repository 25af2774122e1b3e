# shellcheck shell=bash
# Debian systems in folders, in which the downloads are built and tried without changing this system. They are kept
# between runs; delete the cache folder to start afresh. Making and entering one needs the superuser.

cache=${XDG_CACHE_HOME:-$HOME/.cache}/scatterflow
as_superuser=()
((EUID == 0)) || as_superuser=(sudo)

# in_root NAME COMMAND... runs the command there. The project is at /work/project with ../shared beside it, if there is
# one, and what is kept between runs is at /cache. The mounts end with the command.
in_root() {
    local root=$cache/roots/$1 status=0
    mkdir -p "$cache/kept" build
    # shellcheck disable=SC2016 # the inner shell expands these
    "${as_superuser[@]}" unshare --mount bash -ec '
        root=$1
        bind() { [[ ! -d $1 ]] || { mkdir -p "$root/$2" && mount --rbind "$1" "$root/$2"; }; }
        bind /dev dev && bind /proc proc && bind /sys sys && bind /tmp/.X11-unix tmp/.X11-unix
        bind "$PWD" work/project && bind ../shared work/shared && bind "$2" cache
        cp --remove-destination -L /etc/resolv.conf /etc/hosts "$root/etc"
        exec chroot "$root" env -i -C /work/project HOME=/root LANG=C.UTF-8 PATH=/usr/sbin:/usr/bin "${@:3}"
    ' in_root "$root" "$cache/kept" "${@:2}" || status=$?
    ((EUID == 0)) || sudo chown -R "$(id -u):$(id -g)" build
    return "$status"
}

# make_root NAME [PACKAGE...] makes a bare Debian 13 if there is none of that name, and installs what it lacks.
# A package may name another architecture, as in libginac-dev:arm64.
make_root() {
    local name=$1 bare=$cache/roots/bare package
    if [[ ! -d $bare ]]; then
        mkdir -p "$cache/roots"
        "${as_superuser[@]}" rm -rf --one-file-system "$bare.new"
        "${as_superuser[@]}" debootstrap --variant=minbase trixie "$bare.new"
        "${as_superuser[@]}" mv "$bare.new" "$bare"
    fi
    [[ -d $cache/roots/$name ]] || "${as_superuser[@]}" cp -a "$bare" "$cache/roots/$name"
    shift
    if (($# == 0)) || in_root "$name" dpkg-query --status "$@" >/dev/null 2>&1; then
        return
    fi
    for package in "$@"; do
        [[ $package != *:* ]] || in_root "$name" dpkg --add-architecture "${package#*:}"
    done
    in_root "$name" apt-get update -qq
    in_root "$name" DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "$@"
}
