/* Transition tables as students and books write them, and tables that are none. */
#include "support/readings.h"

#include <string.h>

#define ENDS_IN_A "dfa >p *q | p a q, p b p, q a q, q b p"
#define MOORE "moore >A/0 B/1 | A 0 A, A 1 B, B 0 B, B 1 A"
#define MEALY "mealy >A B | A 0/0 A, A 1/0 B, B 0/1 B, B 1/0 A"

TEST(columns_for_acceptance_and_the_start) {
    static const char *const tables[] = {
        "|State|a|b|Accepting?|\n|-|-|-|-|\n|→p|q|p|No|\n|q|q|p|Yes|\n",
        "state,a,b,start,final\np,q,p,TRUE,FALSE\nq,q,p,FALSE,TRUE\n",
        "Initial;Final;State;a;b\n1;0;p;q;p\n0;1;q;q;p\n",
        "Q    F   a   b\n→p       q   p\nq    ✓   q   p\n",
        "|Estado|a|b|¿Final?|\n|-|-|-|-|\n|→p|q|p|❌|\n|q|q|p|✔️|\n",
        "state,a,b,accept\n>p,q,p,\nq,q,p,x\n",
        "state,a,b,accept\n>p,q,p,x\nq,q,p,✓\n",
        "state,a,b,Type\np,q,p,start\nq,q,p,final\n",
        "state,a,b,Start/Final\np,q,p,Start\nq,q,p,Final\n",
        ",,a,b\nstart,p,q,p\naccept,q,q,p\n",
        "|State|a|b|\n|-|-|-|\n|p (start)|q|p|\n|q (accepting state)|q|p|\n",
        "δ  a  b\n▷ p  q  p\n⋆ q  q  p\n",
        "δ,a,b\nstart: p,*q,p\nq [F],q*,p\n",
    };
    check_all_read_as(arena, tables, COUNT_OF(tables), ENDS_IN_A);
}

TEST(the_first_rows_need_not_be_spaced_like_the_rest) {
    static const char *const tables[] = {
        "state a b\n->p  q  p\n*q   q  p\n",
        "δ    a b\n->p  q  p\n*q   q  p\n",
        "     a    b\n->p  {q} p\n*q   q    p\n",
        "     a  b\n-> p q  p\n*q   q  p\n",
        "     a b\n->p  q  p\n*q   q  p\n",
        "My first DFA\nstate a b\n-> p    q    p\n* q    q    p\n",
        "My first DFA\nstate  a  b\n->p  q  p\n*q   q  p\n",
    };
    check_all_read_as(arena, tables, COUNT_OF(tables), ENDS_IN_A);
    static const ReadingCase others[] = {
        {"state  on hook  off hook\n>p  p  p\n", .expected = "dfa >p | p on hook p, p off hook p"},
        {"The phone line\nstate  on hook  off\n>p  p  q\nq  p  q\n",
         .expected = "dfa >p q | p on hook p, p off q, q on hook p, q off q"},
        {"Odd length\n     a\n->p  q\n*q   p\n", .expected = "dfa >p *q | p a q, q a p"},
        {"state  a\n  r\n->p    q\n *q    p\n", .expected = "dfa r >p *q | p a q, q a p"},
    };
    check_readings(arena, others, COUNT_OF(others));
}

