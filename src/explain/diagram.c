#include "explain/diagram.h"

#include "explain/labels.h"
#include "explain/words.h"
#include "model/limits.h"

#include <stdlib.h>

enum { DISTINCT_COLOURS = 8 };

void check_picture_size(const Explanation *explanation, size_t nodes, size_t edges) {
    if (nodes > LIMIT_PICTURE_STATES || edges > LIMIT_PICTURE_EDGES) {
        const bool states = nodes > LIMIT_PICTURE_STATES;
        fail(explanation->arena, NERODE_ERROR_LIMIT,
             "a figure is limited to %d %s, and this needs %zu; write the plain result as -T dot, "
             "csv or json",
             states ? LIMIT_PICTURE_STATES : LIMIT_PICTURE_EDGES, states ? "states" : "edges",
             states ? nodes : edges);
    }
}

static uint64_t inputs_of(const Labeller *labeller, Moves moves) {
    uint64_t inputs = 0;
    for (const Transition *move = moves.begin; move < moves.end; move++) {
        inputs |=
            (uint64_t)1 << (move->symbol == EPSILON ? EPSILON_BIT
                                                    : labeller->place[move->symbol] % EPSILON_BIT);
    }
    return inputs;
}

/* Calls `add` for each pair of states that the first `count` transitions join, in order. */
static void for_each_arc(const Explanation *explanation, Diagram *diagram,
                         const Automaton *automaton, size_t count,
                         void (*add)(const Explanation *, Diagram *, Edge)) {
    const Labeller labeller = labeller_of(explanation, automaton);
    Transition *moves =
        arena_copy(explanation->arena, automaton->transitions.items, count, sizeof *moves);
    qsort(moves, count, sizeof *moves, compare_by_arc);
    for (size_t first = 0, end = 0; first < count; first = end) {
        while (end < count && moves[end].from == moves[first].from &&
               moves[end].to == moves[first].to) {
            end++;
        }
        const Moves arc = {moves + first, moves + end};
        add(explanation, diagram,
            (Edge){.from = moves[first].from,
                   .to = moves[first].to,
                   .label = label_of(&labeller, arc),
                   .moves = arc,
                   .inputs = inputs_of(&labeller, arc)});
    }
}

/* Under --focus, only the part that is left in view has to be small enough. */
static void check_whole_size(const Explanation *explanation, size_t nodes, size_t edges) {
    if (!explanation->options->draw.focus) {
        check_picture_size(explanation, nodes, edges);
    }
}

static void append_edge(const Explanation *explanation, Diagram *diagram, Edge edge) {
    PUSH(explanation->arena, diagram->edges, edge);
    check_whole_size(explanation, 0, diagram->edges.count);
}

Diagram *diagram_of(const Explanation *explanation, const Automaton *automaton) {
    check_whole_size(explanation, state_count(automaton), 0);
    if (automaton->transitions.count > LIMIT_FIGURE_CELLS) {
        fail(explanation->arena, NERODE_ERROR_LIMIT,
             "a figure is limited to %d transitions; write the plain result as -T dot, csv or json",
             LIMIT_FIGURE_CELLS);
    }
    Diagram *diagram = NEW(explanation->arena, Diagram, 1);
    *diagram = (Diagram){.subject = automaton, .base = diagram, .hints = automaton->hints};
    for (State q = 0; q < state_count(automaton); q++) {
        const StateInfo info = automaton->info.items[q];
        PUSH(explanation->arena, diagram->nodes,
             (Node){.label = state_text(explanation, automaton, q),
                    .output = automaton->kind == NERODE_MOORE
                                  ? output_text(explanation, automaton, info.output)
                                  : NULL,
                    .initial = info.initial,
                    .accepting = is_circled(automaton, q)});
    }
    for_each_arc(explanation, diagram, automaton, automaton->transitions.count, append_edge);
    return diagram;
}

Diagram *diagram_like(const Explanation *explanation, const Derived *result, const Diagram *input) {
    Diagram *diagram = diagram_of(explanation, result->automaton);
    diagram->like = input->base;
    diagram->counterparts = result->origin;
    return diagram;
}

Diagram *diagram_like_both(const Explanation *explanation, const Derived *result,
                           const Diagram *first, const Diagram *second) {
    Diagram *diagram = diagram_like(explanation, result, first);
    diagram->also_like = second ? second->base : NULL;
    return diagram;
}

Diagram *variant_of(const Explanation *explanation, const Diagram *diagram) {
    Diagram *copy = arena_copy(explanation->arena, diagram, 1, sizeof *diagram);
    copy->nodes.items =
        arena_copy(explanation->arena, diagram->nodes.items, diagram->nodes.count, sizeof(Node));
    copy->edges.items =
        arena_copy(explanation->arena, diagram->edges.items, diagram->edges.count, sizeof(Edge));
    copy->nodes.capacity = copy->nodes.count;
    copy->edges.capacity = copy->edges.count;
    return copy;
}

