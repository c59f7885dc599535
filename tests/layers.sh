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
base                                          / utf8proc png
model     base                                /
syntax    base model                          / utf8proc pango
graphviz  base                                / cgraph gvc
read      base model syntax graphviz          / cgraph expat jansson png utf8proc
transform base model                          /
explain   base model syntax transform         /
layout    base model syntax graphviz explain  / cgraph gvc pango
write     base model syntax explain layout    / cairo pango png zlib jansson
api       base model syntax read explain layout write /
cli                                           /
web       base model syntax read explain layout write api / gvc pango jansson utf8proc
END
exit $status