TEST(headings_that_wrap_a_symbol) {
    static const char *const tables[] = {
        "State,Input a,Input b\n>p,q,p\n*q,q,p\n",
        "PS   x=a   x=b\n>p   q     p\n*q   q     p\n",
        "|q|δ(q, a)|δ(q, b)|\n|-|-|-|\n|→p|q|p|\n|*q|q|p|\n",
        ("|Present State|Next state for Input a|Next State of input "
         "b|\n|-|-|-|\n|→p|q|p|\n|*q|q|p|\n"),
        "|State|on `a`|on `b`|\n|-|-|-|\n|→p|q|p|\n|*q|q|p|\n",
        "Current state;Next (x = a);Next (x = b)\n>p;q;p\n*q;q;p\n",
        "         Input\nState    a    b\n→p       q    p\n*q       q    p\n",
        "δ     a b\n→p    q p\n *q   q p\n",
        " δ | a  b\n---+-----\n→p | q  p\n*q | q  p\n",
    };
    check_all_read_as(arena, tables, COUNT_OF(tables), ENDS_IN_A);
    static const ReadingCase kept[] = {
        {"State,on hook,off hook\n>p,p,p\n", .expected = "dfa >p | p on hook p, p off hook p"},
        {"State,x=0,y=1\n>p,p,p\n", .expected = "dfa >p | p x=0 p, p y=1 p"},
        {"State,start,stop\n>p,q,p\nq,q,p\n",
         .expected = "dfa >p q | p start q, p stop p, q start q, q stop p"},
        {"State,T,F\n>0,1,0\n*1,1,0\n", .expected = "dfa >0 *1 | 0 T 1, 0 F 0, 1 T 1, 1 F 0"},
    };
    check_readings(arena, kept, COUNT_OF(kept));
}

TEST(other_columns_and_other_spellings) {
    static const char *const tables[] = {
        "no.,state,a,b,remark\n1,>p,q,p,nothing yet\n2,*q,q,p,ends in a\n",
        "a,b,state\nq,p,>p\nq,p,*q\n",
        "#,,a,b\n1,>p,q,p\n2,*q,q,p\n",
        "|State|Meaning|a|b|\n|-|-|-|-|\n|→p|no|q|p|\n|*q|ends in a|q|p|\n",
        "δ   a  b\n→p  q  p  nothing seen yet\n*q  q  p  ends in a\n",
        "NFA states;DFA state;a;b\n{0,1};>p;q;p\n{1,2};*q;q;p\n",
        "> | δ | a | b |\n> |---|---|---|\n> | →p | q | p |\n> | *q | q | p |\n",
        ("|$\\delta$|$\\mathtt{a}$|$b$|\n|-|-|-|\n|$\\to "
         "p$|$q$|$p$|\n|$q^\\star$|<b>q</b>|$\\{p\\}$|\n"),
    };
    check_all_read_as(arena, tables, COUNT_OF(tables), ENDS_IN_A);
    static const ReadingCase cases[] = {
        {"δ,a,b,c,d,e,f\n>*p,Φ,ϕ,\\phi,Ø,—,none\n", .expected = "dfa >*p"},
        {"δ,a\n>p,Φ\n*Φ,Φ\n", .expected = "dfa >p *Φ | p a Φ, Φ a Φ"},
        {"δ,a,b\n>q₀,q_0 q1,q0 or q1\n*q1,[q1],\n",
         .expected = "nfa >q₀ *q1 | q₀ a q₀, q₀ a q1, q₀ b q₀, q₀ b q1, q1 a q1"},
        {"δ;a\n>p;{q, p}\nq;\n*{p,q};p,q\n",
         .expected = "dfa >p q *{p,q} | p a {p,q}, {p,q} a {p,q}"},
        {"δ;a\n>A = {0};B\n*B = {0,1};{0,1}\n",
         .expected = "dfa >A = {0} *B = {0,1} | A = {0} a B = {0,1}, B = {0,1} a B = {0,1}"},
        {"State,a,Why\n>*p,p,it stays here\n", .expected = "dfa >*p | p a p",
         .warning = "for remarks"},
        {"|δ|a|\n|-|-|\n|→p|q|\n|**q**|q|\n", .expected = "dfa >p q | p a q, q a q",
         .warning = "--accept"},
    };
    check_readings(arena, cases, COUNT_OF(cases));
}

TEST(moore_tables) {
    static const char *const tables[] = {
        "State,Output,0,1\n>A,0,A,B\nB,1,B,A\n",
        "State,0,1,Output (z)\n>A,A,B,0\nB,B,A,1\n",
        "Salida,Estado,0,1\n0,>A,A,B\n1,B,B,A\n",
        "δ,0,1,λ\n>A,A,B,0\nB,B,A,1\n",
        "S,0,1,Z\n>A,A,B,0\nB,B,A,1\n",
        "S,0,1\n>A/0,A,B\nB/1,B,A\n",
        "Present state,Next state,,Output\n,a=0,a=1,\n>A,A,B,0\nB,B,A,1\n",
        ("Present    Next state    Output\nstate      x=0    x=1\n→A         A      B      0\n"
         "B          B      A      1\n"),
        ";0;1\n;>A;B\n0;A;B\n1;B;A\n",
        "x\\q;>A;B\n0;A;B\n1;B;A\noutput;0;1\n",
    };
    check_all_read_as(arena, tables, COUNT_OF(tables), MOORE);
}

