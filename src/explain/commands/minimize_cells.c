#include "explain/commands/minimize_cells.h"

#include "explain/table_order.h"
#include "explain/words.h"

enum { MOST_PAIRS_IN_CELL = 6 };

typedef struct {
    State low, high;
} Pair;

CellWording cell_wording(const Explanation *explanation) {
    switch (explanation->options->command.cells) {
    case CELLS_PASS:
        return (CellWording){SAY_HOW_PASSES, SAY_PASSES_RULE, SAY_CROSS_DIRECT, SAY_CROSS_WAITING};
    case CELLS_PAIRS:
        return (CellWording){SAY_HOW_IMPLIED,
                             is_transducer(explanation->inputs[0].automaton) ? SAY_IMPLIED_OUTPUTS
                                                                             : SAY_IMPLIED_RULE,
                             SAY_CROSS_DIRECT, SAY_CROSS_WAITING};
    default:
        return (CellWording){SAY_HOW_TRIANGLE, SAY_TABLE_RULE, SAY_MARK_DIRECT, SAY_MARK_WAITING};
    }
}

bool moves_differ(const Automaton *dfa, State p, State q, Symbol symbol) {
    const Transition *a = move_on(dfa, p, symbol);
    const Transition *b = move_on(dfa, q, symbol);
    return a && b ? a->output != b->output : a != b;
}

static bool differ_outright(const PairTable *table, State p, State q) {
    bool differ = pair_mark(table, p, q)->pass == 0;
    for (Symbol symbol = 0; !differ && symbol < table->dfa->symbols.count; symbol++) {
        differ = moves_differ(table->dfa, p, q, symbol);
    }
    return differ;
}

static Pair pair_of(State p, State q) {
    return p < q ? (Pair){p, q} : (Pair){q, p};
}

static Pair pair_after(const Automaton *dfa, Pair pair, Symbol symbol) {
    return pair_of(next_state(dfa, pair.low, symbol), next_state(dfa, pair.high, symbol));
}

static bool is_among(Pair pair, const Pair *pairs, size_t count) {
    for (size_t i = 0; i < count; i++) {
        if (pairs[i].low == pair.low && pairs[i].high == pair.high) {
            return true;
        }
    }
    return false;
}

/* A line for each other pair that the moves lead to, after the first symbol that does. The one that
 * marks the cell is never among those left out, and has the cross if the cell is `marked`. */
static Rich implied_pairs(const Explanation *explanation, const PairTable *table, Pair pair,
                          bool marked) {
    Arena *arena = explanation->arena;
    const Automaton *dfa = table->dfa;
    const PairMark *mark = pair_mark(table, pair.low, pair.high);
    const Pair cause = mark->pass == NONE ? pair : pair_after(dfa, pair, mark->symbol);
    Symbol *symbols = column_order(explanation, dfa);
    Pair seen[1 + MOST_PAIRS_IN_CELL] = {pair};
    Strings lines = {0};
    bool cut = false;
    for (uint32_t i = 0; i < dfa->symbols.count; i++) {
        const Pair next = pair_after(dfa, pair, symbols[i]);
        if (next.low == next.high || is_among(next, seen, 1 + lines.count)) {
            continue;
        }
        const bool is_cause = is_among(next, &cause, 1);
        const bool cause_to_come = !is_cause && !is_among(cause, seen, 1 + lines.count);
        if (lines.count + cause_to_come == MOST_PAIRS_IN_CELL) {
            cut = true;
            continue;
        }
        seen[1 + lines.count] = next;
        const Rich set = compact_set(
            explanation, dfa, &(Numbers){.items = (State[]){next.low, next.high}, .count = 2});
        PUSH(arena, lines,
             text_format(arena, "%s: %s%s", symbol_text(explanation, dfa, symbols[i]), set,
                         marked && is_cause ? maths(explanation, " ×") : ""));
    }
    if (cut) {
        PUSH(arena, lines, "…");
    }
    arena_release(symbols);
    return joined(explanation, &lines, "\n");
}

/* The number is lowered, or it would read as a factor. */
static Rich cross_of_pass(const Explanation *explanation, uint32_t pass) {
    static const char *const lowered[] = {"₀", "₁", "₂", "₃", "₄", "₅", "₆", "₇", "₈", "₉"};
    Buffer text = {.arena = explanation->arena};
    put_text(&text, "×");
    for (const char *digit = number(explanation, pass); *digit; digit++) {
        put_text(&text, lowered[*digit - '0']);
    }
    return maths(explanation, text.data);
}

Rich unmarked_cell(const Explanation *explanation, const PairTable *table, State p, State q) {
    if (explanation->options->command.cells != CELLS_PAIRS || differ_outright(table, p, q)) {
        return "";
    }
    return implied_pairs(explanation, table, pair_of(p, q), false);
}

Rich marked_cell(const Explanation *explanation, const PairTable *table, State p, State q) {
    switch (explanation->options->command.cells) {
    case CELLS_PASS:
        return cross_of_pass(explanation, pair_mark(table, p, q)->pass);
    case CELLS_PAIRS:
        return differ_outright(table, p, q)
                   ? maths(explanation, "×")
                   : implied_pairs(explanation, table, pair_of(p, q), true);
    default:
        return pair_word_text(explanation, table, p, q);
    }
}
