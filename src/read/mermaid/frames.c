/* Subgraphs and composite states as groups, and the arrows at them as arrows at their states. */
#include "read/mermaid/chart.h"

#include "model/limits.h"

typedef struct {
    uint32_t group;       /* or 0 if it is beyond a limit */
    uint32_t first_state; /* or NONE */
    uint32_t end;         /* its inner [*], or NONE */
    Numbers entries;      /* the nodes that its inner starts point at */
    bool entered;
} Frame;

typedef struct {
    Chart *chart;
    StateDiagram *diagram;
    Frame *frames; /* for each node */
    LIST(DiagramEdge) edges;
} Resolver;

static const ChartNode *node_at(const Resolver *resolver, uint32_t node) {
    return &resolver->chart->nodes.items[node];
}

static bool is_start(const Resolver *resolver, uint32_t node) {
    return resolver->diagram->nodes.items[node].role == NODE_START_MARKER;
}

/* A frame without states is a state itself. */
static bool holds_states(const Resolver *resolver, uint32_t node) {
    return resolver->frames[node].first_state != NONE;
}

static void find_states(const Resolver *resolver) {
    const uint32_t count = (uint32_t)resolver->chart->nodes.count;
    for (uint32_t i = 0; i < count; i++) {
        resolver->frames[i] = (Frame){.first_state = NONE, .end = NONE};
    }
    for (uint32_t i = 0; i < count; i++) {
        const ChartNode *node = node_at(resolver, i);
        if (node->is_frame || resolver->diagram->nodes.items[i].role != NODE_STATE) {
            continue;
        }
        if (node->is_inner_end) {
            resolver->frames[node->frame].end = i;
        }
        for (uint32_t frame = node->frame; frame != NONE && !holds_states(resolver, frame);
             frame = node_at(resolver, frame)->frame) {
            resolver->frames[frame].first_state = i;
        }
    }
}

/* From the outside in, since a group comes after the one around it. */
static void add_groups(const Resolver *resolver) {
    Chart *chart = resolver->chart;
    const uint32_t count = (uint32_t)chart->nodes.count;
    uint32_t *around = NEW(chart->arena, uint32_t, count);
    for (uint32_t i = 0; i < count; i++) {
        around[i] = node_at(resolver, i)->frame == NONE ? count : node_at(resolver, i)->frame;
    }
    const Groups members = groups_by_key(chart->arena, around, count, count + 1);
    Numbers waiting = {0};
    PUSH(chart->arena, waiting, count);
    while (waiting.count > 0) {
        const uint32_t index = waiting.items[--waiting.count];
        uint32_t group = 0;
        if (index < count) {
            const DiagramNode *node = &resolver->diagram->nodes.items[index];
            group = add_group(chart->reading, resolver->diagram,
                              (StateGroup){node->text, node->group, node->style}, node->line);
            resolver->frames[index].group = group == node->group ? 0 : group;
        }
        for (uint32_t i = group_size(&members, index); i-- > 0;) {
            const uint32_t member = group_members(&members, index)[i];
            DiagramNode *node = &resolver->diagram->nodes.items[member];
            node->group = node->role == NODE_STATE ? group : 0;
            if (holds_states(resolver, member)) {
                PUSH(chart->arena, waiting, member);
            }
        }
    }
}

static const Frame *frame_at(const Resolver *resolver, uint32_t node, size_t line) {
    if (resolver->frames[node].group == 0) {
        fail_at(resolver->chart->arena, NERODE_ERROR_LIMIT,
                location_at(resolver->chart->reading, line),
                "this arrow is at a group beyond the limit of %d, nested at most %d deep; draw it "
                "from state to state",
                LIMIT_GROUPS, LIMIT_GROUP_NESTING);
    }
    return &resolver->frames[node];
}

/* An arrow without a label leaves when the group has come to its end, if it has one. */
static DiagramEdge leaving(const Resolver *resolver, DiagramEdge edge) {
    const Frame *frame = frame_at(resolver, edge.from, edge.line);
    if (frame->end != NONE && !*resolver->diagram->labels.items[edge.label].text) {
        edge.from = frame->end;
        return edge;
    }
    EdgeExtra extra = extra_of(resolver->diagram, &edge);
    extra.from_group = frame->group;
    edge.from = frame->first_state;
    give_extra(resolver->chart->arena, resolver->diagram, &edge, extra);
    return edge;
}

