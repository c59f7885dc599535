/* From the shapes of an SVG to states and edges. Classes only say which shapes belong together:
 * what accepts, what starts and where an arrow leads are told from the geometry, as by eye. */
#include "pictures/seen.h"

/* In heights of the type that names the states. */
static const double SMALLEST_ARROWHEAD = 0.4;
static const double LARGEST_ARROWHEAD = 1.6;
static const double WIDEST_GAP_AT_A_STATE = 0.35;
static const double FARTHEST_LABEL = 2;

typedef struct {
    const Shape *outline;
    const char *text;
} SeenState;

typedef struct {
    const Shape *line;
    const SeenState *from, *to;
    const char *label;
} SeenEdge;

typedef struct {
    Seen *seen;
    double type_size;
    LIST(SeenState) states;
    LIST(SeenEdge) edges;
} SeenDiagram;

static Box dot_at(Point point) {
    return box_with(EMPTY_BOX, point);
}

static bool holds(const Shape *box, const Shape *text) {
    const Box room = box_grown(box->box, 0.5);
    return room.left <= text->box.left && room.top <= text->box.top &&
           room.right >= text->box.right && room.bottom >= text->box.bottom;
}

static double distance_to_outline(const Shape *outline, Point point) {
    const Box core = box_grown(outline->box, -outline->corner);
    return fabs(box_distance(core, dot_at(point)) - outline->corner);
}

static double distance_to_line(const Shape *line, Point point) {
    double nearest = INFINITY;
    for (size_t i = 1; i < line->points.count; i++) {
        nearest = least(nearest,
                        segment_distance(point, line->points.items[i - 1], line->points.items[i]));
    }
    return nearest;
}

static Look look_of_shape(const Shape *shape) {
    return (Look){.fill = shape->paint.fill,
                  .line = shape->paint.stroke_width > 0 ? shape->paint.stroke : NO_COLOUR,
                  .dashed = shape->paint.dashes[0] > 0};
}

static const Shape *first_of_kind(Arena *arena, const Shape *group, ShapeKind kind) {
    const Shapes shapes = shapes_of_kind(arena, group, kind);
    if (shapes.count == 0) {
        fail_msg("a part of the group \"%s\" with the text \"%s\" is not drawn", group->classes,
                 text_under(arena, group));
    }
    return shapes.items[0];
}

/* Checks that the group's first line ends in a sound arrowhead, and returns its tip. */
static Point arrow_tip(const SeenDiagram *diagram, const Shape *group) {
    const Shape *line = first_of_kind(diagram->seen->arena, group, SHAPE_LINE);
    const Shape *head = first_of_kind(diagram->seen->arena, group, SHAPE_POLYGON);
    const Point end = line->points.items[line->points.count - 1];
    Point tip = end;
    for (size_t i = 0; i < head->points.count; i++) {
        tip =
            distance(head->points.items[i], end) > distance(tip, end) ? head->points.items[i] : tip;
    }
    double left = 0;
    double right = 0;
    for (size_t i = 0; i < head->points.count; i++) {
        const double aside = cross_product(direction(end, tip), minus(head->points.items[i], end));
        left = most(left, aside);
        right = most(right, -aside);
    }
    const double length = distance(end, tip) / diagram->type_size;
    const double width = 2 * least(left, right) / diagram->type_size;
    if (length < SMALLEST_ARROWHEAD || length > LARGEST_ARROWHEAD || width < length / 3 ||
        head->paint.fill != line->paint.stroke) {
        fail_msg("the arrowhead of \"%s\" is %.2f by %.2f times the type, in #%06X on #%06X",
                 text_under(diagram->seen->arena, group), length, width, head->paint.fill,
                 line->paint.stroke);
    }
    return tip;
}

static bool touches(const SeenDiagram *diagram, const Shape *outline, Point point) {
    return distance_to_outline(outline, point) <= WIDEST_GAP_AT_A_STATE * diagram->type_size;
}

static bool is_second_ring(const Shape *outline, const Shape *box) {
    const double inset = box->box.left - outline->box.left;
    return distance(box_centre(outline->box), box_centre(box->box)) < 0.1 &&
           inset > (outline->paint.stroke_width + box->paint.stroke_width) / 2 &&
           inset < box_size(outline->box).height / 4 && look_of_shape(box).line != NO_COLOUR &&
           box->paint.stroke != outline->paint.fill;
}

