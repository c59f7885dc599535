/* Arrows that are drawn in parts, or at the frame of a group, as arrows from state to state. */
#include "read/diagram/diagram.h"

#include "model/limits.h"

#include <string.h>

typedef struct {
    const Reading *reading;
    StateDiagram *diagram;
    LIST(DiagramEdge) edges; /* the new ones */
} Flattener;

static bool is_speck(const DiagramNode *node) {
    return (node->invisible || node->point) && !node->declared_state && !node->declared_start &&
           !node->double_outline;
}

static bool is_bare(const StateDiagram *diagram, const DiagramEdge *edge) {
    return *diagram->labels.items[edge->label].text == '\0';
}

static bool lies_in(const StateDiagram *diagram, uint32_t node, uint32_t outer) {
    uint32_t group = diagram->nodes.items[node].group;
    while (group > outer) {
        group = diagram->groups.items[group - 1].parent;
    }
    return group == outer;
}

static void add_edge(Flattener *flattener, DiagramEdge edge) {
    if (flattener->edges.count > flattener->diagram->edges.count + LIMIT_DOT_PRODUCT) {
        fail_at(flattener->reading->scratch, NERODE_ERROR_LIMIT,
                location_at(flattener->reading, edge.line),
                "arrows from groups and through points make more than the limit of %d edges; draw "
                "them from state to state",
                LIMIT_DOT_PRODUCT);
    }
    PUSH(flattener->reading->scratch, flattener->edges, edge);
}

static void take_new_edges(Flattener *flattener) {
    flattener->diagram->edges.items = flattener->edges.items;
    flattener->diagram->edges.count = flattener->edges.count;
    flattener->diagram->edges.capacity = flattener->edges.capacity;
    memset(&flattener->edges, 0, sizeof flattener->edges);
}

/* ---- Groups ---- */

/* Graphviz heeds the frame only if the tail lies in it. */
static uint32_t group_left(const StateDiagram *diagram, const DiagramEdge *edge) {
    const uint32_t group = extra_of(diagram, edge).from_group;
    return group > 0 && lies_in(diagram, edge->from, group) ? group : 0;
}

/* A state's own arrow with the same label comes first, and then that of the innermost group. */
static bool is_overridden(const StateDiagram *diagram, const Names *leaving, uint32_t node,
                          const DiagramEdge *edge) {
    const uint32_t outer = group_left(diagram, edge);
    bool found = !is_bare(diagram, edge) &&
                 names_find_bytes(leaving, (const uint32_t[]){0, node, edge->label},
                                  3 * sizeof node) != NONE;
    for (uint32_t group = diagram->nodes.items[node].group;
         group > outer && !is_bare(diagram, edge);
         group = diagram->groups.items[group - 1].parent) {
        found |= names_find_bytes(leaving, (const uint32_t[]){group, 0, edge->label},
                                  3 * sizeof node) != NONE;
    }
    return found;
}

static bool spread_over_groups(Flattener *flattener) {
    const StateDiagram *diagram = flattener->diagram;
    Names leaving = {.arena = flattener->reading->scratch};
    bool any = false;
    for (size_t i = 0; i < diagram->edges.count; i++) {
        const DiagramEdge *edge = &diagram->edges.items[i];
        const uint32_t group = group_left(diagram, edge);
        tuples_add(&leaving, (const uint32_t[]){group, group > 0 ? 0 : edge->from, edge->label}, 3);
        any |= group > 0;
    }
    size_t steps = 0;
    for (size_t i = 0; i < diagram->edges.count; i++) {
        const DiagramEdge *edge = &diagram->edges.items[i];
        const uint32_t group = group_left(diagram, edge);
        DiagramEdge copy = *edge;
        if (group == 0) {
            add_edge(flattener, copy);
            continue;
        }
        spend_steps(flattener->reading->scratch, &steps, diagram->nodes.count,
                    "draw the arrows from state to state");
        for (copy.from = 0; copy.from < diagram->nodes.count; copy.from++) {
            if (!is_speck(&diagram->nodes.items[copy.from]) && lies_in(diagram, copy.from, group) &&
                !is_overridden(diagram, &leaving, copy.from, edge)) {
                add_edge(flattener, copy);
            }
        }
    }
    take_new_edges(flattener);
    return any;
}

/* The arrow from a point within the group that nothing enters, or NULL. */
static const DiagramEdge *default_entry(const StateDiagram *diagram, const bool *entered,
                                        uint32_t group) {
    for (size_t i = 0; i < diagram->edges.count; i++) {
        const DiagramEdge *edge = &diagram->edges.items[i];
        const DiagramNode *from = &diagram->nodes.items[edge->from];
        if (from->group == group && is_speck(from) && !entered[edge->from] &&
            is_bare(diagram, edge) && lies_in(diagram, edge->to, group)) {
            return edge;
        }
    }
    return NULL;
}

/* Where an arrow that ends at the frame leads. It may name an unseen node only for the sake of the
 * frame. */
static uint32_t entry_of(const StateDiagram *diagram, const bool *entered,
                         const DiagramEdge *edge) {
    uint32_t node = edge->to;
    for (uint32_t group = extra_of(diagram, edge).to_group;
         group > 0 && lies_in(diagram, node, group);) {
        const DiagramEdge *entry = default_entry(diagram, entered, group);
        if (entry) {
            node = entry->to;
            group =
                extra_of(diagram, entry).to_group > group ? extra_of(diagram, entry).to_group : 0;
            continue;
        }
        for (uint32_t other = 0;
             diagram->nodes.items[node].invisible && other < diagram->nodes.count; other++) {
            node = !is_speck(&diagram->nodes.items[other]) && lies_in(diagram, other, group) ? other
                                                                                             : node;
        }
        break;
    }
    return node;
}

