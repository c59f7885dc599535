#!/bin/sh
# sources.sh FOLDER NAME...: unpacks Debian's source package of each name into FOLDER/NAME.
# They come from the archives that this machine's apt uses, whose own settings stay as they are.
set -eu
mkdir -p "$1"
folder=$(cd "$1" && pwd)
shift
command -v apt-get >/dev/null || {
    echo "There is no apt here. Unpack the sources of $* into folders of those names, and name their parent in WEB_SOURCES." >&2
    exit 1
}

apt=$folder/.apt
rm -rf "$apt"
mkdir -p "$apt/lists/partial" "$apt/cache" "$apt/parts" "$apt/downloads"
apt-get indextargets --no-release-info --format 'deb-src $(REPO_URI) $(RELEASE) $(COMPONENT)' 'Component: main' |
    sort -u | grep -F " $(. /etc/os-release && echo "$VERSION_CODENAME")" >"$apt/sources.list"

cat >"$apt/settings" <<END
Dir::Etc::SourceList "$apt/sources.list";
Dir::Etc::SourceParts "$apt/parts";
Dir::State::Lists "$apt/lists";
Dir::Cache "$apt/cache";
APT::Sandbox::User "$(id -un)";
END

# The newest that is there: an archive may list an update whose source it no longer holds.
download() {
    for version in $(apt-cache -c "$apt/settings" madison "$1" | awk '/Sources$/ { print $3 }' | sort -urV); do
        apt-get -qq -c "$apt/settings" source --download-only --only-source "$1=$version" && return
        echo "The source of $1 $version is not to be had." >&2
    done
    return 1
}

apt-get -qq -c "$apt/settings" update
cd "$apt/downloads"
for name; do
    download "$name"
    rm -rf "${folder:?}/$name"
    dpkg-source --no-copy --extract "$name"_*.dsc "$folder/$name" >/dev/null 2>&1
done
cd "$folder" && rm -rf "$apt"
