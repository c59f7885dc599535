#include "explain/commands/subset_table.h"

#include "explain/compose.h"
#include "explain/description.h"
#include "explain/hinting.h"
#include "explain/labels.h"
#include "explain/names/letters.h"
#include "explain/table_order.h"
#include "explain/tables.h"
#include "explain/words.h"
#include "transform/determinize.h"
#include "transform/subsets.h"

/* In members. A cell repeats a set beside its name only if all are small, and long sets wrap. */
enum { LARGEST_REPEATED = 4, LARGEST_UNWRAPPED = 16 };

/* On a slide, more symbols with such columns would leave the diagrams no room. */
enum { MOST_DOUBLED_IF_TERSE = 2, MOST_REPEATING_IF_TERSE = 3 };

/* What the table gives for each symbol. */
typedef enum { CELL_NAME, CELL_SET_AND_NAME, CELLS_MOVE_AND_CLOSURE } SymbolCells;

static State first_gap(const Automaton *dfa) {
    for (State q = 0; q < state_count(dfa); q++) {
        if (dfa->first[q + 1] - dfa->first[q] < dfa->symbols.count) {
            return q;
        }
    }
    return NONE;
}

static bool is_empty_set(const Derived *dfa, State state) {
    return state == NONE || group_size(&dfa->origin, state) == 0;
}

void mention_empty_set(const Explanation *explanation, Frame *frame, const Derived *dfa) {
    const CommandOptions *options = &explanation->options->command;
    const Automaton *automaton = dfa->automaton;
    const Symbol *symbols = column_order(explanation, automaton);
    for (State from = 0; from < state_count(automaton) && !options->all_subsets; from++) {
        for (uint32_t i = 0; i < automaton->symbols.count; i++) {
            const State to = next_state(automaton, from, symbols[i]);
            if (is_empty_set(dfa, to)) {
                add_sentence(explanation, frame,
                             say(explanation,
                                 to == NONE ? SAY_EMPTY_SUBSET_RULE : SAY_EMPTY_SUBSET_KEPT,
                                 (const Rich[]){state_text(explanation, automaton, from),
                                                symbol_text(explanation, automaton, symbols[i])}));
                return;
            }
        }
    }
    if (options->complete && !options->all_subsets) {
        add_sentence(explanation, frame, SAY(explanation, EMPTY_SUBSET_UNREACHED));
    }
}

Derived find_subsets(const Explanation *explanation, const Automaton *nfa) {
    const CommandOptions *options = &explanation->options->command;
    if (options->all_subsets) {
        return determinize_all_subsets(explanation->arena, nfa, options->max_states);
    }
    return options->complete ? determinize_completely(explanation->arena, nfa, options->max_states)
                             : determinize(explanation->arena, nfa, options->max_states);
}

Subsets name_subsets(Explanation *explanation, const Automaton *nfa, Derived dfa) {
    const CommandOptions *options = &explanation->options->command;
    const bool lettered = !options->rename && !options->all_subsets;
    const Automaton *shown = lettered ? in_column_order(explanation, nfa) : nfa;
    if (shown != nfa) {
        dfa = find_subsets(explanation, shown);
        dfa.automaton = hinted_result(explanation, dfa.automaton);
    }
    const Automaton *unlettered = dfa.automaton;
    if (lettered) {
        dfa.automaton = with_letter_names(explanation->arena, unlettered, nfa);
    }
    return (Subsets){shown, dfa, unlettered, .named = options->rename || !options->all_subsets,
                     .first_gap = first_gap(unlettered)};
}

static Rich set_of(const Explanation *explanation, const Subsets *subsets, State state) {
    const Numbers members = members_of(&subsets->dfa.origin, state);
    return compact_set(explanation, subsets->nfa, &members);
}

Rich defined_subset(const Explanation *explanation, const Subsets *subsets, State state) {
    const Rich name = state_text(explanation, subsets->dfa.automaton, state);
    return subsets->named ? equation(explanation, name, set_of(explanation, subsets, state)) : name;
}

static Rich move_of(const Explanation *explanation, const Subsets *subsets, State from,
                    Symbol symbol) {
    const Numbers members = members_of(&subsets->dfa.origin, from);
    const Numbers reached = direct_targets(explanation->arena, subsets->nfa, &members, symbol);
    return compact_set(explanation, subsets->nfa, &reached);
}

static uint32_t largest_set(const Subsets *subsets) {
    uint32_t largest = 0;
    for (State q = 0; q < subsets->dfa.origin.count; q++) {
        const uint32_t size = group_size(&subsets->dfa.origin, q);
        largest = size > largest ? size : largest;
    }
    return largest;
}