TEST(mealy_tables) {
    static const char *const tables[] = {
        "PS   x=0   x=1\n>A   A,0   B,0\nB    B,1   A,0\n",
        "|S|0|1|\n|-|-|-|\n|→A|(A, 0)|(B, 0)|\n|B|(B, 1)|(A, 0)|\n",
        "|PS|NS, z (x=0)|NS, z (x=1)|\n|-|-|-|\n|→A|A, 0|B, 0|\n|B|B, 1|A, 0|\n",
        "Present State,Next State,,Output,\n,x=0,x=1,x=0,x=1\n>A,A,B,0,0\nB,B,A,1,0\n",
        ",Output,,Next state,\nState,0,1,0,1\n>A,0,0,A,B\nB,1,0,B,A\n",
        ",f,,g,\nState,0,1,0,1\n>A,A,B,0,0\nB,B,A,1,0\n",
        ("Present state,Next "
         "state,,,\n,a=0,,a=1,\n,State,Output,State,Output\n>A,A,0,B,0\nB,B,1,A,0\n"),
        "State,Next (x=0),Next (x=1),Output (x=0),Output (x=1)\n>A,A,B,0,0\nB,B,A,1,0\n",
        "State,0,Output,1,Output\n>A,A,0,B,0\nB,B,1,A,0\n",
        ("Present    Next state     Output\nstate      x=0   x=1    x=0   x=1\n"
         "→A         A     B      0     0\nB          B     A      1     0\n"),
        "State,Input,Next state,Output\n>A,0,A,0\nA,1,B,0\nB,0,B,1\nB,1,A,0\n",
        "input;from;out;to;comment\n0;>A;0;A;stays\n1;;0;B\n0;B;1;B\n1;;0;A\n",
        "|q|a|δ(q,a)|λ(q,a)|\n|-|-|-|-|\n|→A|0|A|0|\n|A|1|B|0|\n|B|0|B|1|\n|B|1|A|0|\n",
        ("Present state  Input x  Next state  Output z\n→A             0        A           0\n"
         "               1        B           0\nB              0        B           1\n"
         "               1        A           0\n"),
        ";>A;B\n0;A/0;B/1\n1;B/0;A/0\n",
        ",A,B\n>A,0/0,1/0\nB,1/0,0/1\n",
    };
    check_all_read_as(arena, tables, COUNT_OF(tables), MEALY);
}

TEST(a_row_for_each_move) {
    static const ReadingCase cases[] = {
        {"from,symbol,to\n>p,\"a,b\",\"{p,q}\"\nq,ε,*r\n",
         .expected = "enfa >p q *r | p a p, p a q, p b p, p b q, q <eps> r"},
        {"State,Event,Next state\n>Idle (00),go,Busy\nBusy (01),done,Idle\nany,fail,Error\n",
         .expected =
             "dfa >Idle (00) Busy (01) Error | Idle (00) go Busy (01), Idle (00) fail Error, "
             "Busy (01) done Idle (00), Busy (01) fail Error, Error fail Error"},
        {"Present state,,Input,Next state,,Output\nA,B,x,A,B,y\n0,0,0,0,1,1\n0,1,X,0,0,0\n",
         .expected = "mealy >00 01 | 00 0/1 01, 01 0/0 00, 01 1/0 00", .warning = "--start"},
        {"State,Input,Next,Output\n>A,0,A,0\nA,1,B,0\nB,0,B,1\nB,1,A,1\n", .expected = MOORE,
         KIND(MOORE)},
        {"State,Read,Next state,Move\n>p,a,p,R\np,b,p,L\n",
         .expected = "2dfa >p | p a/R p, p b/L p", KIND(TWO_WAY)},
        {"State,Event,Guard,Next state\n>p,go,n > 0,p\n", .expected = "dfa >p | p go p",
         .warning = "'Guard' is not read"},
    };
    check_readings(arena, cases, COUNT_OF(cases));
}

