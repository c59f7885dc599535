/* The figures of equiv --pair: one diagram, with a look for each of the two sides. */
#include "explain/commands/equiv.h"

#include "explain/commands/pair_table.h"
#include "explain/compose.h"
#include "explain/diff/path.h"
#include "explain/labels.h"
#include "explain/tables.h"
#include "explain/words.h"

static Path path_of_side(const Explanation *explanation, const EquivalenceCheck *check,
                         size_t side) {
    return path_of(explanation, check->sides[side].given, check->sides[side].word_run.letters);
}

/* An arrow that both runs take gets a second one, which is hidden until they are shown. */
Diagram *diagram_for_states(const Explanation *explanation, const EquivalenceCheck *check) {
    Diagram *diagram = diagram_of(explanation, check->whole);
    if (!check->found.comparison.differ) {
        return diagram;
    }
    const Path paths[] = {path_of_side(explanation, check, 0), path_of_side(explanation, check, 1)};
    const Labeller labeller = labeller_of(explanation, check->whole);
    const Diagram plain = *diagram;
    diagram->edges.items = NULL;
    diagram->edges.count = diagram->edges.capacity = 0;
    for (size_t i = 0; i < plain.edges.count; i++) {
        Edge edge = plain.edges.items[i];
        PUSH(explanation->arena, diagram->edges, edge);
        if (takes_any(&paths[0], edge.moves) && takes_any(&paths[1], edge.moves)) {
            MoveList own = {0};
            for (const Transition *move = edge.moves.begin; move < edge.moves.end; move++) {
                if (takes(&paths[1], *move)) {
                    PUSH(explanation->arena, own, *move);
                }
            }
            edge.moves = (Moves){own.items, own.items + own.count};
            edge.label = label_of(&labeller, edge.moves);
            edge.role.emphasis = EMPHASIS_HIDDEN;
            PUSH(explanation->arena, diagram->edges, edge);
        }
    }
    return diagram;
}

/* A state of both sides is shaded. */
static void mark_side(Node *node, size_t side) {
    node->role.emphasis =
        node->role.emphasis == EMPHASIS_NONE ? side_emphasis(side) : EMPHASIS_CHANGED;
}

void add_marked_pair(const Explanation *explanation, Frame *frame, const EquivalenceCheck *check,
                     Diagram *diagram, StatePair pair, bool with_moves) {
    State states[] = {pair.left, pair.right};
    for (size_t side = 0; side < 2; side++) {
        const Groups *origin = &check->sides[side].origin;
        const Numbers members = states[side] != NONE && origin->count > 0
                                    ? members_of(origin, states[side])
                                    : (Numbers){&states[side], states[side] != NONE, 1};
        for (size_t i = 0; i < members.count; i++) {
            mark_side(&diagram->nodes.items[members.items[i]], side);
        }
    }
    /* The moves of two sets would cover the diagram, and many would belong to both. */
    const bool marks_moves = with_moves && check->sides[0].given->deterministic;
    for (size_t i = 0; i < diagram->edges.count && marks_moves; i++) {
        Edge *edge = &diagram->edges.items[i];
        const Emphasis emphasis = diagram->nodes.items[edge->from].role.emphasis;
        if (edge->role.emphasis != EMPHASIS_HIDDEN && emphasis != EMPHASIS_CHANGED) {
            edge->role.emphasis = emphasis;
        }
    }
    add_diagram(explanation, frame, diagram);
}

static Rich sides_key(const Explanation *explanation, const EquivalenceCheck *check) {
    const bool coloured = explanation->options->draw.theme != THEME_PRINT;
    return say(explanation, coloured ? SAY_SIDES_IN_COLOUR : SAY_SIDES,
               (const Rich[]){check->sides[0].name, check->sides[1].name});
}

Rich looks_key(const Explanation *explanation, const EquivalenceCheck *check) {
    const Rich key = sides_key(explanation, check);
    return check->sides[0].given->deterministic
               ? key
               : text_format(explanation->arena, "%s %s", key, SAY(explanation, SHADED_IN_BOTH));
}

/* The edge goes to one side. If `other` has an arrow of its own beside it, the moves that only that
 * takes are left to it. The symbols that are not read stay quiet. */
static void give_edge(Labeller labeller, Edge *edge, const Path *own, const Path *other) {
    Arena *arena = labeller.explanation->arena;
    MoveList kept = {0};
    Numbers read = {0};
    for (const Transition *move = edge->moves.begin; move < edge->moves.end; move++) {
        if (takes(own, *move)) {
            PUSH(arena, read, move->symbol);
        }
        if (takes(own, *move) || !takes(other, *move)) {
            PUSH(arena, kept, *move);
        }
    }
    read.count = numbers_make_set(read.items, read.count);
    labeller.marked = &read;
    edge->moves = (Moves){kept.items, kept.items + kept.count};
    edge->label = label_of(&labeller, edge->moves);
}