static int compare_edges(const void *left, const void *right) {
    const uint64_t a = (uint64_t)((const Edge *)left)->from << 32 | ((const Edge *)left)->to;
    const uint64_t b = (uint64_t)((const Edge *)right)->from << 32 | ((const Edge *)right)->to;
    return (a > b) - (a < b);
}

void sort_edges(Diagram *diagram) {
    if (diagram->edges.count > 0) {
        qsort(diagram->edges.items, diagram->edges.count, sizeof(Edge), compare_edges);
    }
}

Edge *edge_between(const Diagram *diagram, uint32_t from, uint32_t to) {
    return bsearch(&(Edge){.from = from, .to = to}, diagram->edges.items, diagram->edges.count,
                   sizeof(Edge), compare_edges);
}

size_t diagram_weight(const Diagram *diagram) {
    return diagram->nodes.count + diagram->edges.count;
}

bool numbers_classes(const Explanation *explanation, uint32_t class_count) {
    return class_count > DISTINCT_COLOURS || explanation->options->draw.theme == THEME_PRINT;
}

void mark_class(const Explanation *explanation, Node *node, uint32_t group, uint32_t class_count) {
    node->role.group = group;
    node->note = group > 0 && numbers_classes(explanation, class_count)
                     ? class_tag(explanation, group)
                     : NULL;
}

void mark_states(Diagram *diagram, const Numbers *states, Emphasis emphasis) {
    for (size_t i = 0; i < states->count; i++) {
        diagram->nodes.items[states->items[i]].role.emphasis = emphasis;
    }
}

void spread_to_edges(Diagram *diagram, Emphasis emphasis) {
    for (size_t i = 0; i < diagram->edges.count; i++) {
        Edge *edge = &diagram->edges.items[i];
        if (diagram->nodes.items[edge->from].role.emphasis == emphasis ||
            diagram->nodes.items[edge->to].role.emphasis == emphasis) {
            edge->role.emphasis = emphasis;
        }
    }
}

void mark_removed(Diagram *diagram, const Numbers *states) {
    mark_states(diagram, states, EMPHASIS_REMOVED);
    spread_to_edges(diagram, EMPHASIS_REMOVED);
}

void mark_transitions(Diagram *diagram, const Automaton *automaton, size_t first, size_t end,
                      Emphasis emphasis) {
    for (size_t i = first; i < end; i++) {
        const Transition *move = &automaton->transitions.items[i];
        edge_between(diagram, move->from, move->to)->role.emphasis = emphasis;
    }
}

void gather_moves(const Explanation *explanation, MoveList *list, const Automaton *automaton,
                  const Numbers *states, Symbol symbol) {
    for (size_t i = 0; i < states->count; i++) {
        const Moves moves = moves_on(automaton, states->items[i], symbol);
        for (const Transition *move = moves.begin; move < moves.end; move++) {
            PUSH(explanation->arena, *list, *move);
        }
    }
}

void focus_moves(const Explanation *explanation, Diagram *diagram, const MoveList *moves) {
    Arena *arena = explanation->arena;
    Numbers *symbols = NEW(arena, Numbers, diagram->edges.count);
    for (size_t i = 0; i < moves->count; i++) {
        Edge *edge = edge_between(diagram, moves->items[i].from, moves->items[i].to);
        edge->role.emphasis = EMPHASIS_FOCUS;
        PUSH(arena, symbols[edge - diagram->edges.items], moves->items[i].symbol);
    }
    Labeller labeller = labeller_of(explanation, diagram->subject);
    for (size_t i = 0; i < diagram->edges.count; i++) {
        Edge *edge = &diagram->edges.items[i];
        if (symbols[i].count > 0 && edge->moves.end - edge->moves.begin > 1) {
            symbols[i].count = numbers_make_set(symbols[i].items, symbols[i].count);
            labeller.marked = edge->marked = arena_copy(arena, &symbols[i], 1, sizeof *symbols);
            edge->label = label_of(&labeller, edge->moves);
        }
    }
    arena_release(symbols);
}

static void reveal_edge(const Explanation *explanation, Diagram *diagram, Edge edge) {
    (void)explanation;
    *edge_between(diagram, edge.from, edge.to) = edge;
}

void show_first_transitions(const Explanation *explanation, Diagram *diagram,
                            const Automaton *automaton, size_t count) {
    for (size_t i = 0; i < diagram->edges.count; i++) {
        diagram->edges.items[i].role.emphasis = EMPHASIS_HIDDEN;
    }
    for_each_arc(explanation, diagram, automaton, count, reveal_edge);
}

void mark_pending(Node *node) {
    *node = (Node){.label = "?",
                   .output = node->output ? "?" : NULL,
                   .pending = true,
                   .role = {.emphasis = EMPHASIS_FAINT}};
}

void colour_states(Diagram *diagram, uint32_t group) {
    for (size_t q = 0; q < diagram->nodes.count; q++) {
        diagram->nodes.items[q].role.group = group;
    }
}
