/* The figures of equiv: the telling word lit in both automata, or matching states in matching
 * colours; and the table of pairs. */
#include "explain/commands/duel.h"

#include "explain/diagram.h"
#include "explain/tables.h"
#include "explain/words.h"
#include "transform/minimize/minimize.h"

static void add_side(const Story *story, Frame *frame, const Duel *duel, size_t side,
                     const Diagram *diagram) {
    add_panel(
        story, frame,
        (Panel){.kind = PANEL_DIAGRAM, .heading = duel->sides[side].name, .diagram = diagram});
}

/* States match when they have one future: the class, in the first automaton, of a pair they are in.
 */
static void colour_matches(const Story *story, const Duel *duel, Diagram *const diagrams[2]) {
    const Automaton *left = duel->sides[0].compared;
    const Derived minimal = minimize(story->arena, left, ALGORITHM_HOPCROFT, 0, NULL);
    const State *class_of = images_of(story->arena, &minimal.origin, state_count(left));
    for (size_t side = 0; side < 2; side++) {
        for (size_t q = 0; q < diagrams[side]->nodes.count; q++) {
            diagrams[side]->nodes.items[q].role.emphasis = EMPHASIS_FAINT;
        }
    }
    for (size_t i = 0; i < duel->comparison.pairs.count; i++) {
        const State pair[] = {duel->comparison.pairs.items[i].left,
                              duel->comparison.pairs.items[i].right};
        const State shared = pair[0] == NONE ? NONE : class_of[pair[0]];
        for (size_t side = 0; side < 2; side++) {
            if (pair[side] != NONE) {
                Node *node = &diagrams[side]->nodes.items[pair[side]];
                node->role.emphasis = EMPHASIS_NONE;
                mark_class(story, node, shared == NONE ? node->role.group : shared + 1,
                           minimal.origin.count);
            }
        }
    }
}

static void mention_conversions(const Story *story, Frame *frame, const Duel *duel) {
    if (!duel->sides[0].given->deterministic || !duel->sides[1].given->deterministic) {
        add_sentence(story, frame, SAY(story, COMPARED_DETERMINIZED));
    }
    if (duel->first_output_ignored) {
        add_sentence(story, frame, SAY(story, COMPARED_AS_MEALY));
    }
}

static Rich verdict_title(const Story *story, const Duel *duel) {
    return duel->comparison.differ
               ? SAY(story, DIFFER_TITLE,
                     word_text(story, duel->sides[0].compared, &duel->comparison.word))
               : SAY(story, EQUIVALENT_TITLE);
}

void add_duel_figure(Story *story, const Duel *duel) {
    const bool differ = duel->comparison.differ;
    Frame *frame =
        new_frame(story, story->view == NERODE_VIEW_RESULT ? NULL : verdict_title(story, duel));
    Diagram *diagrams[2];
    for (size_t side = 0; side < 2; side++) {
        diagrams[side] =
            diagram_of(story, differ ? duel->sides[side].given : duel->sides[side].compared);
        if (differ) {
            light_path(story, diagrams[side], &duel->sides[side].trial);
        }
    }
    add_side(story, frame, duel, 0, diagrams[0]);
    add_sign(story, frame, differ ? "≢" : "≡");
    add_side(story, frame, duel, 1, diagrams[1]);
    add_sentence(story, frame, finding_text(story, duel));
    if (!differ) {
        colour_matches(story, duel, diagrams);
        add_sentence(story, frame, SAY(story, MATCHING_COLOURS));
        mention_conversions(story, frame, duel);
    }
}

static Rich pair_text(const Story *story, const Duel *duel, State left, State right) {
    return text_format(
        story->arena, "%s%s%s%s%s", maths(story, "("),
        left == NONE ? "–" : state_text(story, duel->sides[0].compared, left), maths(story, ", "),
        right == NONE ? "–" : state_text(story, duel->sides[1].compared, right), maths(story, ")"));
}

static Rich successor_text(const Story *story, const Duel *duel, StatePair pair, Symbol symbol) {
    const Automaton *left = duel->sides[0].compared;
    const Automaton *right = duel->sides[1].compared;
    const Transition *a = move_on(left, pair.left, symbol);
    const Transition *b = move_on(right, pair.right, symbol);
    const Rich next = pair_text(story, duel, a ? a->to : NONE, b ? b->to : NONE);
    if (left->kind != NERODE_MEALY || !a || !b) {
        return next;
    }
    return text_format(story->arena, "%s / %s, %s", next, output_text(story, left, a->output),
                       output_text(story, right, b->output));
}

