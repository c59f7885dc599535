#include "explain/commands/arden_equations.h"

#include "explain/compose.h"
#include "explain/tables.h"
#include "explain/words.h"
#include "syntax/regex_text.h"

#include <stdlib.h>
#include <string.h>

enum { MOST_LINES = 60, LONGEST_SIDE = 400, LARGEST_TERM = 20000 };

/* A term as it is written. */
typedef struct {
    uint32_t rank;
    Regex regex;
    bool quiet;
} Summand;

typedef LIST(Summand) Sum;

Notation notation_for(Explanation *explanation, const Automaton *automaton,
                      const SolvedSystem *system) {
    Arena *arena = explanation->arena;
    const uint32_t count = state_count(automaton);
    Notation notation = {explanation, automaton, system, name_unknowns(explanation, automaton),
                         .rank = NEW(arena, uint32_t, (size_t)count + 1)};
    if (system->needed[count]) {
        PUSH(arena, notation.listed, count);
    }
    for (uint32_t row = 0; row < count; row++) {
        notation.rank[notation.unknowns.order[row]] = row;
        PUSH(arena, notation.listed, notation.unknowns.order[row]);
    }
    /* By name, so that no syntax spells them differently inside a term and on their own. */
    for (Regex constant = 0; constant < FIRST_SYMBOL_REGEX; constant++) {
        PUSH(arena, notation.names_of, regex_rich(system->pool, constant, SYNTAX_TEXTBOOK, NULL));
    }
    return notation;
}

static void cover_pool(Notation *notation) {
    while (notation->names_of.count < notation->system->pool->nodes.count) {
        PUSH(notation->explanation->arena, notation->names_of, NULL);
    }
}

static Regex unknown_node(Notation *notation, Unknown unknown) {
    if (unknown == NONE) {
        return REGEX_EMPTY_WORD;
    }
    const Regex node = stand_in(notation->system->pool, unknown);
    cover_pool(notation);
    notation->names_of.items[node] = notation->unknowns.names[unknown];
    return node;
}

static int compare_summands(const void *left, const void *right) {
    const Summand *a = left;
    const Summand *b = right;
    return (a->rank > b->rank) - (a->rank < b->rank);
}

static uint32_t rank_of(const Notation *notation, Unknown unknown) {
    return unknown == NONE ? NONE : notation->rank[unknown];
}

/* In the order of the unknowns, and then the constant. */
static Sum sum_of(Notation *notation, const Equation *equation) {
    Sum sum = {0};
    for (size_t i = 0; i < equation->terms.count; i++) {
        const Term term = equation->terms.items[i];
        const Regex unknown = unknown_node(notation, term.unknown);
        PUSH(notation->explanation->arena, sum,
             (Summand){rank_of(notation, term.unknown),
                       regex_concat(notation->system->pool, term.factor, unknown), false});
    }
    if (sum.items) {
        qsort(sum.items, sum.count, sizeof *sum.items, compare_summands);
    }
    return sum;
}

/* The right side as one node, without the term of `left_out`. */
static Regex side_node(Notation *notation, const Equation *equation, Unknown left_out) {
    const Sum sum = sum_of(notation, equation);
    Regex node = REGEX_NOTHING;
    for (size_t i = 0; i < sum.count; i++) {
        if (sum.items[i].rank != rank_of(notation, left_out)) {
            node = node == REGEX_NOTHING
                       ? sum.items[i].regex
                       : regex_make(notation->system->pool, OP_UNION, node, sum.items[i].regex);
        }
    }
    return node;
}

static Rich node_text(Notation *notation, Regex regex) {
    const Explanation *explanation = notation->explanation;
    const RegexPool *pool = notation->system->pool;
    cover_pool(notation);
    if (notation->names_of.items[regex]) {
        return notation->names_of.items[regex];
    }
    if (regex_node(pool, regex).size > LARGEST_TERM) {
        notation->cut = true;
        return maths(explanation, "…");
    }
    return regex_rich(pool, regex, explanation->options->command.syntax, notation->names_of.items);
}

