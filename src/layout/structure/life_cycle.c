#include "layout/diagram/flow.h"
#include "layout/placement/spacing.h"
#include "layout/structure/arches.h"
#include "layout/structure/structures.h"

/* Which way to a state is the best. */
typedef struct {
    bool longest, first_written;
} Choice;

static const Choice CHOICES[] = {{true, true}, {true, false}, {false, true}};

/* For each node the best way to it that never turns back. */
typedef struct {
    uint32_t *length;
    uint32_t *before; /* NONE for a start */
} Ways;

typedef struct {
    const Graph *graph;
    Arena *arena;
    const uint32_t *place; /* of each node in the flow */
    Numbers in_order;      /* those that a start reaches */
    const uint32_t *stage; /* of each node: the length of the longest way to it */
} LifeCycle;

/* A line through a life cycle. What is left of it without the line falls into branches. */
typedef struct {
    const LifeCycle *cycle;
    const uint32_t *before;
    Placement placement;
    uint32_t *branch; /* of each node beside the line */
    uint32_t bridges; /* the branches, and then the edges that leave the line */
    Arches arches;
} Line;

static bool has_named_states(const Graph *graph) {
    size_t named = 0;
    for (uint32_t i = 0; i < graph->node_count; i++) {
        named += graph->nodes[i].size.width > graph->nodes[i].size.height;
    }
    return 2 * named > graph->node_count;
}

/* In a course's automata, and in those that are learned, most states read most symbols. */
static bool waits_for_few_events(const Graph *graph) {
    enum { EVENTS_PER_AWAITED = 3 };
    uint64_t events = 0;
    size_t awaited = 0;
    for (const GraphEdge *edge = graph->edges; edge < graph->edges + graph->edge_count; edge++) {
        const uint64_t shown = edge->label.width > 0 ? edge->inputs : 0;
        events |= shown;
        awaited += (size_t)__builtin_popcountll(shown);
    }
    return EVENTS_PER_AWAITED * awaited <=
           (size_t)graph->node_count * (size_t)__builtin_popcountll(events);
}

/* To a state from which the only way is straight back. */
static bool is_side_trip(const Graph *graph, uint32_t from, uint32_t to) {
    const uint32_t loops = find_edge(graph, to, to) != NONE;
    return find_edge(graph, to, from) != NONE && group_size(&graph->touching, to) == 2 + loops;
}

/* Of equal ways, the one that comes later in the flow is the one that the author wrote first. */
static Ways ways_onward(const LifeCycle *cycle, Choice choice) {
    const Graph *graph = cycle->graph;
    const Ways ways = {NEW(cycle->arena, uint32_t, graph->node_count),
                       numbers_filled(cycle->arena, graph->node_count, NONE)};
    for (size_t i = 0; i < cycle->in_order.count; i++) {
        const EdgeRange edges = edges_from(graph, cycle->in_order.items[i]);
        for (const GraphEdge *edge = edges.begin; edge < edges.end; edge++) {
            const uint32_t length = ways.length[edge->from] + 1;
            const bool wins = length == ways.length[edge->to]
                                  ? choice.first_written
                                  : (length > ways.length[edge->to]) == choice.longest;
            if (cycle->place[edge->to] > cycle->place[edge->from] &&
                (wins || ways.before[edge->to] == NONE)) {
                ways.length[edge->to] = length;
                ways.before[edge->to] = edge->from;
            }
        }
    }
    return ways;
}

static Numbers reached_in_order(const LifeCycle *cycle) {
    const Graph *graph = cycle->graph;
    uint32_t *at_place = NEW(cycle->arena, uint32_t, graph->node_count);
    for (uint32_t node = 0; node < graph->node_count; node++) {
        at_place[cycle->place[node]] = node;
    }
    Numbers order = {0};
    for (uint32_t i = 0; i < graph->node_count; i++) {
        if (at_place[i] < graph->reached) {
            PUSH(cycle->arena, order, at_place[i]);
        }
    }
    return order;
}

/* The end of a side trip stands beside its state. */
static const uint32_t *stages_of(const LifeCycle *cycle) {
    const Ways longest = ways_onward(cycle, CHOICES[0]);
    for (uint32_t node = 0; node < cycle->graph->reached; node++) {
        const uint32_t before = longest.before[node];
        longest.length[node] -= before != NONE && is_side_trip(cycle->graph, before, node);
    }
    return longest.length;
}

static uint32_t last_node(const LifeCycle *cycle, Choice choice, Ways ways) {
    uint32_t last = 0;
    for (size_t i = 0; i < cycle->in_order.count; i++) {
        const uint32_t node = cycle->in_order.items[i];
        const bool moves_on =
            ways.before[node] != NONE && cycle->stage[node] > cycle->stage[ways.before[node]];
        last = moves_on && cycle->stage[node] + choice.first_written > cycle->stage[last] ? node
                                                                                          : last;
    }
    return last;
}

static bool is_on_line(const Line *line, uint32_t node) {
    return line->placement.at[node].y == 0;
}

/* Puts the node into the next branch, with all that are joined to it beside the line. Returns a bit
 * for each stage of the line that they are joined to. */
