#!/bin/sh
# completion.sh bash|zsh NERODE: prints a completion script, made from the program's own help.
set -eu
shell=$1
nerode=$2

commands=$("$nerode" --help | sed -n '/^Commands:/,/^$/p' | sed 1d | xargs)

# The lines "--name VALUE" of a command; a switch has no value. "any of a, b and c" gives the value a|b|c.
options_of() {
    "$nerode" --help "$1" |
        sed '/^  --.* [Aa]ny of /{ s/ [A-Z][A-Z]* .*ny of / /; s/, /|/g; s/ and /|/; }; s/^  --fit BOX/  --fit slide|page/' |
        sed -n 's/^  \(-[a-zA-Z], \)\{0,1\}\(--[a-z-]*\( [^ ][^ ]*\)\{0,1\}\).*/\2/p'
}

# A branch of a case for each option that has choices, or one for each command where those differ.
choice_branches() {
    for command in $commands; do options_of "$command" | sed "s/^/$command /"; done | grep '|' | awk '
        { gsub(/\|/, " ", $3); line[NR] = $0; if (!seen[$2, $3]++) lists[$2]++ }
        END {
            for (i = 1; i <= NR; i++) {
                $0 = line[i]
                pattern = (lists[$2] > 1 ? $1 : "*") ":" $2 ($2 == "--format" ? " | *:-T" : "")
                sub(/^[^ ]* [^ ]* /, "")
                print "    " pattern ") offers=\"" $0 "\" ;;"
            }
        }' | sort -u
}

command_branches() {
    for command in $commands; do
        echo "        $command) offers='$(options_of "$command" | cut -d' ' -f1 | xargs) --help' ;;"
    done
}

# Sets `offers` from the word before, the word at hand and all the words; empty means files.
cat <<END
$([ "$shell" = zsh ] && echo '#compdef nerode' || echo '# Completion of nerode for bash.')

_nerode_offers() {
    local previous=\$1 current=\$2 command='' word
    shift 2
    offers=''
    for word in "\$@"; do
        case " $commands " in *" \$word "*) command=\${command:-\$word} ;; esac
    done
    case \$command:\$previous in
$(choice_branches)
    *:-o | *:--output) return ;;
    esac
    if [ -n "\$offers" ]; then
        return
    elif [ -z "\$command" ]; then
        offers='$commands --help --version'
    elif [ "\${current#-}" != "\$current" ]; then
        case \$command in
$(command_branches)
        esac
    fi
}
END

if [ "$shell" = zsh ]; then
    cat <<'END'

local offers
_nerode_offers "${words[CURRENT-1]}" "${words[CURRENT]}" "${(@)words[2,CURRENT-1]}"
if [ -n "$offers" ]; then compadd -- ${=offers}; else _files; fi
END
else
    cat <<'END'

_nerode() {
    local offers current=${COMP_WORDS[COMP_CWORD]}
    _nerode_offers "${COMP_WORDS[COMP_CWORD-1]}" "$current" "${COMP_WORDS[@]:1:COMP_CWORD-1}"
    COMPREPLY=($(compgen -W "$offers" -- "$current"))
}
complete -o default -F _nerode nerode
END
fi
