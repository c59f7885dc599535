/* The diagrams and the table that show where two matched automata differ. */
#include "explain/diff/overlay.h"

#include "explain/compose.h"
#include "explain/diagram.h"
#include "explain/diff/path.h"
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

/* An abridged diagram may lack a part of the path, and has pale arrows of its own. */
static bool shows_path(const Explanation *explanation, const Overlay *overlay) {
    const DrawOptions *options = &explanation->options->draw;
    return overlay->traced && !options->brief && !options->focus;
}

/* The node of a diagram as a state of one side, or NONE. */
static State state_in(const Diff *diff, size_t shown, size_t side, uint32_t node) {
    return shown == BOTH_SIDES ? diff->original[side][node] : node;
}

/* What both have is drawn in full where the word passes on this side. */
static void light_path(const Explanation *explanation, const Overlay *overlay, Diagram *diagram,
                       size_t shown, size_t side) {
    const Diff *diff = &overlay->diff;
    const Path path = path_of(explanation, diff->sides[side], *overlay->traced);
    for (uint32_t i = 0; i < diagram->nodes.count; i++) {
        Role *role = &diagram->nodes.items[i].role;
        if (role->emphasis == EMPHASIS_SHARED && path.visited[state_in(diff, shown, side, i)]) {
            role->emphasis = EMPHASIS_NONE;
        }
    }
    for (size_t i = 0; i < diagram->edges.count; i++) {
        Edge *edge = &diagram->edges.items[i];
        for (const Transition *move = edge->moves.begin; move < edge->moves.end; move++) {
            const Transition own = {state_in(diff, shown, side, move->from), move->symbol,
                                    state_in(diff, shown, side, move->to), move->output};
            if (edge->role.emphasis == EMPHASIS_SHARED && takes(&path, own)) {
                edge->role.emphasis = EMPHASIS_NONE;
            }
        }
    }
}

/* Red and heavy lines are taken by the differences, so the path stands out by the rest fading. */
static void trace_word(const Explanation *explanation, const Overlay *overlay, Diagram *diagram,
                       size_t shown) {
    for (size_t side = 0; side < 2; side++) {
        if (shown == side || shown == BOTH_SIDES) {
            light_path(explanation, overlay, diagram, shown, side);
        }
    }
    for (size_t i = 0; i < diagram->edges.count; i++) {
        Role *role = &diagram->edges.items[i].role;
        role->emphasis = role->emphasis == EMPHASIS_SHARED ? EMPHASIS_FAINT : role->emphasis;
    }
}

