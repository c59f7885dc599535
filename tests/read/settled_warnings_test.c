/* Every warning that names an option is silenced by it, and no other takes its place. */
#include "support/fixture.h"

#include <glob.h>
#include <string.h>

#define GRAPH(edges) "digraph { i [shape=point]; i -> p; " edges " }"
#define ALONE(label) GRAPH("p -> p [label=\"" label "\"]")
#define TWO(there, back) GRAPH("p -> q [label=\"" there "\"]; q -> p [label=\"" back "\"]")
#define BESIDE_A_B(label) GRAPH("q -> q [label=\"a,b\"]; p -> q [label=\"" label "\"]")
#define THREE_STATES "Q,a,b\n>p,q,p\n*q,r,q\nr,p,q\n"
#define DRAW "draw -T json"

enum { MOST_WAYS = 3 };

typedef struct {
    const char *file, *content; /* NULL for a command that reads none */
    const char *command;
    const char *warning;         /* a part of it that stands in one string of the sources */
    const char *ways[MOST_WAYS]; /* the options of each settle it */
} Row;

static const Row ROWS[] = {
    /* Any format. */
    {"a.dot", ALONE("caf\xE9"), DRAW, "this is not UTF-8", {"--encoding latin1"}},
    {"a.dot", "digraph { p -> q [label=a] }", DRAW, "no start state is marked", {"--start p"}},
    {"a.dot",
     GRAPH("alphabet=a; p -> p [label=\"a,b\"]"),
     DRAW,
     "is not in the declared alphabet",
     {"--alphabet a,b"}},
    {"a.dot",
     TWO("a/L", "b/R"),
     DRAW,
     "the only outputs are L and R",
     {"--kind 2dfa", "--kind mealy"}},

    /* Labels. */
    {"a.dot",
     ALONE("Σ"),
     DRAW,
     "Σ is taken as one symbol, since no other",
     {"--alphabet a,b", "--alphabet Σ"}},
    {"a.dot",
     ALONE("[^a]"),
     DRAW,
     " is taken as one symbol, since no other is named",
     {"--alphabet a,b"}},
    {"a.dot", ALONE("~a"), DRAW, "since no other is named", {"--alphabet '~a'"}},
    {"a.dot", ALONE("~a"), DRAW, "since no other is named", {"--alphabet a,b"}},
    {"a.dot", BESIDE_A_B("~a"), DRAW, "is taken for every other symbol", {"--alphabet 'a,b,~a'"}},
    {"a.dot", BESIDE_A_B("*"), DRAW, "is taken for any input", {"--alphabet 'a,b,*'"}},
    {"a.dot", BESIDE_A_B("a,*"), DRAW, "for the other inputs write", {"--alphabet 'a,b,*'"}},
    {"a.dot",
     BESIDE_A_B("a+b"),
     DRAW,
     "is taken as a choice",
     {"--alphabet a,b,a+b", "--no-split"}},
    {"a.csv",
     "Q,a,b,a+b\n>p,p,,q\n*q,,,\n",
     DRAW,
     "is taken as a choice",
     {"--alphabet a,b,a+b", "--no-split"}},
    {"a.dot", BESIDE_A_B("a b"), DRAW, "part a list with commas", {"--alphabet 'a,b,a b'"}},
    {"a.dot", BESIDE_A_B("ab"), DRAW, "looks like a word or a regular", {"--alphabet a,b,ab"}},
    {"a.dot", ALONE("1-5000"), DRAW, "is too wide a range", {"--alphabet 1-5000"}},
    {"a.dot",
     ALONE("up,...,down"),
     DRAW,
     "the list around it gives no range",
     {"--alphabet up,...,down"}},

    /* Diagrams. */
    {"a.dot", TWO("a,Z/AZ", "b,A/ε"), DRAW, "look like those of a", {"--kind nfa", "--kind mealy"}},
    {"a.dot",
     TWO("a;b,R", "b;a,L"),
     DRAW,
     "look like those of a",
     {"--kind nfa", "--kind mealy", "--kind 2dfa"}},
    {"a.dot", TWO("<18>b", "<3>a"), DRAW, "look like those of a", {"--kind nfa", "--kind mealy"}},
    {"a.dot",
     TWO("badge [valid] / start motor", "timeout"),
     DRAW,
     "has an output but",
     {"--kind mealy", "--kind nfa"}},
    {"a.dot", TWO("a,L", "b,R"), DRAW, "for a two-way automaton use", {"--kind 2dfa"}},
    {"a.dot", TWO("a,S", "b,R"), DRAW, "cannot stay", {"--kind nfa"}},
    {"a.dot", TWO("a:0", "b:1"), DRAW, "if they hold outputs", {"--kind mealy"}},
    {"a.dot", TWO("a|0", "b|1"), DRAW, "if they hold outputs", {"--kind mealy"}},
    {"a.dot",
     GRAPH("p [label=\"p/0\"]; q [label=1]; p -> q [label=a]"),
     DRAW,
     "most states have an output",
     {"--kind nfa", "--kind moore", "--kind mealy"}},
    {"a.dot", TWO("go on ", "stop it "), DRAW, "each label ends in a space", {"--no-split"}},
    {"a.dot", ALONE("lid is\\nup"), DRAW, "are taken as two symbols", {"--no-split"}},
    {"a.dot", ALONE("request\\nlock()"), DRAW, "are taken as two symbols", {"--no-split"}},
    {"a.dot", ALONE("go\\n[ready]\\n/ run"), DRAW, "are taken as two symbols", {"--no-split"}},
    {"a.dot",
     GRAPH("j [shape=point]; j -> q; p -> p [label=a]; q -> q [label=a]"),
     DRAW,
     "no edges join the start states",
     {"--start p", "--start p,q"}},
    {"a.dot",
     GRAPH("subgraph cluster_a { p -> p [label=a] } subgraph cluster_b { q -> q [label=a] }"),
     DRAW,
     "all clusters are read as one",
     {"--start p"}},

    /* Mermaid. */
    {"a.mmd",
     "stateDiagram-v2\n[*] --> p\np --> q: a\nclass q accepting\n",
     DRAW,
     "is taken to accept by the name",
     {"--accept q"}},
    {"a.mmd",
     "stateDiagram-v2\np --> q: a\nclassDef start fill:#f00\nclass p start\n",
     DRAW,
     "is taken to be the start by the name",
     {"--start p"}},
    {"a.mmd",
     "stateDiagram-v2\np --> q: a\nclass p start\nclass q accepting\n",
     DRAW,
     "is taken to be the start by the name",
     {"--start p --accept q"}},
    {"a.mmd",
     "flowchart LR\np((p)) -->|a| q((q))\ns[ ] --> p\nstyle q fill:#f00\n",
     DRAW,
     "stands out",
     {"--accept q"}},

    /* Tables. */
    {"a.csv", "Q,a,z\n>0,1,0\n1,0,1\n", DRAW, "could hold outputs", {"--kind moore", "--kind nfa"}},
    {"a.md",
     "|Q|a|z|\n|-|-|-|\n|→0|1|0|\n|1|0|1|\n",
     DRAW,
     "could hold outputs",
     {"--kind moore", "--kind nfa --accept 1"}},
    {"a.csv",
     "Q,a,z,story\n>0,1,0,it has seen nothing\n1,0,1,it has seen a letter\n",
     DRAW,
     "could hold outputs",
     {"--kind moore --alphabet a"}},
    {"a.md",
     "|Q|a|F|\n|-|-|-|\n|→0|1|0|\n|1|0|1|\n",
     DRAW,
     "is taken to say yes or no",
     {"--alphabet a,F --accept 1", "--alphabet a"}},
    {"a.csv",
     "Q,a,start\n*0,1,1\n1,0,0\n",
     DRAW,
     "is taken to say yes or no",
     {"--alphabet a,start --start 0", "--alphabet a"}},
    {"a.csv",
     "state,a,final\n→0,1,0\n1,0,1\n",
     DRAW,
     "is taken for a symbol, though no state",
     {"--alphabet a", "--alphabet a,final"}},
    {"a.csv",
     "δ,a,b,\n>p,q,p,0\nq,q,p,1\n",
     DRAW,
     "the column without a heading",
     {"--kind nfa", "--kind moore"}},
    {"a.csv",
     "Q,a,story\n>p,q,it has seen nothing\n*q,p,it has seen a letter\n",
     DRAW,
     "names no states",
     {"--alphabet a"}},
    {"a.csv",
     "Q,a\n>0,\"0,1\"\n1,\"1,0\"\n",
     DRAW,
     "a set of two states",
     {"--kind mealy", "--kind nfa"}},
    {"a.csv",
     "Q,a,b\n>p,q,p\n#q,p,q\n",
     DRAW,
     "is not known, and is taken for",
     {"--start p --accept q"}},
    {"a.csv", "x,p,q\n>p,q,p\n*q,p,q\n", DRAW, "is taken for the header", {"--alphabet p,q"}},
    {"a.md",
     "|Q|a|\n|-|-|\n|→p|q|\n|q|p|\n",
     DRAW,
     "put * before those that are",
     {"--accept q", "--accept ''"}},

    /* Other formats. */
    {"a.att", "0 1 @P.A.B@\n1\n", DRAW, "the flag diacritic", {"--alphabet @P.A.B@"}},
    {"a.att",
     "0 1 0\n1 0 2\n1\n",
     DRAW,
     "the label 0 is taken as a symbol",
     {"--epsilon 0", "--alphabet 0,2"}},
    {"a.att",
     "0 1 0 1\n1 0 2 3\n1\n",
     DRAW,
     "the label 0 is taken as a symbol",
     {"--epsilon 0 --kind mealy", "--alphabet 0,2"}},
    {"a.att", "0 1 <eps> x\n1 0 a y\n1\n", DRAW, "moves that read nothing", {"--kind mealy"}},
    {"a.jff",
     "<structure><type>fa</type><automaton><state id=\"0\" name=\"p\"><initial/></state>"
     "<transition><from>0</from><to>0</to><read>λ</read></transition></automaton></structure>",
     DRAW,
     "leave the field empty",
     {"--epsilon λ"}},
    {"a.json",
     "{\"states\":[\"p\"],\"alphabet\":[\"a\"],\"initial\":[\"p\"],\"transitions\":[]}",
     DRAW,
     "list, so no state accepts",
     {"--accept p"}},

    /* Patterns and verdicts. */
    {"a.dot", TWO("1------------", "0------------"), DRAW, "bits", {"--no-split"}},
    {"a.dot",
     TWO("a", "b"),
     "minimize",
     "asks about the words that can be followed",
     {"--accept all"}},

    /* Expressions and output. */
    {NULL, NULL, "from-regex 'a+b|b' -T json", "each is read as union", {"--syntax posix"}},
    {NULL, NULL, "from-regex 'a+b∪b' -T json", "each is read as union", {"--syntax sets"}},
    {"a.dot",
     ALONE("a/a"),
     "draw -T att",
     "each output is the same as its input",
     {"-T dot", "-T json"}},
    {"a.dot",
     GRAPH("p [shape=doublecircle]; p -> p [label=\"a/0\"]"),
     "draw -T att",
     "every state accepts",
     {"-T dot", "-T json"}},
    {"a.csv", THREE_STATES, "draw -T svg --fit 2cmx1cm", "should make it", {"--fit 6cmx4cm"}},
    {"a.csv",
     THREE_STATES,
     "minimize --explain -T svg --fit 6cmx4cm",
     "would make it about",
     {"--omit caption,input"}},
};