TEST(a_doubtful_column_gets_one_warning_and_an_option) {
    static const char final[] = "State,a,final\n>0,1,0\n1,1,1\n";
    static const char stored[] = "state,a,final\n>0,1,0\n1,1,1\n";
    static const char z[] = "S,a,Z\n>0,1,0\n1,1,1\n";
    static const char pairs[] = "S;a\n>0;1,0\n1;0,1\n";
    static const ReadingCase cases[] = {
        {final, "dfa >0 *1 | 0 a 1, 1 a 1", .warning = "--alphabet"},
        {final, "dfa >0 *1 | 0 a 1, 1 a 1", .options = {.alphabet = "a"}},
        {final, "dfa >0 1 | 0 a 1, 0 final 0, 1 a 1, 1 final 1",
         .options = {.alphabet = "a,final"}},
        {stored, "dfa >0 1 | 0 a 1, 0 final 0, 1 a 1, 1 final 1", .warning = "--alphabet"},
        {stored, "dfa >0 *1 | 0 a 1, 1 a 1", .options = {.alphabet = "a"}},
        {z, "dfa >0 1 | 0 a 1, 0 Z 0, 1 a 1, 1 Z 1", .warning = "--kind moore"},
        {z, "moore >0/0 1/1 | 0 a 1, 1 a 1", KIND(MOORE)},
        {z, "nfa >0 1 | 0 a 1, 0 Z 0, 1 a 1, 1 Z 1", KIND(NFA)},
        {pairs, "nfa >0 1 | 0 a 0, 0 a 1, 1 a 0, 1 a 1", .warning = "--kind mealy"},
        {pairs, "mealy >0 1 | 0 a/0 1, 1 a/1 0", KIND(MEALY)},
        {"δ,a,λ\n>0,1,1\n*1,1,0\n", .expected = "enfa >0 *1 | 0 a 1, 0 <eps> 1, 1 a 1, 1 <eps> 0"},
    };
    check_readings(arena, cases, COUNT_OF(cases));
}

TEST(latex_tables) {
    static const char *const tables[] = {
        ("\\begin{tabular}{r|cc}\n$\\delta$ & $a$ & $b$ \\\\ \\hline\n$\\to p$ & $q$ & $p$ \\\\\n"
         "$*q$ & $q$ & $p$\n\\end{tabular}"),
        "\\[\\begin{array}[t]{c||c|c} & a & b\\\\[1ex]\\hline\\hline \\rightarrow p & \\{q\\} & "
        "p\\\\"
        "{}^{*}q & q & p \\\\\\cline{1-3}\\end{array}\\]",
        ("\\begin{tabular}{>{$}c<{$}*{3}{c}}\\toprule[2pt]\n% & old & \\\\\n"
         "\\textbf{State} & \\texttt{a} & \\texttt{b} & Final \\\\ \\cmidrule(lr){2-3}\n"
         "\\rowcolor{gray!20}\\rhd p & q & p & \\\\ \\addlinespace\n"
         "q & \\cellcolor[gray]{.9} q & p & \\checkmark "
         "\\tabularnewline\\bottomrule\\end{tabular}"),
        "\\begin{tabularx}{\\textwidth}{XXX}\\multirow{2}{*}{State} & "
        "\\multicolumn{2}{c|}{Input}\\\\\n"
        "& \\(a\\) & \\(b\\) \\\\ \\lightrule\n$\\to$p\n&\nq\n&\np\n\\\\\n$q^\\star$ & q & "
        "p\\end{tabularx}",
        ("\\begin{tabular}{rccc} & \\diagbox{$Q$}{$\\Sigma$} & a & b \\\\ $\\to$ & p & q & p & & "
         "so "
         "far "
         "no a \\\\ $\\ast$ & q & q & p & & ends in a \\end{tabular}"),
        "$\\delta$ & a & b \\\\\n$\\to p$ & q & p \\\\\n$*q$ & q & p \\\\\n",
    };
    check_all_read_as(arena, tables, COUNT_OF(tables), ENDS_IN_A);
    static const ReadingCase cases[] = {
        {"\\begin{array}{cc} & 0\\\\ \\to q_{0,1} & \\{q_{0,1}, q_{10}\\}\\\\ *q_{10} & "
         "\\emptyset\\end{array}",
         .expected = "nfa >q_{0,1} *q10 | q_{0,1} 0 q_{0,1}, q_{0,1} 0 q10"},
        {"\\begin{tabular}{cc}\n& a\\\\\n$\\to*$\\idle & \\idle\\end{tabular}",
         .expected = "dfa >*\\idle | \\idle a \\idle",
         .warning = "input:3: warning: the command '\\idle'"},
    };
    check_readings(arena, cases, COUNT_OF(cases));
    assert_contains(
        refusal(arena,
                "\\begin{tabular}{cc}\n$\\delta$ & a\\\\\n\\hline\n$\\to p$ & r\n\\end{tabular}", 0,
                NULL),
        "input:4: error: the cell of state 'p'");
}