static Diagram *marked_diagram(const Explanation *explanation, const Overlay *overlay,
                               size_t side) {
    const Diff *diff = &overlay->diff;
    Diagram *diagram =
        diagram_of(explanation, side == BOTH_SIDES ? diff->overlay : diff->sides[side]);
    split_edges(explanation, diagram, diff, side);
    for (uint32_t i = 0; i < diagram->nodes.count; i++) {
        const State state = side == BOTH_SIDES ? i : diff->image[side][i];
        diagram->nodes.items[i].role.emphasis =
            is_changed(diff, state) ? EMPHASIS_CHANGED : EMPHASIS_OF[state_presence(diff, state)];
    }
    if (shows_path(explanation, overlay)) {
        trace_word(explanation, overlay, diagram, side);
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
    Diagram *diagram = marked_diagram(explanation, overlay, BOTH_SIDES);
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
    /* Beside a word that is traced, other words would confuse. */
    const Rich headings[] = {overlay->names[0], overlay->names[1],
                             SAY(explanation, HEAD_REACHING_WORD)};
    Table *table = list_table(explanation, headings, COUNT_OF(headings) - (overlay->traced != NULL),
                              shown + (shown < count));
    table->header_columns = 0;
    for (size_t side = 0; side < 2; side++) {
        table_cell(table, 0, side)->role.emphasis = side_emphasis(side);
    }
    for (size_t i = 0; i < shown; i++) {
        const Difference *difference = &overlay->differences.items[i];
        const Rich word = reaching_word_text(explanation, &overlay->diff, difference);
        set_row(table, i + 1,
                (const Rich[]){difference->clause[0], difference->clause[1],
                               rich_clipped(explanation->arena, word, LONGEST_WORD)});
    }
    if (shown < count) {
        set_row(table, shown + 1,
                (const Rich[]){SAY(explanation, MORE_PLACES, number(explanation, count - shown)),
                               NULL, NULL});
    }
    add_table(explanation, frame, table);
}

void tell_differences(const Explanation *explanation, Frame *frame, const Overlay *overlay) {
    if (overlay->differences.count != 1) {
        add_differences(explanation, frame, overlay);
        return;
    }
    const Rich *clause = overlay->differences.items[0].clause;
    add_sentence(explanation, frame,
                 SAY(explanation, SOLE_DIFFERENCE, overlay->names[0], clause[0], overlay->names[1],
                     clause[1]));
}

void add_overlaid(const Explanation *explanation, Frame *frame, const Overlay *overlay) {
    add_result(explanation, frame, overlaid_diagram(explanation, overlay), NULL);
}

void add_side_by_side(const Explanation *explanation, Frame *frame, const Overlay *overlay,
                      const char *sign) {
    const Diff *diff = &overlay->diff;
    const uint32_t count = state_count(diff->sides[1]);
    Diagram *diagrams[] = {marked_diagram(explanation, overlay, 0),
                           marked_diagram(explanation, overlay, 1)};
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

/* "A with x", for each state that has another name in the second. */
static Strings renamed_pairs(const Explanation *explanation, const Diff *diff) {
    Strings pairs = {0};
    for (State q = 0; q < state_count(diff->overlay); q++) {
        if (is_renamed(diff, q)) {
            PUSH(explanation->arena, pairs,
                 SAY(explanation, MATCHED_WITH, state_text(explanation, diff->overlay, q),
                     state_text(explanation, diff->sides[1], diff->original[1][q])));
        }
    }
    return pairs;
}

/* Whether a name stands for different states in the two. */
static bool names_clash(const Diff *diff) {
    bool clash = false;
    for (State q = 0; q < state_count(diff->sides[1]); q++) {
        const State namesake = names_find(&diff->sides[0]->states, state_name(diff->sides[1], q));
        clash |= namesake != NONE && diff->image[0][namesake] != diff->image[1][q];
    }
    return clash;
}

void add_key(const Explanation *explanation, Frame *frame, const Overlay *overlay, bool overlaid) {
    Arena *arena = explanation->arena;
    const Diff *diff = &overlay->diff;
    bool has_own[] = {diff->own_moves[0] > 0, diff->own_moves[1] > 0, false};
    bool changed = false;
    for (State q = 0; q < state_count(diff->overlay); q++) {
        has_own[state_presence(diff, q)] = true;
        changed |= is_changed(diff, q);
    }
    const bool coloured = explanation->options->draw.theme != THEME_PRINT;
    Strings key = {0};
    if (!diff->identical) {
        PUSH(arena, key,
             say(explanation, shows_path(explanation, overlay) ? SAY_KEY_OFF_PATH : SAY_KEY_SHARED,
                 NULL));
    }
    /* Side by side, each mark is in the diagram that it speaks of. */
    if (overlay->traced && !overlaid && (has_own[IN_FIRST] || has_own[IN_SECOND])) {
        PUSH(arena, key, SAY(explanation, KEY_OWN));
        has_own[IN_FIRST] = has_own[IN_SECOND] = false;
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
    const Strings renamed = renamed_pairs(explanation, diff);
    if (renamed.count > 0 && overlaid) {
        PUSH(arena, key, SAY(explanation, KEY_TAGS, overlay->names[1]));
    } else if (renamed.count > 0 && names_clash(diff)) {
        PUSH(arena, key, SAY(explanation, KEY_MATCHED, listed(explanation, &renamed)));
    }
    if (key.count > 0) {
        add_paragraph(explanation, frame, joined(explanation, &key, " "));
    }
}
