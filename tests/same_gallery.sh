#!/bin/sh
# same_gallery.sh FOLDER FOLDER [svg]: the programs nerode in the two draw the gallery with the same
# bytes. With svg, its PNG pictures are drawn as that.
set -eu
pictures=${3:-}
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

commands() {
    sh gallery/commands.sh gallery/README.md docs/adjusting.md docs/authors-drawing.md
}

into() {
    sed -E "s/ --dpi [0-9]+//; s/(-o [^ ]*)\.(svg|png)/\1.$1/"
}

# TikZ and DOT show what a picture does not, such as where a line may break. Plain DOT is never brief.
commands_in_all_formats() {
    if [ -n "$pictures" ]; then commands | into "$pictures"; else commands; fi
    commands | into tikz
    commands | grep -v -e --brief | into dot
}

draw() {
    programs=$(cd "$1" && pwd)
    test -x "$programs/nerode"
    cp -R gallery "$2"
    rm "$2"/pictures/*
    commands_in_all_formats | (cd "$2" && PATH="$programs:$PATH" sh -e >printed 2>&1) ||
        { tail "$2/printed"; return 1; }
}

draw "$1" "$work/first"
draw "$2" "$work/second"
cd "$work"
diff -rq first second || { echo "$1/nerode and $2/nerode draw the gallery differently" >&2; exit 1; }
