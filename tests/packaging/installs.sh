#!/bin/sh
# installs.sh JOBS: installs from a clone, its tarball and its Debian package, each with its build
# tree gone. The clone is of the last commit.
set -eu
top=$PWD
jobs=$1
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
unset MAKEFLAGS MAKELEVEL

build() {
    make -s -j"$jobs" "$@" >"$work/log" 2>&1 || { cat "$work/log"; return 1; }
}

main_job() {
    mkdir "$work/job" && cd "$work/job"
    cp "$top"/tests/course/*.dot .
    "$1" minimize eight-states.dot --explain -o classes.svg
    "$1" regex elimination.dot --steps -o steps.png
    "$1" reverse ends-in-abb.dot | "$1" minimize -q -o reversed.png
    "$1" to-moore mealy-split.dot --explain -o moore.svg
    "$1" from-regex 'bba(a+b)*' | "$1" equiv -q reversed.png - | grep -qx equivalent
    grep -q '8 states become 5' classes.svg
    cd "$work" && rm -r job
}

# The example of the docs: as C and as C++ on the shared library, and on the static one.
check_library() {
    export PKG_CONFIG_PATH="$1/lib/pkgconfig"
    strict='-Wall -Wextra -Wpedantic -Werror'
    cc -std=c11 $strict example.c $(pkg-config --cflags --libs nerode) -o shared
    c++ -x c++ $strict example.c $(pkg-config --cflags --libs nerode) -o from-c++
    cc example.c $(pkg-config --cflags --libs --static nerode | sed 's/-lnerode/-l:libnerode.a/') -o static
    for program in shared from-c++ static; do
        LD_LIBRARY_PATH="$1/lib" "./$program" "$top/tests/course/six-states.dot" out.png | grep -qx 'class 1: 1 2'
    done
    readelf -d shared | grep -q 'libnerode\.so\.1\]'
    { nm -D --defined-only "$1/lib/libnerode.so"; nm -g --defined-only "$1/lib/libnerode.a"; } |
        awk 'NF == 3 && $3 !~ /^nerode_/ { print "exported: " $3; found = 1 } END { exit found }'
}

check_shell_support() {
    test -z "$(groff -man -ww -z "$1/share/man/man1/nerode.1" 2>&1)"
    zsh -fc 'compadd() { print -l -- "$@" }; words=(nerode regex --s); CURRENT=3; source "$0"' \
        "$1/share/zsh/site-functions/_nerode" | grep -qx -- --simplify
    test -s "$1/share/bash-completion/completions/nerode" -a -s "$1/share/nerode/nerode.lua"
}

# The folder has the Python package, whose version is the program's.
check_python() {
    version=$(PYTHONPATH=$1 /usr/bin/python3 -c 'import nerode.figures; print(nerode.__version__)')
    test "nerode $version" = "$("$work/cloned/bin/nerode" --version)"
    test -f "$1/nerode/py.typed" -a -s "$1/nerode/sphinx.py" -a -s "$1/nerode/markdown.py"
}

echo "From a clone"
cd "$work"
git clone -q "file://$top" clone
build -C clone install dist deb build/example.c PREFIX="$work/cloned"
# A file that is compiled twice shows two makes at work in one folder, which fails only now and then.
test -z "$(grep ' CC ' log | sort | uniq -d)"
mv clone/build/nerode-*.tar.gz clone/build/nerode_*.deb clone/build/example.c .
/usr/bin/python3 -m pip install -q --no-index --no-build-isolation --target by-pip clone/src/python 2>log || { cat log; exit 1; }
rm -rf clone
main_job "$work/cloned/bin/nerode"
check_library "$work/cloned"
check_shell_support "$work/cloned"
check_python "$work/cloned/share/nerode/python"
check_python "$work/by-pip"

echo "From the tarball"
mkdir source
tar -xzf nerode-*.tar.gz -C source --strip-components=1
build -C source install DESTDIR="$work/staged area" PREFIX=/opt/nerode CFLAGS=-O0
rm -rf source/build
main_job "$work/staged area/opt/nerode/bin/nerode"
build -C source uninstall DESTDIR="$work/staged area" PREFIX=/opt/nerode
test -z "$(find "$work/staged area" ! -type d)"

echo "From the Debian package"
dpkg-deb --field nerode_*.deb Depends | grep -q libgvc
# Only on a machine that is there to be used up does the package really go in.
if [ "${CI:-}" = true ] && [ "$(id -u)" = 0 ]; then
    dpkg --install nerode_*.deb
    main_job /usr/bin/nerode
    check_python /usr/lib/python3/dist-packages
    dpkg --purge nerode
    test ! -e /usr/share/nerode
else
    dpkg-deb --extract nerode_*.deb unpacked
    main_job "$work/unpacked/usr/bin/nerode"
    check_python "$work/unpacked/usr/lib/python3/dist-packages"
fi
echo "Every installation works."