/* Rows before `done` have their successors. The cell that shows a difference is in focus. */
static Table *pair_table(const Story *story, const Duel *duel, size_t done) {
    const Comparison *found = &duel->comparison;
    const Automaton *left = duel->sides[0].compared;
    size_t rows = 1;
    while (rows < found->pairs.count && found->pairs.items[rows].parent < done) {
        rows++;
    }
    Table *table = table_new(story, rows + 1, (size_t)left->symbols.count + 1);
    table_cell(table, 0, 0)->text = SAY(story, HEAD_PAIR);
    for (size_t row = 0; row < rows; row++) {
        const StatePair pair = found->pairs.items[row];
        const bool fresh = pair.parent + (size_t)1 == done || done == 0;
        *table_cell(table, row + 1, 0) = (Cell){pair_text(story, duel, pair.left, pair.right),
                                                {.emphasis = row + 1 == done ? EMPHASIS_FOCUS
                                                             : fresh         ? EMPHASIS_NEW
                                                                             : EMPHASIS_NONE}};
        for (Symbol symbol = 0; symbol < left->symbols.count; symbol++) {
            table_cell(table, 0, symbol + 1)->text = symbol_text(story, left, symbol);
            table_cell(table, row + 1, symbol + 1)->text =
                row < done ? successor_text(story, duel, pair, symbol) : "";
        }
    }
    if (found->differ && done == found->expanded && done > 0) {
        table_cell(table, done, found->word.items[found->word.count - 1] + 1)->role.emphasis =
            EMPHASIS_FOCUS;
    }
    return table;
}

static void add_pair_panels(const Story *story, Frame *frame, const Duel *duel,
                            Diagram *const bases[2], size_t done) {
    const StatePair pair = duel->comparison.pairs.items[done > 0 ? done - 1 : 0];
    for (size_t side = 0; side < 2; side++) {
        Diagram *diagram = variant_of(story, bases[side]);
        const State state = side == 0 ? pair.left : pair.right;
        if (state != NONE) {
            diagram->nodes.items[state].role.emphasis = EMPHASIS_FOCUS;
        }
        add_side(story, frame, duel, side, diagram);
    }
    add_table(story, frame, pair_table(story, duel, done));
}

static void add_pair_step(Story *story, const Duel *duel, Diagram *const bases[2], Pace pace,
                          size_t row) {
    const Comparison *found = &duel->comparison;
    const StatePair pair = found->pairs.items[row];
    Frame *frame = new_step(story, pace, row,
                            SAY(story, ROW_TITLE, pair_text(story, duel, pair.left, pair.right)));
    add_pair_panels(story, frame, duel, bases, row + 1);
    Strings fresh = {0};
    for (size_t i = row + 1; i < found->pairs.count; i++) {
        const StatePair next = found->pairs.items[i];
        if (next.parent == row) {
            PUSH(story->arena, fresh, pair_text(story, duel, next.left, next.right));
        }
    }
    if (fresh.count > 0) {
        add_sentence(story, frame,
                     SAY(story, NEW_ROWS, listed(story, &fresh), number(story, fresh.count)));
    }
    if (found->differ && row + 1 == found->expanded) {
        add_sentence(story, frame,
                     SAY(story, PAIR_DISAGREES,
                         symbol_text(story, duel->sides[0].compared,
                                     found->word.items[found->word.count - 1])));
    } else {
        add_sentence(story, frame,
                     fresh.count > 0 ? SAY(story, PAIRS_AGREE) : SAY(story, NO_NEW_PAIR));
    }
}

void add_duel_steps(Story *story, const Duel *duel) {
    const Comparison *found = &duel->comparison;
    Diagram *const bases[] = {diagram_of(story, duel->sides[0].compared),
                              diagram_of(story, duel->sides[1].compared)};
    Frame *frame = new_frame(story, SAY(story, START_TITLE));
    add_pair_panels(story, frame, duel, bases, 0);
    mention_conversions(story, frame, duel);
    add_sentence(
        story, frame,
        SAY(story, COMPARISON_RULE,
            pair_text(story, duel, found->pairs.items[0].left, found->pairs.items[0].right)));
    const Pace pace =
        pace_of(found->expanded, diagram_weight(bases[0]) + diagram_weight(bases[1]) +
                                     found->pairs.count * duel->sides[0].compared->symbols.count);
    for (size_t row = 0; row < found->expanded; row++) {
        if (is_shown(pace, row)) {
            add_pair_step(story, duel, bases, pace, row);
        }
    }
    frame = new_frame(story, SAY(story, VERDICT_TITLE));
    Diagram *const last[] = {variant_of(story, bases[0]), variant_of(story, bases[1])};
    for (size_t side = 0; side < 2; side++) {
        if (found->differ) {
            const Trial trial =
                try_word(story, duel->sides[side].compared, duel->sides[side].trial.letters, true);
            light_path(story, last[side], &trial);
        }
        add_side(story, frame, duel, side, last[side]);
    }
    if (!found->differ) {
        colour_matches(story, duel, last);
    }
    add_table(story, frame, pair_table(story, duel, found->expanded));
    add_sentence(story, frame, finding_text(story, duel));
}