static void fill_headings(const Explanation *explanation, const Subsets *subsets,
                          const Groups *columns, SymbolCells cells, Cell *cell) {
    (cell++)->text = subsets->named ? SAY(explanation, HEAD_STATE) : maths(explanation, "δ");
    if (subsets->named) {
        (cell++)->text = SAY(explanation, HEAD_SUBSET);
    }
    for (uint32_t column = 0; column < columns->count; column++) {
        const Numbers symbols = members_of(columns, column);
        const Rich heading = symbols_text(explanation, subsets->nfa, &symbols);
        if (cells == CELLS_MOVE_AND_CLOSURE) {
            (cell++)->text = SAY(explanation, HEAD_MOVE_ON, heading);
            (cell++)->text =
                SAY(explanation, HEAD_CLOSURE, symbol_text(explanation, subsets->nfa, EPSILON));
        } else {
            (cell++)->text = heading;
        }
    }
}

static void fill_row(const Explanation *explanation, const Subsets *subsets, const Groups *columns,
                     State from, SymbolCells cells, Cell *cell) {
    const Automaton *dfa = subsets->dfa.automaton;
    (cell++)->text = row_heading(explanation, dfa, from);
    if (subsets->named) {
        (cell++)->text = set_of(explanation, subsets, from);
    }
    for (uint32_t column = 0; column < columns->count; column++) {
        const Symbol symbol = *group_members(columns, column);
        const State to = next_state(dfa, from, symbol);
        if (cells == CELLS_MOVE_AND_CLOSURE) {
            (cell++)->text = move_of(explanation, subsets, from, symbol);
        }
        if (to == NONE) {
            (cell++)->text = "–";
        } else if (cells == CELL_SET_AND_NAME) {
            (cell++)->text = equation(explanation, set_of(explanation, subsets, to),
                                      state_text(explanation, dfa, to));
        } else {
            (cell++)->text = state_text(explanation, dfa, to);
        }
    }
}

static SymbolCells cells_for(const Explanation *explanation, const Subsets *subsets,
                             uint32_t symbols) {
    const bool roomy = !is_terse(explanation);
    if (subsets->nfa->has_epsilon && (roomy || symbols <= MOST_DOUBLED_IF_TERSE)) {
        return CELLS_MOVE_AND_CLOSURE;
    }
    const bool repeats = subsets->named && largest_set(subsets) <= LARGEST_REPEATED &&
                         (roomy || symbols <= MOST_REPEATING_IF_TERSE);
    return repeats ? CELL_SET_AND_NAME : CELL_NAME;
}

Table *subset_table(const Explanation *explanation, const Subsets *subsets) {
    const Groups columns = shown_columns(explanation, subsets->nfa);
    const SymbolCells cells = cells_for(explanation, subsets, columns.count);
    const size_t per_symbol = cells == CELLS_MOVE_AND_CLOSURE ? 2 : 1;
    const uint32_t count = state_count(subsets->dfa.automaton);
    Table *table = table_new(explanation, (size_t)count + 1,
                             (size_t)1 + subsets->named + per_symbol * columns.count);
    table->flush_left = largest_set(subsets) > LARGEST_UNWRAPPED;
    fill_headings(explanation, subsets, &columns, cells, table_cell(table, 0, 0));
    for (State q = 0; q < count; q++) {
        fill_row(explanation, subsets, &columns, q, cells, table_cell(table, q + 1, 0));
    }
    return table;
}

static Rich target_text(const Explanation *explanation, const Subsets *subsets,
                        const Transition *move) {
    const Rich name = state_text(explanation, subsets->dfa.automaton, move->to);
    const Rich set = set_of(explanation, subsets, move->to);
    const Rich defined = subsets->named ? equation(explanation, set, name) : name;
    const Rich moved =
        subsets->nfa->has_epsilon ? move_of(explanation, subsets, move->from, move->symbol) : set;
    if (text_equal(moved, set)) {
        return defined;
    }
    const bool is_short = group_size(&subsets->dfa.origin, move->to) <= LARGEST_REPEATED;
    return SAY(explanation, CLOSED_AS, moved, symbol_text(explanation, subsets->nfa, EPSILON),
               is_short ? defined : name);
}

Rich subset_row_sentence(const Explanation *explanation, const Subsets *subsets, State from) {
    const Automaton *dfa = subsets->dfa.automaton;
    if (subsets->named && is_empty_set(&subsets->dfa, from)) {
        return SAY(explanation, EMPTY_SUBSET_ROW, state_text(explanation, dfa, from));
    }
    Rich *targets = NEW(explanation->arena, Rich, dfa->symbols.count);
    const bool explains_gap = from == subsets->first_gap;
    for (Symbol symbol = 0; explains_gap && symbol < dfa->symbols.count; symbol++) {
        targets[symbol] = maths(explanation, "∅");
    }
    const Moves moves = moves_from(dfa, from);
    for (const Transition *move = moves.begin; move < moves.end; move++) {
        targets[move->symbol] = target_text(explanation, subsets, move);
    }
    const Rich sentence =
        targets_sentence(explanation, dfa, state_text(explanation, dfa, from), targets);
    return explains_gap
               ? text_format(explanation->arena, "%s %s", sentence, SAY(explanation, EMPTY_SUBSET))
               : sentence;
}
