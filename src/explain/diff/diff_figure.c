/* The diagrams and the table that show where two matched automata differ. */
#include "explain/diff/overlay.h"

#include "explain/compose.h"
#include "explain/diagram.h"
#include "explain/labels.h"
#include "explain/tables.h"
#include "explain/words.h"

enum { MOST_ROWS = 20, MOST_ROWS_IF_TERSE = 6, LONGEST_NAME_IN_TAG = 18, LONGEST_WORD = 160 };

/* Stands for the overlay where a side is asked for. */
enum { BOTH_SIDES = 2 };

static const Emphasis EMPHASIS_OF[] = {[IN_FIRST] = EMPHASIS_ONLY_FIRST,
                                       [IN_SECOND] = EMPHASIS_ONLY_SECOND,
                                       [IN_BOTH] = EMPHASIS_SHARED};

/* An arrow that holds shared moves and others becomes one for each kind. */
static void split_edges(const Explanation *explanation, Diagram *diagram, const Diff *diff,
                        size_t side) {
    static const Presence order[] = {IN_BOTH, IN_FIRST, IN_SECOND};
    Arena *arena = explanation->arena;
    const Labeller labeller = labeller_of(explanation, diagram->subject);
    const Diagram whole = *diagram;
    diagram->edges.items = NULL;
    diagram->edges.count = diagram->edges.capacity = 0;
    for (size_t i = 0; i < whole.edges.count * COUNT_OF(order); i++) {
        Edge edge = whole.edges.items[i / COUNT_OF(order)];
        const Presence wanted = order[i % COUNT_OF(order)];
        MoveList moves = {0};
        for (const Transition *move = edge.moves.begin; move < edge.moves.end; move++) {
            if (move_presence(diff,
                              side == BOTH_SIDES ? *move : move_in_overlay(diff, side, *move)) ==
                wanted) {
                PUSH(arena, moves, *move);
            }
        }
        if (moves.count > 0) {
            edge.moves = (Moves){moves.items, moves.items + moves.count};
            edge.label = label_of(&labeller, edge.moves);
            edge.role.emphasis = EMPHASIS_OF[wanted];
            PUSH(arena, diagram->edges, edge);
        }
    }
}

static Diagram *marked_diagram(const Explanation *explanation, const Diff *diff, size_t side) {
    Diagram *diagram =
        diagram_of(explanation, side == BOTH_SIDES ? diff->overlay : diff->sides[side]);
    split_edges(explanation, diagram, diff, side);
    for (uint32_t i = 0; i < diagram->nodes.count; i++) {
        const State state = side == BOTH_SIDES ? i : diff->image[side][i];
        diagram->nodes.items[i].role.emphasis =
            is_changed(diff, state) ? EMPHASIS_CHANGED : EMPHASIS_OF[state_presence(diff, state)];
    }
    return diagram;
}

/* The node gets the marks of both, and its tag says whose they are. */
static void merge_marks(const Explanation *explanation, const Overlay *overlay, State state,
                        Node *node, Strings *tag) {
    Arena *arena = explanation->arena;
    const Diff *diff = &overlay->diff;
    const StateInfo first = diff->sides[0]->info.items[diff->original[0][state]];
    const StateInfo second = diff->sides[1]->info.items[diff->original[1][state]];
    if (first.initial != second.initial) {
        node->initial = true;
        PUSH(arena, *tag,
             SAY(explanation, TAG_START,
                 rich_clipped(arena, overlay->names[second.initial], LONGEST_NAME_IN_TAG)));
    }
    if (first.accepting != second.accepting) {
        node->accepting = true;
        PUSH(arena, *tag,
             SAY(explanation, TAG_ACCEPTS,
                 rich_clipped(arena, overlay->names[second.accepting], LONGEST_NAME_IN_TAG)));
    }
    if (first.output != second.output) {
        node->output = text_format(arena, "%s%s%s", node->output, maths(explanation, " → "),
                                   output_text(explanation, diff->overlay, second.output));
    }
}

static const Diagram *overlaid_diagram(const Explanation *explanation, const Overlay *overlay) {
    const Diff *diff = &overlay->diff;
    Diagram *diagram = marked_diagram(explanation, diff, BOTH_SIDES);
    for (State q = 0; q < state_count(diff->overlay); q++) {
        Node *node = &diagram->nodes.items[q];
        Strings tag = {0};
        if (is_renamed(diff, q)) {
            PUSH(explanation->arena, tag,
                 state_text(explanation, diff->sides[1], diff->original[1][q]));
        }
        if (is_changed(diff, q)) {
            merge_marks(explanation, overlay, q, node, &tag);
        }
        node->note = tag.count > 0 ? joined(explanation, &tag, ", ") : NULL;
    }
    return diagram;
}

