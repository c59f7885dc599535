#!/bin/sh
# Fails if a folder of src/ includes a header of a layer or library that is not its to use.
set -eu
status=0

# Each line is a layer, the other layers that it may use, and after a slash the libraries.
while IFS=/ read -r layers libraries; do
    set -- $layers
    own=$(echo "$layers" | xargs | tr ' ' '|')
    foreign=$(echo "none $libraries" | xargs | tr ' ' '|')
    if grep -rnE '#include "(\.\./|[a-z_]+/)' "src/$1" | grep -vE "#include \"($own)/" ||
        grep -rnE '#include <(graphviz/)?(cgraph|gvc|png|zlib|cairo|pango|jansson|expat|utf8proc)' "src/$1" |
        grep -vE "#include <(graphviz/)?($foreign)"; then
        echo "src/$1 may not include the above; see docs/architecture.md" >&2
        status=1
    fi
done <<END
model                                   / utf8proc
graphviz  model                         / cgraph gvc
read      model graphviz                / cgraph expat jansson png utf8proc
transform model                         /
explain   model read transform          /
layout    model graphviz explain        / cgraph gvc pango
write     model read explain layout     / cairo pango png zlib jansson
api       model read explain write      /
cli                                     /
END
exit $status
