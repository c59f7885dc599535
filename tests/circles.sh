#!/bin/sh
# circles.sh [OBJECT...]: fails if modules of src/ include each other in a circle, or if some of the
# objects use each other's functions or data in one. A module is a .c file with its .h file.
set -eu

# Each of these prints lines of a user, what it uses, and the reason.
includes() {
    grep -r --include='*.[ch]' '^#include "' src | awk -F '[:"]' '
        function module(path) { sub(/\.[ch]$/, "", path); return path }
        { print module($1), module("src/" $3), $1 }'
}

symbols() {
    nm -A -g -P "$@" | awk '
        { sub(/^.*\/obj\//, "", $1); sub(/\.o:$/, ".c", $1) }
        $3 == "U" { wanted[$1, $2] = 1; next }
        { definer[$2] = $1 }

        END {
            for (key in wanted) {
                split(key, use, SUBSEP)
                if (use[2] in definer) print use[1], definer[use[2]], use[2]
            }
        }'
}

# Prints those of such lines that lie on a circle. No line at all means that their source broke.
refuse_circles() {
    awk -v verb="$1" '
        function reach(start, file,    count, others, i) {
            count = split(uses[file], others)
            for (i = 1; i <= count; i++) {
                if (!((start, others[i]) in reaches)) {
                    reaches[start, others[i]] = 1
                    reach(start, others[i])
                }
            }
        }

        $1 != $2 {
            if (!(($1, $2) in reasons)) uses[$1] = uses[$1] " " $2
            reasons[$1, $2] = reasons[$1, $2] " " $3
        }

        END {
            for (pair in reasons) {
                split(pair, ends, SUBSEP)
                if (!(ends[2] in visited)) reach(ends[2], ends[2])
                visited[ends[2]] = 1
                if ((ends[2], ends[1]) in reaches) {
                    print ends[1] " " verb " " ends[2] ":" reasons[pair] | "sort"
                    found = 1
                }
            }
            close("sort")
            if (found) print "These depend on each other in a circle; move what they share into its own file."
            exit found || NR == 0
        }' >&2
}

status=0
includes | refuse_circles includes || status=1
if [ $# -gt 0 ]; then
    symbols "$@" | refuse_circles uses || status=1
fi
exit $status
