#include "layout/diagram/groups.h"

#include "layout/diagram/sizes.h"
#include "layout/routing/clearance.h"
#include "layout/routing/curves.h"

static const TextStyle LABEL_STYLE = {
    .size = DIAGRAM_TEXT_SIZE, .width = 320, .align = ALIGN_LEFT, .bold = true};
static const double ABOVE_LABEL = 4;
static const double CLEAR_OF_EDGE = 3;

uint32_t group_of_node(const Graph *graph, uint32_t node) {
    return graph->group_labels ? graph->nodes[node].hint.group : 0;
}

static bool lies_in(const Graph *graph, uint32_t node, uint32_t group) {
    return is_within_group(graph->base->hints, group_of_node(graph, node), group);
}

void measure_groups(const Typesetter *setter, Graph *graph) {
    const Hints *hints = graph->base->hints;
    bool any = false;
    for (uint32_t i = 0; i < graph->node_count; i++) {
        any |= graph->nodes[i].hint.group > 0;
    }
    if (!any || graph->base->kind != DIAGRAM_AUTOMATON || graph->scale > SCALE_LABELLED) {
        return;
    }
    graph->group_labels = NEW(setter->arena, PlacedText, hints->group_count);
    for (uint32_t i = 0; i < hints->group_count; i++) {
        const char *label = hints->groups[i].label;
        graph->group_labels[i] = typeset(
            setter, *label ? styled_lines(setter->arena, STYLE_PROSE, label) : NULL, LABEL_STYLE);
    }
}

/* Its nodes and the frames within it, and `with_edges` the edges between its nodes. */
static Box contents_of(const Drawing *drawing, const Box *frames, uint32_t group, bool with_edges) {
    const Graph *graph = drawing->graph;
    const Hints *hints = graph->base->hints;
    Box box = EMPTY_BOX;
    for (uint32_t i = 0; i < graph->node_count; i++) {
        if (lies_in(graph, i, group)) {
            box = box_union(box, box_around(drawing->at[i], graph->nodes[i].size));
            box = drawing->notes && with_edges ? box_union(box, drawing->notes[i]) : box;
        }
    }
    for (uint32_t inner = group + 1; inner <= hints->group_count; inner++) {
        box = is_within_group(hints, inner, group) ? box_union(box, frames[inner]) : box;
    }
    for (uint32_t i = 0; with_edges && i < graph->edge_count; i++) {
        if (lies_in(graph, graph->edges[i].from, group) &&
            lies_in(graph, graph->edges[i].to, group)) {
            box = box_union(
                box, box_union(drawing->routes[i].line.bounds, drawing->routes[i].label.ink));
        }
    }
    return box;
}

static Box frame_around(Box contents, const PlacedText *label) {
    const Size size = box_size(label->box);
    Box frame = box_grown(contents, GROUP_PADDING);
    const double lack = most(size.width + 2 * GROUP_PADDING - box_size(frame).width, 0);
    frame.top -= size.height;
    frame.left -= lack / 2;
    frame.right += lack / 2;
    return frame;
}

static bool takes_in_stranger(const Drawing *drawing, Box frame, uint32_t group) {
    const Graph *graph = drawing->graph;
    bool found = false;
    for (uint32_t i = 0; i < graph->node_count; i++) {
        found |= !lies_in(graph, i, group) &&
                 box_distance(frame, box_around(drawing->at[i], graph->nodes[i].size)) <= 0;
    }
    return found;
}

static size_t edges_through(const Drawing *drawing, Box box) {
    size_t count = 0;
    for (uint32_t i = 0; i < drawing->graph->edge_count; i++) {
        count += polyline_distance(&drawing->routes[i].line, box, CLEAR_OF_EDGE) < CLEAR_OF_EDGE;
    }
    return count;
}

/* An edge through it is worse than a label so near that the two would read as one. */
static size_t obstacles_at(const Drawing *drawing, Box box) {
    size_t count = 2 * edges_through(drawing, box);
    for (uint32_t i = 0; i < drawing->graph->edge_count; i++) {
        count += box_distance(drawing->routes[i].label.ink, box) < GROUP_PADDING;
    }
    return count;
}

/* Along the top, as far to the left as nothing crosses it. */
static PlacedText label_in(const Drawing *drawing, Box frame, PlacedText label) {
    enum { PLACES = 8 };
    const double room = box_size(frame).width - 2 * GROUP_PADDING - box_size(label.box).width;
    Point best = {0, 0};
    size_t fewest = SIZE_MAX;
    for (int place = 0; place <= PLACES && fewest > 0; place++) {
        const Point shift = {frame.left + GROUP_PADDING + room * place / PLACES,
                             frame.top + ABOVE_LABEL};
        const size_t obstacles = obstacles_at(drawing, box_moved(label.box, shift));
        best = obstacles < fewest ? shift : best;
        fewest = obstacles < fewest ? obstacles : fewest;
    }
    move_text(&label, best);
    return label;
}

