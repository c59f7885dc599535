#!/bin/sh
# deb.sh STAGE VERSION FOLDER: packs a tree that was installed under STAGE/usr.
set -eu
stage=$1 version=$2 folder=$3
architecture=$(dpkg --print-architecture)

strip --strip-unneeded "$stage"/usr/bin/nerode "$stage"/usr/lib/*/libnerode.so.*.*
gzip -9n "$stage"/usr/share/man/man1/nerode.1
install -D -m 644 LICENSE "$stage"/usr/share/doc/nerode/copyright
mkdir -p "$stage"/usr/lib/python3/dist-packages
ln -s ../../../share/nerode/python/nerode "$stage"/usr/lib/python3/dist-packages/nerode

# dpkg-shlibdeps insists on the layout of a source package.
mkdir -p "$stage"/DEBIAN "$stage"/debian
touch "$stage"/debian/control
libraries=$(cd "$stage" && dpkg-shlibdeps -O usr/bin/nerode 2>/dev/null | sed 's/^shlibs:Depends=//')
rm -r "$stage"/debian
[ -n "$libraries" ]

echo 'activate-noawait ldconfig' >"$stage"/DEBIAN/triggers
printf '#!/bin/sh\nrm -rf /usr/share/nerode/python/nerode/__pycache__\n' >"$stage"/DEBIAN/prerm
chmod 755 "$stage"/DEBIAN/prerm
cat >"$stage"/DEBIAN/control <<END
Package: nerode
Version: $version
Architecture: $architecture
Maintainer: ${MAINTAINER:-The nerode authors}
Installed-Size: $(du -sk "$stage"/usr | cut -f1)
Depends: $libraries, fonts-dejavu-core
Recommends: libgvplugin-neato-layout8
Suggests: pandoc, python3-sphinx, mkdocs, texlive-pictures, texlive-latex-recommended
Section: education
Priority: optional
Description: transform finite automata and draw what happened
 nerode reads automata from DOT files, tables, TikZ, Mermaid, JFLAP and JSON,
 runs the algorithms of an automata course on them, and draws each step as
 SVG, PNG, PDF, TikZ or HTML. The package includes the C library,
 a filter for pandoc, and extensions for Sphinx and MkDocs.
END
dpkg-deb --root-owner-group --build "$stage" "$folder/nerode_${version}_$architecture.deb"