void add_differences(const Explanation *explanation, Frame *frame, const Overlay *overlay) {
    const size_t count = overlay->differences.count;
    const size_t most = is_terse(explanation) ? MOST_ROWS_IF_TERSE : MOST_ROWS;
    const size_t shown = count <= most ? count : most - 1;
    if (count == 0) {
        return;
    }
    const Rich headings[] = {SAY(explanation, HEAD_PLACE), overlay->names[0], overlay->names[1],
                             SAY(explanation, HEAD_REACHING_WORD)};
    Table *table = list_table(explanation, headings, COUNT_OF(headings), shown + (shown < count));
    table_cell(table, 0, 1)->role.emphasis = EMPHASIS_ONLY_FIRST;
    table_cell(table, 0, 2)->role.emphasis = EMPHASIS_ONLY_SECOND;
    for (size_t i = 0; i < shown; i++) {
        const Difference *difference = &overlay->differences.items[i];
        const Rich word = reaching_word_text(explanation, &overlay->diff, difference);
        set_row(table, i + 1,
                (const Rich[]){difference->place, difference->as_named[0], difference->as_named[1],
                               rich_clipped(explanation->arena, word, LONGEST_WORD)});
    }
    if (shown < count) {
        set_row(table, shown + 1,
                (const Rich[]){SAY(explanation, MORE_PLACES, number(explanation, count - shown)),
                               NULL, NULL, NULL});
    }
    add_table(explanation, frame, table);
}

void add_overlaid(const Explanation *explanation, Frame *frame, const Overlay *overlay) {
    add_result(explanation, frame, overlaid_diagram(explanation, overlay), NULL);
}

void add_side_by_side(const Explanation *explanation, Frame *frame, const Overlay *overlay,
                      const char *sign) {
    const Diff *diff = &overlay->diff;
    const uint32_t count = state_count(diff->sides[1]);
    Diagram *diagrams[] = {marked_diagram(explanation, diff, 0),
                           marked_diagram(explanation, diff, 1)};
    State *partner = NEW(explanation->arena, State, count);
    for (State q = 0; q < count; q++) {
        partner[q] = diff->original[0][diff->image[1][q]];
    }
    diagrams[1]->like = diagrams[0];
    diagrams[1]->counterparts = groups_of_one(explanation->arena, partner, count);
    for (size_t side = 0; side < 2; side++) {
        if (side == 1 && sign) {
            add_sign(explanation, frame, sign);
        }
        add_panel(explanation, frame,
                  (Panel){.kind = PANEL_DIAGRAM,
                          .parts = FIGURE_INPUT,
                          .heading = overlay->names[side],
                          .diagram = diagrams[side]});
    }
}

static State first_renamed_place(const Overlay *overlay) {
    for (size_t i = 0; i < overlay->differences.count; i++) {
        if (is_renamed(&overlay->diff, overlay->differences.items[i].state)) {
            return overlay->differences.items[i].state;
        }
    }
    return NONE;
}

void add_key(const Explanation *explanation, Frame *frame, const Overlay *overlay, bool overlaid) {
    Arena *arena = explanation->arena;
    const Diff *diff = &overlay->diff;
    bool has_own[] = {diff->own_moves[0] > 0, diff->own_moves[1] > 0, false};
    bool changed = false;
    bool renamed = false;
    for (State q = 0; q < state_count(diff->overlay); q++) {
        has_own[state_presence(diff, q)] = true;
        changed |= is_changed(diff, q);
        renamed |= is_renamed(diff, q);
    }
    const bool coloured = explanation->options->draw.theme != THEME_PRINT;
    Strings key = {0};
    if (!diff->identical) {
        PUSH(arena, key, SAY(explanation, KEY_SHARED));
    }
    if (has_own[IN_FIRST]) {
        PUSH(arena, key,
             coloured ? SAY(explanation, KEY_DASHED_RED, overlay->names[0])
                      : SAY(explanation, KEY_DASHED, overlay->names[0]));
    }
    if (has_own[IN_SECOND]) {
        PUSH(arena, key,
             coloured ? SAY(explanation, KEY_HEAVY_BLUE, overlay->names[1])
                      : SAY(explanation, KEY_HEAVY, overlay->names[1]));
    }
    if (changed) {
        PUSH(arena, key, SAY(explanation, KEY_CHANGED));
    }
    if (renamed && overlaid) {
        PUSH(arena, key, SAY(explanation, KEY_TAGS, overlay->names[1]));
    }
    const State paired = first_renamed_place(overlay);
    if (paired != NONE) {
        PUSH(arena, key,
             SAY(explanation, KEY_PAIRED, state_text(explanation, diff->overlay, paired),
                 state_text(explanation, diff->sides[1], diff->original[1][paired])));
    }
    if (key.count > 0) {
        add_paragraph(explanation, frame, joined(explanation, &key, " "));
    }
}