/* If an edge runs through the label, the frame grows to one side until the label can stand beside
 * it, where no other state is near. */
static Box with_room_for_label(const Drawing *drawing, Box frame, uint32_t group) {
    enum { STEPS = 8 };
    const PlacedText *label = &drawing->graph->group_labels[group - 1];
    const double step = (box_size(label->box).width + GROUP_PADDING) / STEPS;
    for (int i = 0; label->line_count > 0 && i <= 2 * STEPS; i++) {
        const int steps = (i + 1) / 2;
        Box wider = frame;
        wider.left -= i % 2 == 1 ? step * steps : 0;
        wider.right += i % 2 == 0 ? step * steps : 0;
        if (edges_through(drawing, label_in(drawing, wider, *label).box) == 0 &&
            (i == 0 || !takes_in_stranger(drawing, box_grown(wider, 3 * GROUP_PADDING), group))) {
            return wider;
        }
    }
    return frame;
}

/* By the number of their group. `lost` takes that of one that is left out. */
static const Box *all_frames(const Drawing *drawing, uint32_t *lost) {
    const Graph *graph = drawing->graph;
    const uint32_t count = graph->base->hints->group_count;
    Box *frames = NEW(graph->arena, Box, count + 1);
    for (uint32_t group = count; group > 0; group--) {
        frames[group] = EMPTY_BOX;
        for (int with_edges = 1; with_edges >= 0; with_edges--) {
            const Box contents = contents_of(drawing, frames, group, with_edges);
            if (contents.left > contents.right) {
                break;
            }
            frames[group] = frame_around(contents, &graph->group_labels[group - 1]);
            if (!takes_in_stranger(drawing, frames[group], group)) {
                frames[group] = with_room_for_label(drawing, frames[group], group);
                break;
            }
            frames[group] = EMPTY_BOX;
            *lost = with_edges ? *lost : group;
        }
    }
    return frames;
}

PlacedGroups frames_of_groups(const Drawing *drawing) {
    const Graph *graph = drawing->graph;
    PlacedGroups placed = {0};
    const Box *frames = graph->group_labels ? all_frames(drawing, &(uint32_t){0}) : NULL;
    for (uint32_t group = 1; frames && group <= graph->base->hints->group_count; group++) {
        if (frames[group].left < frames[group].right) {
            PUSH(graph->arena, placed,
                 (PlacedGroup){group,
                               frames[group],
                               label_in(drawing, frames[group], graph->group_labels[group - 1]),
                               {.style = graph->base->hints->groups[group - 1].style}});
        }
    }
    return placed;
}

bool frame_cuts(Box frame, Box label) {
    return box_distance(frame, label) <= 0 &&
           area_of(box_size(box_union(frame, label))) > area_of(box_size(frame));
}

static bool is_on_frame(const Graph *graph, const Box *frames, LabelSpot spot) {
    bool found = false;
    for (uint32_t group = 1; group <= graph->base->hints->group_count; group++) {
        found |= frames[group].left < frames[group].right &&
                 frame_cuts(frames[group], box_grown(spot.ink, ABOVE_LABEL));
    }
    return found;
}

static void move_label_off_frames(Drawing *drawing, const Box *frames, uint32_t edge) {
    enum { STOPS = 10 };
    const Graph *graph = drawing->graph;
    Route *route = &drawing->routes[edge];
    LabelSpot best = route->label;
    Cost cost = drawing_clearance(drawing);
    cost.total = INFINITY;
    for (int i = 2; i < 2 * STOPS && has_effort(graph->effort); i++) {
        const int stop = i / 2;
        route->label = label_spot(route, graph->edges[edge].label, (double)stop / STOPS,
                                  i % 2 == 0 ? SIDE_LEFT : SIDE_RIGHT);
        if (!is_on_frame(graph, frames, route->label)) {
            Cost other = drawing_clearance(drawing);
            other.total += fabs(route->label.at - 0.5);
            best = is_better(other, cost) ? route->label : best;
            cost = is_better(other, cost) ? other : cost;
        }
    }
    route->label = best;
}

void move_labels_off_frames(Drawing *drawing) {
    const Graph *graph = drawing->graph;
    const Box *frames = graph->group_labels ? all_frames(drawing, &(uint32_t){0}) : NULL;
    for (uint32_t i = 0; frames && i < graph->edge_count; i++) {
        if (graph->edges[i].label.width > 0 &&
            is_on_frame(graph, frames, drawing->routes[i].label)) {
            move_label_off_frames(drawing, frames, i);
        }
    }
}

bool note_lost_frame(const Drawing *drawing) {
    const Graph *graph = drawing->graph;
    uint32_t lost = 0;
    if (graph->group_labels) {
        all_frames(drawing, &lost);
    }
    if (lost > 0) {
        note_at(graph->arena, (Location){0},
                "the group %s has no frame, since other states stand among its own; leave their "
                "places to nerode",
                quoted(graph->arena, graph->base->hints->groups[lost - 1].label));
    }
    return lost > 0;
}