static Rich clipped(Notation *notation, Rich text) {
    const Rich shown = rich_clipped(notation->explanation->arena, text, LONGEST_SIDE);
    notation->cut |= shown != text;
    return shown;
}

static Rich sum_text(Notation *notation, const Sum *sum) {
    const Explanation *explanation = notation->explanation;
    Arena *arena = explanation->arena;
    const Rich plus = union_sign(explanation->options->command.syntax);
    Buffer text = {.arena = arena};
    for (size_t i = 0; i < sum->count && i <= LONGEST_SIDE; i++) {
        const bool quiet = sum->items[i].quiet;
        if (i > 0) {
            put_text(&text, with_quiet(arena, plus, quiet || sum->items[i - 1].quiet));
        }
        put_text(&text, with_quiet(arena, node_text(notation, sum->items[i].regex), quiet));
    }
    return sum->count == 0 ? node_text(notation, REGEX_NOTHING) : clipped(notation, text.data);
}

Rich rule_instance(Notation *notation, const Equation *given) {
    const Explanation *explanation = notation->explanation;
    const Rich loop = node_text(notation, factor_of(given, given->unknown));
    const Rich rest = node_text(notation, side_node(notation, given, given->unknown));
    return SAY(explanation, RULE_INSTANCE,
               equation(explanation, notation->unknowns.loop, clipped(notation, loop)),
               equation(explanation, notation->unknowns.rest, clipped(notation, rest)));
}

void add_equation(Notation *notation, EquationLines *lines, const Equation *equation,
                  Emphasis emphasis) {
    EquationLine line = {.left = notation->unknowns.names[equation->unknown],
                         .role.emphasis = emphasis};
    if (lines->count < MOST_LINES) {
        const Sum sum = sum_of(notation, equation);
        line.right = sum_text(notation, &sum);
    }
    PUSH(notation->explanation->arena, *lines, line);
}

EquationLines first_lines(Notation *notation, const SolvingTrace *trace) {
    const Explanation *explanation = notation->explanation;
    /* The states also keep a line from running on into one of the solving beside it. */
    const bool names_states = notation->unknowns.need_key || explanation->view != NERODE_VIEW_STEPS;
    EquationLines lines = {0};
    for (size_t i = 0; i < notation->listed.count; i++) {
        const Unknown unknown = notation->listed.items[i];
        add_equation(notation, &lines, &trace->first[unknown],
                     notation->system->needed[unknown] ? EMPHASIS_NONE : EMPHASIS_FAINT);
        if (names_states) {
            lines.items[i].reason = unknown < state_count(notation->automaton)
                                        ? SAY(explanation, FOR_STATE,
                                              state_text(explanation, notation->automaton, unknown))
                                        : SAY(explanation, FOR_STARTS);
        }
    }
    return lines;
}

/* No identity is applied yet, so that a∅ and α*ε can be seen. */
static Sum sum_as_first_written(Notation *notation, const SolvingStep *step,
                                const Equation *before) {
    RegexPool *pool = notation->system->pool;
    const Unknown unknown = step->solved.unknown;
    const Regex factor = factor_of(before, unknown);
    if (step->by == BY_RULE) {
        const Regex rest = side_node(notation, before, unknown);
        const Regex repeat = regex_make(pool, OP_STAR, factor, 0);
        Sum sum = {0};
        PUSH(notation->explanation->arena, sum,
             (Summand){.regex = regex_make(pool, OP_CONCAT, repeat, rest)});
        return sum;
    }
    const Regex value = side_node(notation, &step->solved, unknown);
    const Sum sum = sum_of(notation, before);
    for (size_t i = 0; i < sum.count; i++) {
        sum.items[i].quiet = sum.items[i].rank != rank_of(notation, unknown);
        if (!sum.items[i].quiet) {
            sum.items[i].regex =
                factor == REGEX_EMPTY_WORD ? value : regex_make(pool, OP_CONCAT, factor, value);
        }
    }
    return sum;
}

