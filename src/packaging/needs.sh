#!/bin/sh
# needs.sh check GROUP...     names what is missing, and fails if anything is
# needs.sh install GROUP...   installs what is missing
set -eu
action=$1
shift

# Group, how to tell that it is there, and its package for apt, dnf, pacman and Homebrew.
needs='
build       pkg-config          pkg-config          pkgconf-pkg-config  pkgconf      pkgconf
build       pc:libgvc           libgraphviz-dev     graphviz-devel      graphviz     graphviz
build       pc:libpng           libpng-dev          libpng-devel        libpng       libpng
build       pc:zlib             zlib1g-dev          zlib-devel          zlib         zlib
build       pc:pangocairo       libpango1.0-dev     pango-devel         pango        pango
build       pc:jansson          libjansson-dev      jansson-devel       jansson      jansson
build       pc:expat            libexpat1-dev       expat-devel         expat        expat
build       pc:libutf8proc      libutf8proc-dev     utf8proc-devel      libutf8proc  utf8proc
fonts       fc-list             fontconfig          fontconfig          fontconfig   fontconfig
fonts       font:DejaVu.Sans    fonts-dejavu-core   dejavu-sans-fonts   ttf-dejavu   font-dejavu
engines     plugin:neato        libgvplugin-neato-layout graphviz       graphviz     graphviz
test        pc:cmocka           libcmocka-dev       libcmocka-devel     cmocka       cmocka
test        dot                 graphviz            graphviz            graphviz     graphviz
test        git                 git                 git                 git          git
test        pdftoppm            poppler-utils       poppler-utils       poppler      poppler
publishing  tex:pgf.sty         texlive-pictures    texlive-pgf         texlive-pictures          texlive
publishing  tex:beamer.cls      texlive-latex-recommended texlive-beamer texlive-latexrecommended texlive
publishing  tex:lmodern.sty     lmodern             texlive-lm          texlive-fontsrecommended  texlive
publishing  xelatex             texlive-xetex       texlive-xetex       texlive-xetex             texlive
publishing  tex:luaotfload.sty  texlive-luatex      texlive-luaotfload  texlive-luatex            texlive
publishing  pandoc              pandoc              pandoc              pandoc       pandoc
publishing  mkdocs              mkdocs              mkdocs              mkdocs       mkdocs
publishing  sphinx-build        python3-sphinx      python3-sphinx      python-sphinx sphinx-doc
publishing  tex:tabulary.sty    texlive-latex-extra texlive-tabulary    texlive-latexextra        texlive
publishing  tex:tgtermes.sty    tex-gyre            texlive-tex-gyre    texlive-fontsrecommended  texlive
publishing  tex:txfonts.sty     texlive-fonts-recommended texlive-txfonts texlive-fontsrecommended texlive
publishing  doxygen             doxygen             doxygen             doxygen      doxygen
publishing  dot                 graphviz            graphviz            graphviz     graphviz
publishing  firefox             firefox-esr         firefox             firefox      firefox
publishing  pdftotext           poppler-utils       poppler-utils       poppler      poppler
publishing  chromium            chromium            chromium            chromium     chromium
publishing  npm                 npm                 nodejs-npm          npm          node
publishing  python3             python3             python3             python       python
bench       python3             python3             python3             python       python
bench       dot                 graphviz            graphviz            graphviz     graphviz
bench       /usr/bin/time       time                time                time         gnu-time
bench       fstcompile          libfst-tools        openfst-tools       openfst      openfst
bench       foma                foma                foma                foma         foma
web         emcc                emscripten          emscripten          emscripten   emscripten
web         bison               bison               bison               bison        bison
web         flex                flex                flex                flex         flex
web         npm                 npm                 nodejs-npm          npm          node
web         dpkg-source         dpkg-dev            dpkg-dev            dpkg         dpkg
layout      python3             python3             python3             python       python
layout      rsvg-convert        librsvg2-bin        librsvg2-tools      librsvg      librsvg
fuzz        clang               clang               clang               clang        llvm
fuzz        libfuzzer           libclang-rt-dev     compiler-rt         compiler-rt  llvm
lint        clang-format        clang-format        clang-tools-extra   clang        llvm
lint        clang-tidy          clang-tidy          clang-tools-extra   clang        llvm
lint        flake8              flake8              python3-flake8      flake8       flake8
lint        mypy                mypy                python3-mypy        mypy         mypy
lint        types:sphinx        python3-sphinx      python3-sphinx      python-sphinx sphinx-doc
lint        types:markdown      python3-typeshed    python3-types-markdown python-types-markdown mypy
package     /usr/bin/pip3       python3-pip         python3-pip         python-pip   python
package     dpkg-shlibdeps      dpkg-dev            dpkg-dev            dpkg         dpkg
package     c++                 g++                 gcc-c++             gcc          gcc
package     zsh                 zsh                 zsh                 zsh          zsh
package     groff               groff-base          groff-base          groff        groff
'

have() {
    case $1 in
    pc:*) "${PKG_CONFIG:-pkg-config}" --exists "${1#pc:}" ;;
    plugin:*) find "$("${PKG_CONFIG:-pkg-config}" --variable=libdir libgvc)/graphviz/" | grep "gvplugin_${1#plugin:}" ;;
    font:*) fc-list | grep -q "${1#font:}" ;;
    tex:*) kpsewhich "${1#tex:}" && command -v pdflatex ;;
    types:*) mypy --cache-dir=build/mypy -c "import ${1#types:}" ;;
    libfuzzer) ls "$(clang -print-runtime-dir)"/libclang_rt.fuzzer* ;;
    *) command -v "$1" ;;
    esac >/dev/null 2>&1
}

# Where apt has a plugin of Graphviz apart, its name ends in a number. Elsewhere it has none.
apt_names() {
    for package; do
        case $package in
        libgvplugin-*) apt-cache pkgnames "$package" | sort | tail -n 1 ;;
        *) echo "$package" ;;
        esac
    done
}

apt='' dnf='' pacman='' brew=''
while read -r group sign for_apt for_dnf for_pacman for_brew; do
    case " $* " in *" ${group:-none} "*) ;; *) continue ;; esac
    if ! have "$sign"; then
        apt="$apt $for_apt" dnf="$dnf $for_dnf" pacman="$pacman $for_pacman" brew="$brew $for_brew"
    fi
done <<END
$needs
END
[ -n "$apt" ] || exit 0

cat >&2 <<END
Some packages are missing. One of these commands installs them:
  apt-get install $(apt_names $apt 2>/dev/null | xargs)
  dnf install$dnf
  pacman -S$pacman
  brew install$brew
END
if [ "$action" = check ]; then
    echo "Or run 'make demo', which installs them for you." >&2
    exit 1
fi

as_root() {
    echo "Running: $*" >&2
    if [ "$(id -u)" = 0 ]; then "$@"; else sudo "$@"; fi
}

# The lists are split into words on purpose.
if have apt-get; then
    as_root apt-get update -qq
    as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends $(apt_names $apt)
elif have dnf; then
    as_root dnf install -y $dnf
elif have pacman; then
    as_root pacman -S --needed --noconfirm $pacman
elif have brew; then
    brew install $brew
else
    echo "None of those package managers is here; install the packages by hand." >&2
    exit 1
fi
