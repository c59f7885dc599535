#!/bin/sh
# seed.sh NERODE FOLDER: writes the first inputs of each target into FOLDER/TARGET.
set -eu
nerode=$1
for target in labels table tabular att jflap json png expression picture tikz mermaid latex markdown; do mkdir -p "$2/$target"; done
for file in tests/course/*.dot tests/stored/version-1.dot; do
    name=$(basename "$file" .dot)
    cp "$file" "$2/picture"
    "$nerode" draw "$file" -o "$2/table/$name.csv"
    "$nerode" draw "$file" -o "$2/table/$name.txt"
    "$nerode" draw "$file" -o "$2/json/$name.json"
    "$nerode" draw "$file" -o "$2/png/$name.png" --dpi 10
    "$nerode" draw "$file" -o "$2/tikz/$name.tikz"
    "$nerode" draw "$file" -o "$2/mermaid/$name.mmd"
    # JFLAP has no two-way automata.
    [ "$name" = two-way ] || "$nerode" draw -q "$file" -o "$2/jflap/$name.jff"
done
printf '%s\n' 'a, b' '[0-9]' 'q_0' 'q1' '&epsilon;' >"$2/labels/acceptor"
printf '%s\n' 'a,b / 0' "'/' / x\\nc / y" >"$2/labels/mealy"
printf '%s\n' 'a' 'b' '<<table><tr><td>q<sub>0</sub></td><td>1</td></tr></table>>' '{q|0}' >"$2/labels/moore"
printf '%s\n' 'a, R' 'b → L' >"$2/labels/two-way"
printf '%s\n' '| | a | ε |' '|---|---|---|' '| →p | {p,q} | - |' '| *q | ∅ | p |' >"$2/table/notes.md"
printf '%s' '(a+b)*<coin>\+ε∅' >"$2/expression/textbook"
printf '%s' '^(a|[b-d[:digit:]]){1,3}x+y?\.$' >"$2/expression/posix"
cp gallery/number-adjusted.dot tests/corpus/automata/ranked.dot tests/corpus/automata/pinned.dot \
    tests/corpus/automata/sided.dot "$2/picture"
# The checksum picks the engine, so each of these gets another.
for copy in 1 2 3 4 5 6 7 8; do
    echo "digraph { rankdir=LR; i [shape=point]; i -> p; {rank=same; p; q; r}; r -> p [label=a, bend=${copy}0];
        p -> q [label=a]; q -> r [label=b]; q -> p [label=a]; q -> q [label=c] }" >"$2/picture/rank-$copy.dot"
done
"$nerode" draw gallery/number-adjusted.dot --with-positions --highlight 'sign, start->sign' -o "$2/picture/pinned.dot"
"$nerode" minimize gallery/number-adjusted.dot --highlight 'sign, start->sign' -o "$2/json/hinted.json"
cp tests/documents/*.tikz "$2/tikz"
cp tests/documents/*.mmd "$2/mermaid"
cp tests/documents/*.tex "$2/latex"
cp tests/documents/*.md "$2/markdown"
printf '%s\n' 'a+b, [^a], 10-12' '\u0061-\u0063, $x_{1}$' 'q_{\text{dead}}' 'q' '<a:x> b ' >"$2/labels/compound"
printf '%s\n' 'State,Next state,,Output,,Final' ',x=0,x=1,x=0,x=1' '>A,A,B,0,0,no' 'B,B,A,1,0,yes' >"$2/table/tall.csv"
printf '%s\n' 'Present   Next state   Output' 'state     x=0   x=1' '→A        A     B      0' 'B               A      1' >"$2/table/tall.txt"
printf '%s\n' 'from;input;to;output' '>A;0;A;0' ';1;*B;0' 'any;X;A;1' >"$2/table/moves.csv"
printf '%s\n' ';0;1' ';>A;B' '0;A;B' '1;B;A' >"$2/table/across.csv"
printf '%s\n' '& \multicolumn{2}{c}{Input} \\ $\delta$ & a & b \\[1ex] \cline{1-3} % note' \
    '$\to q_{0,1}$ & $\{q_{0,1}, p\}$ & -- \\ $p^*$ & \cellcolor{red} p & $\emptyset$ \end{tabular}' >"$2/tabular/nfa"
printf '0\t1\ta\n0 0 <eps> 0.5\n1\n' >"$2/att/acceptor"
printf '0\t1\ta\tx\t0.0\n1\tp\t@0@\t \n1\t2\n--\n' >"$2/att/transducer"