/* The terms that were there before are quiet, unless all were. */
static Sum sum_after(Notation *notation, const Rewording *change) {
    const Sum before = sum_of(notation, &change->before);
    const Sum after = sum_of(notation, &change->after);
    bool any_new = false;
    for (size_t i = 0, old = 0; i < after.count; i++) {
        while (old < before.count && before.items[old].rank < after.items[i].rank) {
            old++;
        }
        after.items[i].quiet =
            old < before.count && before.items[old].regex == after.items[i].regex;
        any_new |= !after.items[i].quiet;
    }
    for (size_t i = 0; i < after.count && !any_new; i++) {
        after.items[i].quiet = false;
    }
    return after;
}

static bool read_alike(Arena *arena, Rich one, Rich other) {
    return text_equal(rich_plain(arena, one), rich_plain(arena, other));
}

void add_change(Notation *notation, EquationLines *lines, const SolvingStep *step,
                const Rewording *change, Fullness fullness) {
    const Explanation *explanation = notation->explanation;
    Arena *arena = explanation->arena;
    EquationLine line = {.left = notation->unknowns.names[change->before.unknown]};
    if (lines->count >= MOST_LINES) {
        PUSH(arena, *lines, line);
        return;
    }
    if (fullness == SHOW_ALL) {
        add_equation(notation, lines, &change->before,
                     step->by == BY_RULE ? EMPHASIS_FOCUS : EMPHASIS_NONE);
        line.left = NULL;
    }
    /* The title of a step gives its reason. */
    const bool is_step = explanation->view == NERODE_VIEW_STEPS;
    if (!is_step) {
        line.reason = say(explanation, step->by == BY_RULE ? SAY_BY_RULE : SAY_BY_SUBSTITUTION,
                          &notation->unknowns.names[step->solved.unknown]);
    }
    /* In print a new cell looks like the one in focus, and quiet terms are grey anyway. */
    const bool in_colour = explanation->options->draw.theme != THEME_PRINT;
    line.role.emphasis = in_colour ? EMPHASIS_NEW : EMPHASIS_NONE;
    const Sum after = sum_after(notation, change);
    Rich result = sum_text(notation, &after);
    if (fullness != SHOW_RESULT) {
        const Sum written = sum_as_first_written(notation, step, &change->before);
        line.right = sum_text(notation, &written);
        PUSH(arena, *lines, line);
        if (read_alike(arena, line.right, result)) {
            return;
        }
        line = (EquationLine){.role = is_step ? line.role : (Role){0}};
        result = line.role.emphasis == EMPHASIS_NEW ? result : with_quiet(arena, result, false);
    }
    line.right = result;
    PUSH(arena, *lines, line);
}

static Table *aligned(const Explanation *explanation, const EquationLine *lines, size_t count) {
    bool has_reasons = false;
    for (size_t i = 0; i < count; i++) {
        has_reasons |= lines[i].reason != NULL;
    }
    Table *table = table_new(explanation, count, has_reasons ? 4 : 3);
    table->header_rows = table->header_columns = 0;
    table->flush_left = table->legend = true;
    for (size_t i = 0; i < count; i++) {
        const EquationLine *line = &lines[i];
        set_row(table, i,
                (const Rich[]){line->left, maths(explanation, "="), line->right, line->reason});
        if (line->role.emphasis == EMPHASIS_FAINT) {
            mark_row(table, i, EMPHASIS_FAINT);
        }
        table_cell(table, i, 2)->role = line->role;
    }
    return table;
}

static void mention_once(const Explanation *explanation, Frame *frame, Rich sentence) {
    if (!frame->sentence || !strstr(frame->sentence, sentence)) {
        add_sentence(explanation, frame, sentence);
    }
}

void add_lines(Notation *notation, Frame *frame, const EquationLines *lines, Rich heading) {
    const Explanation *explanation = notation->explanation;
    const size_t count = lines->count < MOST_LINES ? lines->count : MOST_LINES;
    add_table(explanation, frame, aligned(explanation, lines->items, count));
    frame->panels.items[frame->panels.count - 1].heading = heading;
    if (count < lines->count) {
        mention_once(explanation, frame,
                     SAY(explanation, LINES_LEFT_OUT, number(explanation, count)));
    }
    if (notation->cut) {
        mention_once(explanation, frame, SAY(explanation, SIDES_CUT));
    }
    notation->cut = false;
}