static Outcome run_strictly(Arena *arena, const Row *row, const char *options) {
    const char *path = row->file ? scratch_file(arena, row->file, row->content) : "";
    return shell(arena, "nerode %s --strict %s %s", row->command, options, path);
}

static Outcome run_plainly(Arena *arena, const Row *row) {
    const char *path = row->file ? scratch_file(arena, row->file, row->content) : "";
    return shell(arena, "nerode %s %s", row->command, path);
}

/* The first option of `way` that the messages do not name, or NULL. */
static const char *unnamed_option(Arena *arena, const char *way, const char *messages) {
    for (const char *at = way; *at; at += strspn(at, " ")) {
        const char *word = text_slice(arena, at, strcspn(at, " "));
        if (*word == '-' && !strstr(messages, word)) {
            return word;
        }
        at += strlen(word);
    }
    return NULL;
}

/* What is wrong, or NULL. */
static const char *fault_of(Arena *arena, const Row *row) {
    const Outcome warned = run_plainly(arena, row);
    if (warned.status != 0 || !strstr(warned.err, row->warning) ||
        run_strictly(arena, row, "").status != 2) {
        return text_format(arena, "it is not given:\n%s", warned.err);
    }
    for (size_t i = 0; i < MOST_WAYS && row->ways[i]; i++) {
        const char *unnamed = unnamed_option(arena, row->ways[i], warned.err);
        if (unnamed) {
            return text_format(arena, "%s is not named:\n%s", unnamed, warned.err);
        }
        const Outcome settled = run_strictly(arena, row, row->ways[i]);
        if (settled.status != 0) {
            return text_format(arena, "%s does not settle it:\n%s", row->ways[i], settled.err);
        }
    }
    return NULL;
}