TEST(what_is_no_automaton_is_called_that) {
    static const char *const texts[] = {
        "Lecture 4, minimization\nWe merge states, two at a time\nBring paper, a pen\n",
        "name,week 1,week 2\nfirst,7,8\nsecond,9,6\n",
        "p,q,p or q\n0,0,0\n0,1,1\n1,0,1\n1,1,1\n",
        "+,0,1\n0,0,1\n1,1,0\n",
        "|State|Meaning|Accept?|\n|-|-|-|\n|q0 (start)|no ones|yes|\n|q1|a one|no|\n",
        "|State|Capital|Area|\n|-|-|-|\n|North|Alpha|12|\n|South|Beta|7|\n",
        "|Step|State|Input|Next state|\n|-|-|-|-|\n|1|p|a|q|\n|2|q|b|p|\n",
        "|Quarter|Sales|\n|-|-|\n|Q0 (start)|45.0|\n|Q1|42.3|\n",
        ("\\begin{tabular}{c|ccc} & a & \\$ & S\\\\ 0 & $s_2$ & & 1\\\\ 1 & & acc &\\\\ 2 & $r_1$ "
         "& "
         "$r_1$ &\\end{tabular}"),
        "\\node[state] (p) {p};\n\\node[state] (q) {q};\n\\path (p) edge (q);\n",
        "> A quotation, in two parts\n> and its end, at last\n",
        "#include <stdio.h>\nint main(void) {\n    return 0;\n}\n",
        "one\ntwo\nthree\n",
    };
    static const char *const names[] = {"input", "input.csv"};
    for (size_t i = 0; i < COUNT_OF(texts) * COUNT_OF(names); i++) {
        const char *message = refusal_of_file(arena, names[i % 2], texts[i / 2]);
        if (!strstr(message, "not an automaton")) {
            fail_msg("%s\ngave %s", texts[i / 2], message);
        }
    }
    assert_string_equal(messages_so_far(), "");
}

