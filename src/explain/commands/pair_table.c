#include "explain/commands/pair_table.h"

#include "explain/description.h"
#include "explain/tables.h"
#include "explain/words.h"

static Rich side_text(const Explanation *explanation, const Automaton *automaton, State state) {
    return state == NONE ? "–" : state_text(explanation, automaton, state);
}

Rich state_pair_text(const Explanation *explanation, const Equivalence *found, StatePair pair) {
    return text_format(
        explanation->arena, "%s%s%s%s%s", maths(explanation, "("),
        side_text(explanation, found->compared[0], pair.left), maths(explanation, ", "),
        side_text(explanation, found->compared[1], pair.right), maths(explanation, ")"));
}

static StatePair successor(const Equivalence *found, StatePair pair, Symbol symbol) {
    return (StatePair){.left = next_state(found->compared[0], pair.left, symbol),
                       .right = next_state(found->compared[1], pair.right, symbol)};
}

static Rich cell_text(const Explanation *explanation, const Equivalence *found, StatePair pair,
                      Symbol symbol) {
    const Transition *a = move_on(found->compared[0], pair.left, symbol);
    const Transition *b = move_on(found->compared[1], pair.right, symbol);
    if (!a && !b) {
        return "–";
    }
    const Rich next = state_pair_text(explanation, found, successor(found, pair, symbol));
    if (found->compared[0]->kind != NERODE_MEALY || !a || !b) {
        return next;
    }
    return text_format(explanation->arena, "%s%s%s, %s", next, maths(explanation, " / "),
                       output_text(explanation, found->compared[0], a->output),
                       output_text(explanation, found->compared[1], b->output));
}

static Symbol last_symbol(const Comparison *comparison) {
    return comparison->word.items[comparison->word.count - 1];
}

Table *pair_table(const Explanation *explanation, const Equivalence *found, size_t done) {
    const Comparison *comparison = &found->comparison;
    const Automaton *left = found->compared[0];
    size_t rows = 1;
    while (rows < comparison->pairs.count && comparison->pairs.items[rows].parent < done) {
        rows++;
    }
    Table *table = table_new(explanation, rows + 1, (size_t)left->symbols.count + 1);
    table->alphabet = joint_moves(explanation->arena, found);
    table_cell(table, 0, 0)->text = SAY(explanation, HEAD_PAIR);
    for (Symbol symbol = 0; symbol < left->symbols.count; symbol++) {
        table_cell(table, 0, symbol + 1)->text = symbol_text(explanation, left, symbol);
    }
    for (size_t row = 0; row < rows; row++) {
        const StatePair pair = comparison->pairs.items[row];
        const bool fresh = done == 0 || pair.parent == done - 1;
        *table_cell(table, row + 1, 0) =
            (Cell){state_pair_text(explanation, found, pair),
                   .role = {.emphasis = fresh ? EMPHASIS_NEW : EMPHASIS_NONE}};
        for (Symbol symbol = 0; symbol < left->symbols.count && row < done; symbol++) {
            table_cell(table, row + 1, symbol + 1)->text =
                cell_text(explanation, found, pair, symbol);
        }
    }
    if (done > 0) {
        table_cell(table, done, 0)->role.emphasis = EMPHASIS_FOCUS;
    }
    if (done > 0 && done == comparison->expanded && comparison->differ) {
        table_cell(table, done, last_symbol(comparison) + 1)->role.emphasis = EMPHASIS_FOCUS;
    }
    return table;
}

Rich pair_table_rule(const Explanation *explanation, const Equivalence *found) {
    Strings sentences = {0};
    PUSH(explanation->arena, sentences,
         SAY(explanation, COMPARISON_RULE,
             state_pair_text(explanation, found, found->comparison.pairs.items[0])));
    if (found->compared[0]->kind == NERODE_MEALY) {
        PUSH(explanation->arena, sentences, SAY(explanation, TWO_OUTPUTS));
    }
    if (!is_complete(found->compared[0]) || !is_complete(found->compared[1])) {
        PUSH(explanation->arena, sentences, SAY(explanation, DASH_IS_NO_MOVE));
    }
    return joined(explanation, &sentences, " ");
}

Rich pair_moves_sentence(const Explanation *explanation, const Equivalence *found, StatePair pair) {
    const Automaton *left = found->compared[0];
    Rich *targets = NEW(explanation->arena, Rich, left->symbols.count);
    for (Symbol symbol = 0; symbol < left->symbols.count; symbol++) {
        const StatePair next = successor(found, pair, symbol);
        if (next.left != NONE || next.right != NONE) {
            targets[symbol] = state_pair_text(explanation, found, next);
        }
    }
    return targets_sentence(explanation, left, state_pair_text(explanation, found, pair), targets);
}

Rich disagreement_sentence(const Explanation *explanation, const Equivalence *found) {
    const Automaton *left = found->compared[0];
    const Automaton *right = found->compared[1];
    const StatePair pair = found->comparison.pairs.items[found->comparison.expanded - 1];
    const Symbol symbol = last_symbol(&found->comparison);
    const Transition *a = move_on(left, pair.left, symbol);
    const Transition *b = move_on(right, pair.right, symbol);
    const Rich next = state_pair_text(explanation, found, successor(found, pair, symbol));
    if (is_transducer(left) && (!a || !b)) {
        return SAY(explanation, MOVES_DISAGREE, symbol_text(explanation, left, symbol));
    }
    if (a && b && left->kind == NERODE_MEALY &&
        !text_equal(output_name(left, a->output), output_name(right, b->output))) {
        return SAY(explanation, MOVE_OUTPUTS_DISAGREE, symbol_text(explanation, left, symbol));
    }
    const bool one_accepts = (a && is_accepting(left, a->to)) != (b && is_accepting(right, b->to));
    return say(explanation, one_accepts ? SAY_ACCEPTANCE_DISAGREES : SAY_STATE_OUTPUTS_DISAGREE,
               &next);
}