static uint64_t gather_branch(const Line *line, uint32_t node) {
    const Graph *graph = line->cycle->graph;
    if (is_on_line(line, node)) {
        return (uint64_t)1 << line->cycle->stage[node];
    }
    if (node >= graph->reached || line->branch[node] != NONE) {
        return 0;
    }
    uint64_t feet = 0;
    line->branch[node] = line->bridges;
    for (uint32_t i = 0; i < group_size(&graph->touching, node); i++) {
        const GraphEdge *edge = &graph->edges[group_members(&graph->touching, node)[i]];
        feet |= gather_branch(line, other_end(edge, node));
    }
    return feet;
}

/* An arch from each foot to the next, and one over them all. */
static void add_branch(Line *line, uint64_t feet) {
    const double lone_foot = 0.1;
    const double first = __builtin_ctzll(feet);
    const bool several = __builtin_popcountll(feet) > 2;
    Arch arch = {.edge = NONE, .bridge = line->bridges, .left = first, .right = first + lone_foot};
    for (feet &= feet - 1; feet; feet &= feet - 1) {
        arch.right = __builtin_ctzll(feet);
        if (several) {
            PUSH(line->cycle->arena, line->arches, arch);
        }
        arch.left = arch.right;
    }
    arch.left = first;
    PUSH(line->cycle->arena, line->arches, arch);
}

static void add_branches(Line *line) {
    const Graph *graph = line->cycle->graph;
    for (uint32_t node = 0; node < graph->reached; node++) {
        if (!is_on_line(line, node) && line->branch[node] == NONE) {
            const uint64_t feet = gather_branch(line, node);
            if (feet) {
                add_branch(line, feet);
            }
            line->bridges++;
        }
    }
}

/* The line is to run straight, but for two arrows that run opposite ways. */
static void add_edges_of_line(Line *line) {
    const Graph *graph = line->cycle->graph;
    for (uint32_t i = 0; i < graph->edge_count; i++) {
        const GraphEdge *edge = &graph->edges[i];
        if (is_loop(edge) || !is_on_line(line, edge->from) || !is_on_line(line, edge->to)) {
            continue;
        }
        if (line->before[edge->to] != edge->from && line->before[edge->from] != edge->to) {
            const Arch arch = arch_of(&line->placement, i, line->bridges++);
            PUSH(line->cycle->arena, line->arches, arch);
        } else if (edge->opposite == NONE) {
            line->placement.preferences[i] =
                (Preference){.given = true, .side = SIDE_MIDDLE, .firm = true};
        }
    }
}

/* Each node in the lane of the one before it, or else in the nearest that is free. */
static void place_branches(Line *line, Sides sides) {
    const LifeCycle *cycle = line->cycle;
    Point *places = line->placement.at;
    for (size_t i = 0; i < cycle->in_order.count; i++) {
        const uint32_t node = cycle->in_order.items[i];
        const uint32_t before = line->before[node];
        if (!is_on_line(line, node)) {
            const double side = sides.above >> line->branch[node] & 1 ? -1 : 1;
            Point at = {cycle->stage[node],
                        before == NONE || is_on_line(line, before) ? side : places[before].y};
            while (occupant(&line->placement, at, NONE) != NONE) {
                at.y += side;
            }
            places[node] = at;
        }
    }
}

static bool is_among(const Line *line, const Placements *placements) {
    bool found = false;
    for (size_t i = 0; i < placements->count && !found; i++) {
        found = true;
        for (uint32_t node = 0; node < line->cycle->graph->reached; node++) {
            found &= is_on_line(line, node) == (placements->items[i].at[node].y == 0);
        }
    }
    return found;
}

static void add_line(const LifeCycle *cycle, Choice choice, Placements *placements) {
    enum { NODES_PER_CROSSING = 16 };
    const double worth_of_order = 2;
    const Graph *graph = cycle->graph;
    const Ways ways = ways_onward(cycle, choice);
    const uint32_t last = last_node(cycle, choice, ways);
    Line line = {.cycle = cycle,
                 .before = ways.before,
                 .placement = placement_new(graph),
                 .branch = numbers_filled(cycle->arena, graph->node_count, NONE)};
    for (uint32_t node = last; node != NONE; node = ways.before[node]) {
        line.placement.at[node] = (Point){cycle->stage[node], 0};
    }
    add_branches(&line);
    add_edges_of_line(&line);
    /* Where most states are alternatives to each other, there is no order to show. */
    const bool has_order = 2 * (cycle->stage[last] + 1) > graph->reached;
    if (has_order && line.bridges <= MOST_BRIDGES && !is_among(&line, placements)) {
        place_branches(&line, choose_sides(&line.placement, &line.arches, line.bridges));
        line.placement.conclusive = line.placement.crisscrossed = true;
        line.placement.bearable_crossings = graph->reached / NODES_PER_CROSSING;
        line.placement.bonus = structure_bonus(graph->reached, worth_of_order) +
                               structure_bonus(ways.length[last] + 1, 1);
        PUSH(graph->arena, *placements, line.placement);
    }
}

Placements life_cycle_placements(const Graph *graph) {
    Placements placements = {0};
    if (graph->base->kind != DIAGRAM_AUTOMATON || !(has_named_states(graph) || is_wordy(graph)) ||
        !waits_for_few_events(graph)) {
        return placements;
    }
    LifeCycle cycle = {
        .graph = graph, .arena = arena_child(graph->arena), .place = flow_order(graph)};
    cycle.in_order = reached_in_order(&cycle);
    cycle.stage = stages_of(&cycle);
    for (size_t i = 0; i < COUNT_OF(CHOICES); i++) {
        add_line(&cycle, CHOICES[i], &placements);
    }
    arena_free(cycle.arena);
    return placements;
}