TEST(the_options_that_a_warning_names_settle_it) {
    Buffer faults = {.arena = arena};
    for (size_t i = 0; i < COUNT_OF(ROWS); i++) {
        const char *fault = fault_of(arena, &ROWS[i]);
        if (fault) {
            put_format(&faults, "row %zu, \"%s\": %s", i + 1, ROWS[i].warning, fault);
        }
    }
    if (faults.size > 0) {
        print_error("%s", faults.data);
        fail_msg("some warnings cannot be settled");
    }
}

/* ---- Completeness ---- */

/* Calls that give errors and notes. */
static const char *const OTHER_CALLS[] = {"fail(", "fail_at(", "REFUSE(", "refuse(", "note_at("};

/* Texts that name an option which is no remedy. */
static const char *const EXEMPT[] = {
    "--keep-positions has no effect", "--place names %s twice", /* it is the cause */
    "--map_type",                                               /* it is OpenFst's */
};

typedef struct {
    const char *code;
    Strings texts; /* its strings, with adjacent ones joined */
} Statement;

static const char *after_literal(const char *at) {
    const char quote = *at++;
    while (*at != quote) {
        at += *at == '\\' ? 2 : 1;
    }
    return at + 1;
}

static const char *take_text(Arena *arena, const char **at) {
    Buffer text = {.arena = arena};
    while (**at == '"') {
        const char *end = after_literal(*at);
        put_bytes(&text, *at + 1, (size_t)(end - *at) - 2);
        *at = end + strspn(end, " \n");
    }
    return buffer_text(&text);
}