static void check_apart(const SeenDiagram *diagram, const Shape *outline, const char *text) {
    for (size_t i = 0; i < diagram->states.count; i++) {
        const Shape *other = diagram->states.items[i].outline;
        if (box_distance(box_grown(outline->box, -outline->corner),
                         box_grown(other->box, -other->corner)) < outline->corner + other->corner) {
            fail_msg("the states %s and %s overlap", text, diagram->states.items[i].text);
        }
    }
}

static void read_state(SeenDiagram *diagram, const Shape *group) {
    Arena *arena = diagram->seen->arena;
    const Shape *outline = first_of_kind(arena, group, SHAPE_BOX);
    const Shapes boxes = shapes_of_kind(arena, group, SHAPE_BOX);
    const Shapes texts = shapes_of_kind(arena, group, SHAPE_TEXT);
    bool accepting = false;
    const Shape *tag = NULL;
    for (size_t i = 1; i < boxes.count; i++) {
        if (is_second_ring(outline, boxes.items[i])) {
            accepting = true;
        } else {
            tag = boxes.items[i];
        }
    }
    Buffer inside = {.arena = arena};
    Buffer note = {.arena = arena};
    for (size_t i = 0; i < texts.count; i++) {
        const Shape *text = texts.items[i];
        if (tag && holds(tag, text)) {
            put_text(&note, buffer_text(&text->text));
        } else if (holds(outline, text) && text->paint.fill != outline->paint.fill) {
            put_text(&inside, buffer_text(&text->text));
        }
    }
    const bool initial = shapes_of_kind(arena, group, SHAPE_POLYGON).count > 0 &&
                         touches(diagram, outline, arrow_tip(diagram, group));
    if (initial != has_class(group, "initial") || accepting != has_class(group, "accepting")) {
        fail_msg("the state %s of class \"%s\" is drawn %s a start arrow and %s a second ring",
                 buffer_text(&inside), group->classes, initial ? "with" : "without",
                 accepting ? "with" : "without");
    }
    check_apart(diagram, outline, buffer_text(&inside));
    see_state(diagram->seen, buffer_text(&inside), initial, accepting, look_of_shape(outline));
    if (note.size > 0) {
        see_note(diagram->seen, buffer_text(&inside), note.data);
    }
    see_place(diagram->seen, buffer_text(&inside), box_centre(outline->box));
    PUSH(arena, diagram->states, (SeenState){outline, buffer_text(&inside)});
}

static const SeenState *state_at(const SeenDiagram *diagram, Point point) {
    for (size_t i = 0; i < diagram->states.count; i++) {
        if (touches(diagram, diagram->states.items[i].outline, point)) {
            return &diagram->states.items[i];
        }
    }
    fail_msg("an arrow begins or ends at (%.1f, %.1f), where there is no state", point.x, point.y);
}

static double label_distance(Arena *arena, const Shape *group, const Shape *line) {
    const Shapes texts = shapes_of_kind(arena, group, SHAPE_TEXT);
    double nearest = INFINITY;
    for (size_t i = 0; i < texts.count; i++) {
        for (size_t j = 1; j < line->points.count; j++) {
            nearest =
                least(nearest, segment_box_distance(line->points.items[j - 1],
                                                    line->points.items[j], texts.items[i]->box));
        }
    }
    return nearest;
}

static void read_edge(SeenDiagram *diagram, const Shape *group) {
    Arena *arena = diagram->seen->arena;
    const Shape *line = first_of_kind(arena, group, SHAPE_LINE);
    const SeenEdge edge = {line, state_at(diagram, line->points.items[0]),
                           state_at(diagram, arrow_tip(diagram, group)), text_under(arena, group)};
    if (*edge.label && label_distance(arena, group, line) > FARTHEST_LABEL * diagram->type_size) {
        fail_msg("the label %s is far from its edge, from %s to %s", edge.label, edge.from->text,
                 edge.to->text);
    }
    PUSH(arena, diagram->edges, edge);
}

/* A label on a plate belongs to the nearest edge that has none. */
static void read_plate(SeenDiagram *diagram, const Shape *group) {
    Arena *arena = diagram->seen->arena;
    const Point centre = box_centre(first_of_kind(arena, group, SHAPE_BOX)->box);
    SeenEdge *owner = NULL;
    for (size_t i = 0; i < diagram->edges.count; i++) {
        SeenEdge *edge = &diagram->edges.items[i];
        if (!*edge->label && (!owner || distance_to_line(edge->line, centre) <
                                            distance_to_line(owner->line, centre))) {
            owner = edge;
        }
    }
    if (!owner) {
        fail_msg("the label %s has no edge", text_under(arena, group));
    }
    owner->label = text_under(arena, group);
}