/* Beside a start outside all groups, a point within one only says where the group is entered. */
static void follow_entries(Flattener *flattener) {
    const StateDiagram *diagram = flattener->diagram;
    bool *entered = NEW(flattener->reading->scratch, bool, diagram->nodes.count);
    for (size_t i = 0; i < diagram->edges.count; i++) {
        const DiagramEdge *edge = &diagram->edges.items[i];
        entered[edge->to] |= extra_of(diagram, edge).to_group == 0;
    }
    bool has_outer_start = false;
    for (size_t i = 0; i < diagram->edges.count; i++) {
        const DiagramEdge *edge = &diagram->edges.items[i];
        const DiagramNode *from = &diagram->nodes.items[edge->from];
        has_outer_start |= from->group == 0 && is_speck(from) && !entered[edge->from];
    }
    size_t steps = 0;
    for (size_t i = 0; i < diagram->edges.count; i++) {
        DiagramEdge edge = diagram->edges.items[i];
        const DiagramNode *from = &diagram->nodes.items[edge.from];
        if (extra_of(diagram, &edge).to_group > 0) {
            spend_steps(flattener->reading->scratch, &steps,
                        diagram->edges.count + diagram->nodes.count,
                        "draw the arrows from state to state");
            edge.to = entry_of(diagram, entered, &edge);
        }
        if (!(has_outer_start && from->group > 0 && is_speck(from) && !entered[edge.from] &&
              is_bare(diagram, &edge) && lies_in(diagram, edge.to, from->group))) {
            add_edge(flattener, edge);
        }
    }
    take_new_edges(flattener);
}

/* ---- Junctions ---- */

typedef struct {
    bool entered, left, labelled_in, labelled_out, loops;
} Traffic;

/* An arrow passes through a junction, and has its label on one side only. Where points are all the
 * nodes that there are, they are states. */
static bool *find_junctions(Arena *arena, const StateDiagram *diagram) {
    Traffic *traffic = NEW(arena, Traffic, diagram->nodes.count);
    for (size_t i = 0; i < diagram->edges.count; i++) {
        const DiagramEdge *edge = &diagram->edges.items[i];
        traffic[edge->from].left = traffic[edge->to].entered = true;
        traffic[edge->from].labelled_out |= !is_bare(diagram, edge);
        traffic[edge->to].labelled_in |= !is_bare(diagram, edge);
        traffic[edge->from].loops |= edge->from == edge->to;
    }
    bool *is_junction = NEW(arena, bool, diagram->nodes.count);
    bool points_are_states = false;
    for (size_t i = 0; i < diagram->nodes.count; i++) {
        const Traffic own = traffic[i];
        points_are_states |= diagram->nodes.items[i].point && !diagram->nodes.items[i].invisible &&
                             own.labelled_in && own.labelled_out;
    }
    for (size_t i = 0; i < diagram->nodes.count; i++) {
        const Traffic own = traffic[i];
        const DiagramNode *node = &diagram->nodes.items[i];
        is_junction[i] = is_speck(node) && (node->invisible || !points_are_states) && own.entered &&
                         own.left && !own.loops && !(own.labelled_in && own.labelled_out);
    }
    return is_junction;
}

/* Returns false if the junction has come to have labels on both sides, or a loop, and so is a
 * state. */
static bool splice(Flattener *flattener, uint32_t junction) {
    Arena *arena = flattener->reading->scratch;
    const StateDiagram *diagram = flattener->diagram;
    LIST(DiagramEdge) onward = {0};
    bool labelled[2] = {false, false};
    for (size_t i = 0; i < diagram->edges.count; i++) {
        const DiagramEdge *edge = &diagram->edges.items[i];
        labelled[0] |= edge->to == junction && (!is_bare(diagram, edge) || edge->from == junction);
        labelled[1] |= edge->from == junction && (!is_bare(diagram, edge) || edge->to == junction);
        if (edge->from == junction) {
            PUSH(arena, onward, *edge);
        }
    }
    if (labelled[0] && labelled[1]) {
        return false;
    }
    for (size_t i = 0; i < diagram->edges.count; i++) {
        const DiagramEdge edge = diagram->edges.items[i];
        for (size_t j = 0; edge.to == junction && j < onward.count; j++) {
            DiagramEdge whole = is_bare(diagram, &edge) ? onward.items[j] : edge;
            whole.from = edge.from;
            whole.to = onward.items[j].to;
            add_edge(flattener, whole);
        }
        if (edge.from != junction && edge.to != junction) {
            add_edge(flattener, edge);
        }
    }
    take_new_edges(flattener);
    return true;
}

static bool has_specks_to_spare(const StateDiagram *diagram) {
    for (size_t i = 0; i < diagram->edges.count; i++) {
        if (is_speck(&diagram->nodes.items[diagram->edges.items[i].to])) {
            return diagram->edges.count <= LIMIT_STYLED_EDGES;
        }
    }
    return false;
}

void flatten_diagram(const Reading *reading, StateDiagram *diagram) {
    enum { MOST_JUNCTIONS = 200 };
    Flattener flattener = {reading, diagram, {0}};
    if (diagram->ours || diagram->is_flat) {
        return;
    }
    diagram->is_flat = true;
    if (diagram->groups.count > 0) {
        diagram->leaves_groups = spread_over_groups(&flattener);
        follow_entries(&flattener);
    }
    const bool *is_junction =
        has_specks_to_spare(diagram) ? find_junctions(reading->scratch, diagram) : NULL;
    for (uint32_t i = 0, found = 0;
         is_junction && i < diagram->nodes.count && found < MOST_JUNCTIONS; i++) {
        diagram->nodes.items[i].is_junction = is_junction[i] && splice(&flattener, i);
        found += is_junction[i];
    }
}