TEST(a_mistake_in_an_automaton_is_named) {
    static const char *const cases[][2] = {
        {"State,a,b\nq0,q1,q0\nq1,q2,q0\n",
         "input:3: error: the cell of state 'q1' under 'a' names 'q2'"},
        {"State,a,Final\n>p,p,maybe\n",
         "input:2: error: the cell 'maybe' under 'Final' says neither"},
        {"δ,a,b\n>p,p,p,q\nq,p,q\n", "input:2: error: this row has more cells"},
        {"δ,a,\"b\n>p,p,p\n", "input:1: error: a double quote is never closed"},
        {"δ,\"two\nlines\"\n>p,r\n", "input:3: error"},
        {";>A;B\n0;A;C\n1;B;A\n", "'C', which has no column"},
        {"|δ|a|B|\n|-|-|-|\n|→p|(p, X, R)|(q, B, L)|\n|q|-|-|\n", "Turing machine"},
        {"State,Read,Next state,Write,Move\n>p,a,p,X,R\n", "Turing machine"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        assert_contains(refusal(arena, cases[i][0], 0, NULL), cases[i][1]);
    }
}

TEST(info_tells_the_layout) {
    const char *path = scratch_file(arena, "t.csv", "no.,state,a,Final\n1,>p,p,yes\n");
    const char *told = shell(arena, "nerode info %s", path).out;
    assert_contains(told, "ignored: the column `no.`");
    assert_contains(told, "accepting: as marked in the column `Final`");
}

TEST(markdown_shows_no_emphasis_and_typesets_its_mathematics) {
#define WITH_ROWS(rows) "|δ|a|b|\n|-|-|-|\n" rows
    static const char *const tables[] = {
        WITH_ROWS("|→ *p*|*q*|*p*|\n|\\* *q*|*q*|*p*|\n"),
        WITH_ROWS("|→_p_|__q__|p|\n|***q**|q|***p***|\n"),
        WITH_ROWS("|`>p`|q|p|\n|`*q`|q|p|\n"),
        WITH_ROWS("|$\\to$ p|$\\\\{q\\\\}$|$`p`$|\n|$\\*q$|\\(q\\)|$$p$$|\n"),
        WITH_ROWS("|\\rightarrow p|q|p|\n|$q^\\ast$|q&nbsp;|p|\n"),
    };
    check_all_read_as(arena, tables, COUNT_OF(tables), ENDS_IN_A);
}

TEST(one_name_has_one_spelling_and_an_option_finds_it_by_any) {
    static const ReadingCase cases[] = {
        {"|δ|a|\n|-|-|\n|$\\to s_{0}$|$s_1$|\n|$\\star s_{1}$|s₀|\n",
         .expected = "dfa >s0 *s1 | s0 a s1, s1 a s0"},
        {"State,Input,Next\n>q0,a,q_1\nq1,a,q₀\nq_0,b,q0\n",
         .expected = "dfa >q0 q1 | q0 a q1, q0 b q0, q1 a q0"},
        {"digraph { q0 -> q_0 [label=a] }", "dfa q0 >q_0 | q0 a q_0", .options = {.start = "q_0"}},
    };
    check_readings(arena, cases, COUNT_OF(cases));
    static const char *const spellings[] = {"q1", "q_1", "q₁", "q_{1}", "$q_{1}$"};
    scratch_file(arena, "a.dot", "digraph { start=p p -> \"$q_1$\" -> r -> s [label=a] }");
    for (size_t i = 0; i < COUNT_OF(spellings); i++) {
        const Outcome outcome =
            shell(arena,
                  "n='%s'; nerode draw $T/a.dot --accept $n -T csv && nerode regex $T/a.dot "
                  "--accept r --order $n && "
                  "nerode draw $T/a.dot --focus $n --highlight $n --place \"p $n\" -T svg",
                  spellings[i]);
        assert_int_equal(outcome.status, 0);
        assert_contains(outcome.out, "\n*$q_1$,r\n");
        assert_lacks(outcome.out, "<title>s</title>");
    }
}

TEST(tables_with_something_left_out_or_unknown) {
    static const char unheaded[] = "δ,a,b,\n>p,q,p,0\nq,q,p,1\n";
    static const char hash[] = "δ,a,b\n>p,q,p\n#q,q,p\n";
    static const ReadingCase cases[] = {
        {unheaded, ENDS_IN_A, .warning = "without a heading"},
        {unheaded, ENDS_IN_A, KIND(DFA)},
        {unheaded, "moore >p/0 q/1 | p a q, p b p, q a q, q b p", KIND(MOORE)},
        {hash, ENDS_IN_A, .warning = "the mark '#'"},
        {hash, ENDS_IN_A, .options = {.start = "p", .accept = "q"}},
        {";;a;b\n→;p;q;p\n•;q;q;p\n", ENDS_IN_A, .warning = "taken for acceptance"},
        {"δ;a;b\n>p;q;p\nq†;q;p\n", ENDS_IN_A, .warning = "the mark '†'"},
        {"δ    a  b\n-p   q  p\n+q   q  p\n", ENDS_IN_A, .warning = "taken for the start"},
        {"δ;a\n>p;#q\n#q;p\n", .expected = "dfa >p #q | p a #q, #q a p"},
        {">p,a,q\np,b,p\n*q,a,q\nq,b,p\n", ENDS_IN_A, .warning = "no header"},
        {"p q a\np p b\nq q a\nq p b\n", ENDS_IN_A, "no header", {.start = "p", .accept = "q"}},
        {">A,0,A,0\nA,1,B,0\nB,0,B,1\nB,1,A,0\n", MEALY, .warning = "no header"},
        {"S,q,r\n>q,q,r\n*r,r,r\n", "dfa >q *r | q q q, q r r, r q r, r r r",
         .warning = "taken for the header"},
        {"|q|a|b|Final|\n|-|-|-|-|\n|A|A|A|yes|\n", "dfa >*A | A a A, A b A",
         .options = {.start = "A"}},
    };
    check_readings(arena, cases, COUNT_OF(cases));
    assert_contains(refusal(arena, "p,q,p\nq,q,p\nr,q,q\n", 0, NULL), "has no header");
}

TEST(a_name_with_a_comma_is_found_in_any_spelling) {
    static const ReadingCase cases[] = {
        {"|δ|a|\n|-|-|\n|→ \\langle p_1, x\\rangle|\\langle p_1, x\\rangle|\n",
         "dfa >*⟨p_1, x⟩ | ⟨p_1, x⟩ a ⟨p_1, x⟩", .options = {.accept = "⟨p1,x⟩"}},
    };
    check_readings(arena, cases, COUNT_OF(cases));
}

TEST(odd_marks_and_headings_in_small_tables) {
    static const ReadingCase cases[] = {
        {"state,0,1\n±E,E,O\nO,O,E\n", "dfa >*E O | E 0 E, E 1 O, O 0 O, O 1 E",
         .warning = "the mark '±'"},
        {"state,0,1\n-E,E,O\n+O,O,E\n", "dfa >E *O | E 0 E, E 1 O, O 0 O, O 1 E",
         .warning = "the mark '-'"},
        {"δ;x\n>s;t\n((t));s\n", "dfa >s ((t)) | s x ((t)), ((t)) x s", .warning = "--accept"},
        {"δ;x\n>s;t†\nt†;s\n", "dfa >s t† | s x t†, t† x s", .warning = "--accept"},
        {"state,E,O\n+,E,O\n-,O,E\n", "dfa >E O | E + E, E - O, O + O, O - E",
         .options = {.start = "E"}},
        {"δ;x;\n>0;1;0\n1;0;1\n", "dfa >0 *1 | 0 x 1, 1 x 0", .warning = "without a heading"},
        {"Q;δ(q, D) (a digit)\n>*s;s\n", .expected = "dfa >*s | s D s"},
    };
    check_readings(arena, cases, COUNT_OF(cases));
}

TEST(a_missing_header_or_brace_is_named) {
    assert_contains(refusal_of_file(arena, "set.csv", "δ,x\n>0,0,1\n1,0\n"), "in braces");
    assert_contains(refusal_of_file(arena, "moves.csv", "s,x,t\nt,y,s\n"),
                    "State, Input and Next state");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(columns_for_acceptance_and_the_start),
        cmocka_unit_test(headings_that_wrap_a_symbol),
        cmocka_unit_test(other_columns_and_other_spellings),
        cmocka_unit_test(moore_tables),
        cmocka_unit_test(mealy_tables),
        cmocka_unit_test(a_row_for_each_move),
        cmocka_unit_test(a_doubtful_column_gets_one_warning_and_an_option),
        cmocka_unit_test(the_first_rows_need_not_be_spaced_like_the_rest),
        cmocka_unit_test(latex_tables),
        cmocka_unit_test(what_is_no_automaton_is_called_that),
        cmocka_unit_test(a_mistake_in_an_automaton_is_named),
        cmocka_unit_test(info_tells_the_layout),
        cmocka_unit_test(markdown_shows_no_emphasis_and_typesets_its_mathematics),
        cmocka_unit_test(one_name_has_one_spelling_and_an_option_finds_it_by_any),
        cmocka_unit_test(tables_with_something_left_out_or_unknown),
        cmocka_unit_test(a_name_with_a_comma_is_found_in_any_spelling),
        cmocka_unit_test(odd_marks_and_headings_in_small_tables),
        cmocka_unit_test(a_missing_header_or_brace_is_named),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