static void read_diagram(Seen *seen, const Shape *panel) {
    const Shapes states = groups_of_class(seen->arena, panel, "state");
    const Shapes edges = groups_of_class(seen->arena, panel, "edge");
    const Shapes plates = groups_of_class(seen->arena, panel, "label");
    SeenDiagram diagram = {.seen = seen};
    for (size_t i = 0; i < states.count; i++) {
        diagram.type_size =
            first_of_kind(seen->arena, states.items[i], SHAPE_TEXT)->paint.font_size;
        read_state(&diagram, states.items[i]);
    }
    for (size_t i = 0; i < edges.count; i++) {
        read_edge(&diagram, edges.items[i]);
    }
    for (size_t i = 0; i < plates.count; i++) {
        read_plate(&diagram, plates.items[i]);
    }
    for (size_t i = 0; i < diagram.edges.count; i++) {
        const SeenEdge *edge = &diagram.edges.items[i];
        see_edge(seen, edge->from->text, edge->to->text, edge->label, look_of_shape(edge->line));
    }
}

/* Returns their boxes. */
static Shapes read_cells(Seen *seen, const Shape *panel) {
    const Shapes cells = groups_of_class(seen->arena, panel, "cell");
    Shapes boxes = {0};
    for (size_t i = 0; i < cells.count; i++) {
        const Shape *box = first_of_kind(seen->arena, cells.items[i], SHAPE_BOX);
        const Shapes texts = shapes_of_kind(seen->arena, cells.items[i], SHAPE_TEXT);
        const char *text = text_under(seen->arena, cells.items[i]);
        for (size_t j = 0; j < texts.count; j++) {
            if (!holds(box, texts.items[j])) {
                fail_msg("the text %s lies outside its cell", text);
            }
        }
        for (size_t j = 0; j < i; j++) {
            if (boxes_meet(box_grown(box->box, -1), boxes.items[j]->box)) {
                fail_msg("the cell %s lies over another", text);
            }
        }
        see_cell(seen, text, look_of_shape(box));
        PUSH(seen->arena, boxes, box);
    }
    return boxes;
}

/* Its cells are those that are level with the first, and the rest are outputs. */
static void read_visit(Seen *seen, const Shape *visit, Shapes cells) {
    const double x = first_of_kind(seen->arena, visit, SHAPE_TEXT)->points.items[0].x;
    size_t before = 0;
    HeadPlace place = HEAD_BETWEEN_CELLS;
    for (size_t i = 0; i < cells.count && cells.items[i]->box.top < cells.items[0]->box.bottom;
         i++) {
        const Box cell = cells.items[i]->box;
        before += cell.right <= x;
        place = cell.left < x && x < cell.right ? HEAD_ON_CELLS : place;
    }
    see_visit(seen, text_under(seen->arena, visit), before, place);
}

static void read_head(Seen *seen, const Shape *panel, Shapes cells) {
    const Shapes visits = groups_of_class(seen->arena, panel, "head");
    for (size_t i = 0; i < visits.count; i++) {
        read_visit(seen, visits.items[i], cells);
    }
}

static void read_prose(Seen *seen, const Shape *root, const char *kind) {
    const Shapes groups = groups_of_class(seen->arena, root, kind);
    for (size_t i = 0; i < groups.count; i++) {
        const Shapes lines = shapes_of_kind(seen->arena, groups.items[i], SHAPE_TEXT);
        for (size_t j = 0; j < lines.count; j++) {
            PUSH(seen->arena, seen->prose, buffer_text(&lines.items[j]->text));
        }
    }
}

static void check_legible(Arena *arena, const Shape *root) {
    const Shapes texts = shapes_of_kind(arena, root, SHAPE_TEXT);
    for (size_t i = 0; i < texts.count; i++) {
        for (size_t j = 0; j < i; j++) {
            if (boxes_meet(texts.items[i]->box, texts.items[j]->box)) {
                fail_msg("\"%s\" is written over \"%s\"", buffer_text(&texts.items[i]->text),
                         buffer_text(&texts.items[j]->text));
            }
        }
    }
}

void see_svg(Seen *seen, const Shape *root) {
    const Shapes panels = groups_of_class(seen->arena, root, "panel");
    for (size_t i = 0; i < panels.count; i++) {
        read_diagram(seen, panels.items[i]);
        read_head(seen, panels.items[i], read_cells(seen, panels.items[i]));
    }
    see_words(seen, text_under(seen->arena, root));
    read_prose(seen, root, "title");
    read_prose(seen, root, "sentence");
    check_legible(seen->arena, root);
}