static Rich mark_runs(const Explanation *explanation, const EquivalenceCheck *check,
                      Diagram *diagram) {
    const Path paths[] = {path_of_side(explanation, check, 0), path_of_side(explanation, check, 1)};
    const Labeller labeller = labeller_of(explanation, check->whole);
    bool doubled = false;
    for (size_t i = 0; i < diagram->edges.count; i++) {
        Edge *edge = &diagram->edges.items[i];
        const bool is_second = edge->role.emphasis == EMPHASIS_HIDDEN;
        const size_t side = is_second || !takes_any(&paths[0], edge->moves);
        if (takes_any(&paths[side], edge->moves)) {
            give_edge(labeller, edge, &paths[side], &paths[1 - side]);
            edge->role.emphasis = side_emphasis(side);
        }
        doubled |= is_second;
    }
    for (size_t side = 0; side < 2; side++) {
        mark_side(&diagram->nodes.items[check->sides[side].given->start], side);
    }
    const Rich key = sides_key(explanation, check);
    return doubled ? text_format(explanation->arena, "%s %s", key, SAY(explanation, DRAWN_TWICE))
                   : key;
}

/* Equivalent sets need not have equivalent members, so an NFA gets no classes. */
static Rich mark_equivalents(const Explanation *explanation, const EquivalenceCheck *check,
                             Diagram *diagram) {
    const Partition classes = check->sides[0].given->deterministic
                                  ? paired_classes(explanation->arena, &check->found)
                                  : (Partition){0};
    for (State q = 0; q < diagram->nodes.count && classes.count > 0; q++) {
        if (classes.class_of[q] != NONE) {
            mark_class(explanation, &diagram->nodes.items[q], classes.class_of[q] + 1,
                       classes.count);
        }
    }
    for (size_t side = 0; side < 2; side++) {
        diagram->nodes.items[check->sides[side].given->start].role.emphasis = EMPHASIS_FOCUS;
    }
    return classes.count > 0 ? matching_key(explanation) : NULL;
}

Rich add_marked_verdict(const Explanation *explanation, Frame *frame, const EquivalenceCheck *check,
                        Diagram *diagram) {
    const Rich key = check->found.comparison.differ ? mark_runs(explanation, check, diagram)
                                                    : mark_equivalents(explanation, check, diagram);
    add_diagram(explanation, frame, diagram);
    return key;
}

/* What the two states of a pair have in common. A missing state accepts nothing. */
static Rich agreement_text(const Explanation *explanation, const Automaton *left, State state) {
    if (left->kind == NERODE_MOORE) {
        return SAY(explanation, BOTH_OUTPUT,
                   output_text(explanation, left, left->info.items[state].output));
    }
    return say(explanation,
               state != NONE && is_accepting(left, state) ? SAY_BOTH_ACCEPT : SAY_BOTH_REJECT,
               NULL);
}

/* The finished table of pairs, with the reason why each agrees. A Mealy machine has that in the
 * cells of its moves. */
static Table *agreement_table(const Explanation *explanation, const Equivalence *found) {
    const Automaton *left = found->compared[0];
    const bool of_states = left->kind != NERODE_MEALY;
    Table *table = table_copy(
        explanation, pair_table(explanation, found, found->comparison.expanded), of_states);
    const size_t last = table->columns - 1;
    if (of_states) {
        table_cell(table, 0, last)->text = SAY(explanation, HEAD_BOTH);
    }
    for (size_t row = 1; row < table->rows; row++) {
        table_cell(table, row, 0)->role = (Role){0};
        if (of_states) {
            table_cell(table, row, last)->text =
                agreement_text(explanation, left, found->comparison.pairs.items[row - 1].left);
        }
    }
    return table;
}

void add_states_figure(Explanation *explanation, const EquivalenceCheck *check) {
    Frame *frame = new_frame(explanation, explanation->view == NERODE_VIEW_RESULT
                                              ? NULL
                                              : verdict_title(explanation, check));
    const Rich key =
        add_marked_verdict(explanation, frame, check, diagram_for_states(explanation, check));
    if (check->found.comparison.differ) {
        add_runs_table(explanation, frame, check, NULL);
        add_sentence(explanation, frame, concise_finding(explanation, check));
        mention_inclusion(explanation, frame, check);
    } else {
        add_table(explanation, frame, agreement_table(explanation, &check->found));
        mention_table_rule(explanation, frame, check);
        add_sentence(explanation, frame,
                     SAY(explanation, NO_WORD_TELLS, check->sides[0].name, check->sides[1].name));
    }
    if (key) {
        add_paragraph(explanation, frame, key);
    }
}
