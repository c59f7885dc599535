#include "explain/description.h"

#include "explain/labels.h"
#include "explain/table_order.h"
#include "explain/words.h"

enum { MOST_SYMBOLS_NAMED = 16 };

Rich kind_text(const Explanation *explanation, const Automaton *automaton) {
    return say(explanation, (Phrase)(SAY_KIND_DFA + (int)automaton->kind), NULL);
}

/* In the order of the columns, unless dictionary order has more ranges. */
static Strings alphabet_items(const Explanation *explanation, const Automaton *automaton) {
    const uint32_t count = automaton->symbols.count;
    const Numbers columns = {.items = column_order(explanation, automaton), .count = count};
    const Numbers sorted = {.items = names_in_order(explanation->arena, &automaton->symbols),
                            .count = count};
    const Strings as_columns = symbol_items(explanation, automaton, &columns);
    const Strings as_sorted = symbol_items(explanation, automaton, &sorted);
    return as_sorted.count < as_columns.count ? as_sorted : as_columns;
}

static Rich alphabet_text(const Explanation *explanation, const Automaton *automaton) {
    if (automaton->symbols.count == 0) {
        return maths(explanation, "∅");
    }
    if (pattern_width(automaton) > 1) {
        const Symbol *in_order = column_order(explanation, automaton);
        return in_braces(explanation,
                         text_format(explanation->arena, "%s, …, %s",
                                     symbol_text(explanation, automaton, in_order[0]),
                                     symbol_text(explanation, automaton,
                                                 in_order[automaton->symbols.count - 1])));
    }
    Strings items = alphabet_items(explanation, automaton);
    const size_t count = items.count;
    items.count = count < MOST_SYMBOLS_NAMED ? count : MOST_SYMBOLS_NAMED;
    return in_braces(explanation, joined_up_to(explanation, &items, count, ", "));
}

Rich accepting_sentence(const Explanation *explanation, const Automaton *automaton) {
    if (accepts_by_default(automaton)) {
        return SAY(explanation, ALL_ACCEPT_BY_DEFAULT);
    }
    const Numbers accepting = accepting_states(explanation, automaton);
    if (accepting.count == 0) {
        return SAY(explanation, NONE_ACCEPTS);
    }
    return SAY(explanation, DESCRIBE_ACCEPTING, state_list(explanation, automaton, &accepting),
               number(explanation, accepting.count));
}

Rich description_of(const Explanation *explanation, const Automaton *automaton) {
    const Numbers initial = initial_states(explanation, automaton);

    Strings parts = {0};
    PUSH(explanation->arena, parts,
         SAY(explanation, DESCRIBE, kind_text(explanation, automaton),
             number(explanation, state_count(automaton)), alphabet_text(explanation, automaton)));
    if (initial.count > 0) {
        PUSH(explanation->arena, parts,
             SAY(explanation, DESCRIBE_START, state_list(explanation, automaton, &initial),
                 number(explanation, initial.count)));
    }
    if (automaton->accepting_count > 0 || !is_transducer(automaton)) {
        PUSH(explanation->arena, parts, accepting_sentence(explanation, automaton));
    }
    return joined(explanation, &parts, " ");
}

Rich targets_sentence(const Explanation *explanation, const Automaton *automaton, Rich from,
                      const Rich *targets) {
    Arena *arena = explanation->arena;
    const Symbol *in_order = column_order(explanation, automaton);
    Names distinct = {.arena = arena};
    Numbers *symbols = NEW(arena, Numbers, automaton->symbols.count);
    for (uint32_t i = 0; i < automaton->symbols.count; i++) {
        if (targets[in_order[i]]) {
            Numbers *alike = &symbols[names_add(&distinct, targets[in_order[i]])];
            PUSH(arena, *alike, in_order[i]);
        }
    }
    const Labeller labeller = labeller_of(explanation, automaton);
    Strings clauses = {0};
    for (uint32_t i = 0; i < distinct.count; i++) {
        sort_symbols(&labeller, &symbols[i]);
        Strings items = symbol_items(explanation, automaton, &symbols[i]);
        for (size_t j = 0; j < items.count; j++) {
            items.items[j] = SAY(explanation, QUOTED, items.items[j]);
        }
        PUSH(arena, clauses,
             SAY(explanation, LEADS_TO, listed(explanation, &items), names_at(&distinct, i),
                 number(explanation, symbols[i].count)));
    }

    if (clauses.count == 0) {
        return SAY(explanation, NO_MOVES, from);
    }
    return SAY(explanation, FROM_STATE, from, listed(explanation, &clauses));
}

Rich moves_sentence(const Explanation *explanation, const Automaton *automaton, State from) {
    Rich *targets = NEW(explanation->arena, Rich, automaton->symbols.count);
    const Moves moves = moves_from(automaton, from);
    Numbers reached = {0};
    for (const Transition *move = moves.begin; move < moves.end && move->symbol != EPSILON;
         move++) {
        PUSH(explanation->arena, reached, move->to);
        if (move + 1 == moves.end || move[1].symbol != move->symbol) {
            targets[move->symbol] = state_or_set(explanation, automaton, &reached);
            reached.count = 0;
        }
    }
    return targets_sentence(explanation, automaton, state_text(explanation, automaton, from),
                            targets);
}