static void add_entering(Resolver *resolver, DiagramEdge edge) {
    Chart *chart = resolver->chart;
    if (holds_states(resolver, edge.to)) {
        const Frame *frame = frame_at(resolver, edge.to, edge.line);
        const char *name = resolver->diagram->nodes.items[edge.to].text;
        for (size_t i = 0; i < frame->entries.count; i++) {
            edge.to = frame->entries.items[i];
            add_entering(resolver, edge);
        }
        if (frame->entries.count > 0) {
            return;
        }
        edge.to = frame->first_state;
        doubt_line(chart->reading, &chart->doubts[CHART_NO_ENTRY], edge.line,
                   "the composite state %s has no start of its own, so it is a guess that this "
                   "arrow leads to its first state %s; mark a start within it",
                   quoted(chart->arena, name),
                   quoted(chart->arena, resolver->diagram->nodes.items[edge.to].id));
    }
    check_link_count(chart, resolver->edges.count, edge.line);
    PUSH(chart->arena, resolver->edges, edge);
}

/* The frame whose inner start this arrow is, or NONE. */
static uint32_t frame_started_by(const Resolver *resolver, const DiagramEdge *edge) {
    const uint32_t frame = node_at(resolver, edge->from)->frame;
    return frame != NONE && is_start(resolver, edge->from) &&
                   lies_in_frame(resolver->chart, node_at(resolver, edge->to)->frame, frame)
               ? frame
               : NONE;
}

/* In a flowchart a start within a subgraph is a start of the automaton, unless the subgraph is
 * entered. An inner [*] is one only where there is no other. */
static void lead_arrows(Resolver *resolver, bool is_flowchart) {
    StateDiagram *diagram = resolver->diagram;
    bool has_outer_start = false;
    for (size_t i = 0; i < diagram->edges.count; i++) {
        const DiagramEdge *edge = &diagram->edges.items[i];
        const uint32_t frame = frame_started_by(resolver, edge);
        if (frame != NONE) {
            PUSH(resolver->chart->arena, resolver->frames[frame].entries, edge->to);
        }
        has_outer_start |= frame == NONE && is_start(resolver, edge->from);
        resolver->frames[edge->to].entered = true;
    }
    for (size_t i = 0; i < diagram->edges.count; i++) {
        const DiagramEdge *edge = &diagram->edges.items[i];
        const uint32_t frame = frame_started_by(resolver, edge);
        if (frame == NONE ||
            (!resolver->frames[frame].entered &&
             (is_flowchart || (!has_outer_start && node_at(resolver, frame)->frame == NONE)))) {
            add_entering(resolver,
                         holds_states(resolver, edge->from) ? leaving(resolver, *edge) : *edge);
        }
    }
    diagram->edges.items = resolver->edges.items;
    diagram->edges.count = resolver->edges.count;
    diagram->edges.capacity = resolver->edges.capacity;
}

/* Takes out the frames and the inner starts that no arrow touches any more. */
static void drop_spent_nodes(const Resolver *resolver, bool is_flowchart) {
    StateDiagram *diagram = resolver->diagram;
    bool *touched = NEW(resolver->chart->arena, bool, diagram->nodes.count);
    uint32_t *place = NEW(resolver->chart->arena, uint32_t, diagram->nodes.count);
    for (size_t i = 0; i < diagram->edges.count; i++) {
        touched[diagram->edges.items[i].from] = touched[diagram->edges.items[i].to] = true;
    }
    uint32_t kept = 0;
    for (uint32_t i = 0; i < diagram->nodes.count; i++) {
        const bool is_frame =
            is_flowchart ? node_at(resolver, i)->is_frame : holds_states(resolver, i);
        if (touched[i] || !(is_frame || is_start(resolver, i))) {
            place[i] = kept;
            diagram->nodes.items[kept++] = diagram->nodes.items[i];
        }
    }
    diagram->nodes.count = kept;
    for (size_t i = 0; i < diagram->edges.count; i++) {
        DiagramEdge *edge = &diagram->edges.items[i];
        edge->from = place[edge->from];
        edge->to = place[edge->to];
    }
}

void resolve_frames(Chart *chart, StateDiagram *diagram, bool is_flowchart) {
    Resolver resolver = {chart, diagram, NEW(chart->arena, Frame, chart->nodes.count), {0}};
    find_states(&resolver);
    add_groups(&resolver);
    lead_arrows(&resolver, is_flowchart);
    drop_spent_nodes(&resolver, is_flowchart);
    /* Later it would be skipped in a file of ours, to which someone may have added such arrows. */
    if (diagram->groups.count > 0) {
        flatten_diagram(chart->reading, diagram);
    }
}
