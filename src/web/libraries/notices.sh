#!/bin/sh
# notices.sh SOURCES: prints the licences of nerode and of the libraries that are linked into it.
set -eu

notice() {
    printf '==== %s ====\n\n' "$1"
    cat "$2"
    printf '\n\n'
}

notice nerode LICENSE
notice "Graphviz, whose source is Debian's source package graphviz, unchanged" "$1/graphviz/LICENSE"
notice expat "$1/expat/expat/COPYING"
notice jansson "$1/jansson/LICENSE"
notice utf8proc "$1/utf8proc/LICENSE.md"
emscripten=$(dirname "$(readlink -f "$(command -v emcc)")")
for file in /usr/share/doc/emscripten/copyright "$emscripten/LICENSE"; do
    [ ! -f "$file" ] || { notice "Emscripten, and its C library musl" "$file"; exit; }
done
echo "The licence of Emscripten is not to be found." >&2
exit 1