static Statement take_statement(Arena *arena, const char **at) {
    const char *start = *at;
    Strings texts = {0};
    while (**at && **at != ';') {
        if (**at == '"') {
            const char *text = take_text(arena, at);
            PUSH(arena, texts, text);
        } else if (**at == '\'') {
            *at = after_literal(*at);
        } else {
            *at = text_starts_with(*at, "/*") ? strstr(*at, "*/") + 2 : *at + 1;
        }
    }
    *at += **at == ';';
    return (Statement){text_slice(arena, start, (size_t)(*at - start)), texts};
}

static bool holds_any(const char *text, const char *const *parts, size_t count) {
    for (size_t i = 0; i < count; i++) {
        if (strstr(text, parts[i])) {
            return true;
        }
    }
    return false;
}

static bool is_sentence_with_option(const char *text) {
    const char *dashes = strstr(text, "--");
    return dashes && dashes[2] >= 'a' && dashes[2] <= 'z' && strchr(text, ' ');
}

static bool has_row(const char *text) {
    for (size_t i = 0; i < COUNT_OF(ROWS); i++) {
        if (strstr(text, ROWS[i].warning)) {
            return true;
        }
    }
    return false;
}

/* The first string of a statement may be a format that takes the advice from a later one. */
static bool is_covered(const Statement *statement, const char *text) {
    const char *first = statement->texts.items[0];
    return has_row(text) || (strstr(first, "%s") && has_row(first)) ||
           holds_any(text, EXEMPT, COUNT_OF(EXEMPT)) ||
           holds_any(statement->code, OTHER_CALLS, COUNT_OF(OTHER_CALLS));
}

/* Returns how many sentences name an option. */
static size_t list_uncovered(Buffer *uncovered, const char *path, const char *source) {
    size_t count = 0;
    while (*source) {
        const Statement statement = take_statement(uncovered->arena, &source);
        for (size_t i = 0; i < statement.texts.count; i++) {
            const char *text = statement.texts.items[i];
            count += is_sentence_with_option(text);
            if (is_sentence_with_option(text) && !is_covered(&statement, text)) {
                put_format(uncovered, "%s: %s\n", path, text);
            }
        }
    }
    return count;
}

/* Readers hand their doubts from file to file. Elsewhere a warning is worded where it is given. */
TEST(every_warning_that_names_an_option_has_a_row) {
    glob_t files;
    assert_int_equal(glob("src/*/*.c", 0, NULL, &files), 0);
    assert_int_equal(glob("src/*/*/*.c", GLOB_APPEND, NULL, &files), 0);
    Buffer uncovered = {.arena = arena};
    size_t count = 0;
    for (size_t i = 0; i < files.gl_pathc; i++) {
        const char *path = files.gl_pathv[i];
        const char *source = file_contents(arena, path).data;
        if (text_starts_with(path, "src/read/") || strstr(source, "warn_")) {
            count += list_uncovered(&uncovered, path, source);
        }
    }
    globfree(&files);
    assert_true(count > 0);
    if (uncovered.size > 0) {
        fail_msg("these need a row:\n%s", uncovered.data);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_options_that_a_warning_names_settle_it),
        cmocka_unit_test(every_warning_that_names_an_option_has_a_row),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
