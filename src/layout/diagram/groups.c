#include "layout/diagram/groups.h"

#include "layout/diagram/sizes.h"
#include "layout/routing/clearance.h"
#include "layout/routing/curves.h"

static const TextStyle LABEL_STYLE = {
    .size = DIAGRAM_TEXT_SIZE, .width = 320, .align = ALIGN_LEFT, .bold = true};
static const double LABEL_INSET = 4;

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
static Box contents_of(const Drawing *drawing, const PlacedGroup *frames, uint32_t group,
                       bool with_edges) {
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
        box = is_within_group(hints, inner, group) ? box_union(box, frames[inner].box) : box;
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

typedef enum { ABOVE_CONTENTS, BELOW_CONTENTS } LabelRow;

/* The label begins at `left`. */
static PlacedGroup frame_around(const Graph *graph, uint32_t group, Box contents, LabelRow row,
                                double left) {
    PlacedGroup frame = {group,
                         box_grown(contents, GROUP_PADDING),
                         graph->group_labels[group - 1],
                         {.style = graph->base->hints->groups[group - 1].style}};
    const Size size = box_size(frame.label.box);
    frame.box.left = least(frame.box.left, left - GROUP_PADDING);
    frame.box.right = most(frame.box.right, left + size.width + GROUP_PADDING);
    if (row == ABOVE_CONTENTS) {
        frame.box.top -= size.height;
        move_text(&frame.label, (Point){left, frame.box.top + LABEL_INSET});
    } else {
        move_text(&frame.label, (Point){left, frame.box.bottom - LABEL_INSET});
        frame.box.bottom += size.height;
    }
    return frame;
}

typedef struct {
    PlacedGroup frame;
    size_t collisions; /* SIZE_MAX if it always takes in another state */
} Framing;

/* The label moves aside, and the frame grows with it: to where least collides, and no further. */
static Framing best_in_row(const Drawing *drawing, const PlacedGroup *frames, uint32_t group,
                           Box contents, LabelRow row) {
    enum {
        PLACES = 32,
        FURTHEST_ASIDE = 3 * GROUP_PADDING,
        ROOM_FOR_OTHER_FRAMES = 2 * GROUP_PADDING
    };
    const double width = box_size(drawing->graph->group_labels[group - 1].box).width;
    const double leftmost = contents.left - FURTHEST_ASIDE - width;
    const double step = (contents.right + FURTHEST_ASIDE - leftmost) / PLACES;
    const double usual = contents.left + least(box_size(contents).width - width, 0) / 2;
    Framing best = {{.box = EMPTY_BOX}, SIZE_MAX};
    for (int place = -1; place <= PLACES; place++) {
        const double left = place < 0 ? usual : leftmost + step * place;
        const PlacedGroup frame = frame_around(drawing->graph, group, contents, row, left);
        const bool is_narrower = box_size(frame.box).width < box_size(best.frame.box).width - 1;
        if ((best.collisions == 0 && !is_narrower) || strangers_near(drawing, &frame, 0) > 0) {
            continue;
        }
        const size_t count = collisions_of(drawing, frames, &frame) +
                             strangers_near(drawing, &frame, ROOM_FOR_OTHER_FRAMES);
        if (count < best.collisions || (count == best.collisions && is_narrower)) {
            best = (Framing){frame, count};
        }
    }
    return best;
}

/* A label belongs at the top. But arrows often come in from above, and may leave it no room. */
static PlacedGroup best_frame(const Drawing *drawing, const PlacedGroup *frames, uint32_t group,
                              Box contents) {
    const Framing above = best_in_row(drawing, frames, group, contents, ABOVE_CONTENTS);
    if (above.collisions < SPOILED_TEXT) {
        return above.frame;
    }
    const Framing below = best_in_row(drawing, frames, group, contents, BELOW_CONTENTS);
    return below.collisions <= above.collisions - SPOILED_TEXT ? below.frame : above.frame;
}

/* By the number of their group. `lost` takes that of one that is left out. */
static const PlacedGroup *all_frames(const Drawing *drawing, uint32_t *lost) {
    const Graph *graph = drawing->graph;
    const uint32_t count = graph->base->hints->group_count;
    PlacedGroup *frames = NEW(graph->arena, PlacedGroup, count + 1);
    for (uint32_t group = count; group > 0; group--) {
        frames[group].box = EMPTY_BOX;
        for (int with_edges = 1; with_edges >= 0 && !has_frame(&frames[group]); with_edges--) {
            const Box contents = contents_of(drawing, frames, group, with_edges);
            if (contents.left > contents.right) {
                break;
            }
            frames[group] = best_frame(drawing, frames, group, contents);
            *lost = with_edges || has_frame(&frames[group]) ? *lost : group;
        }
    }
    return frames;
}

PlacedGroups frames_of_groups(const Drawing *drawing) {
    const Graph *graph = drawing->graph;
    PlacedGroups placed = {0};
    const PlacedGroup *frames = graph->group_labels ? all_frames(drawing, &(uint32_t){0}) : NULL;
    for (uint32_t group = 1; frames && group <= graph->base->hints->group_count; group++) {
        if (has_frame(&frames[group])) {
            PUSH(graph->arena, placed, frames[group]);
        }
    }
    return placed;
}

size_t frame_collisions(const Drawing *drawing) {
    const Graph *graph = drawing->graph;
    const PlacedGroup *frames = graph->group_labels ? all_frames(drawing, &(uint32_t){0}) : NULL;
    size_t count = 0;
    for (uint32_t group = 1; frames && group <= graph->base->hints->group_count; group++) {
        count += has_frame(&frames[group]) ? collisions_of(drawing, frames, &frames[group]) : 0;
    }
    return count;
}

static bool is_on_frame(const Graph *graph, const PlacedGroup *frames, LabelSpot spot) {
    bool found = false;
    for (uint32_t group = 1; group <= graph->base->hints->group_count; group++) {
        found |= has_frame(&frames[group]) &&
                 frame_cuts(frames[group].box, box_grown(spot.ink, LABEL_INSET));
    }
    return found;
}

static void move_label_off_frames(Drawing *drawing, const PlacedGroup *frames, uint32_t edge) {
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
    const PlacedGroup *frames = graph->group_labels ? all_frames(drawing, &(uint32_t){0}) : NULL;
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
