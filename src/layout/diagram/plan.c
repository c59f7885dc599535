#include "layout/diagram/plan.h"

#include <stdlib.h>
#include <string.h>

static const TextStyle NAME_STYLE = {.size = 14, .width = 110};
static const TextStyle OUTPUT_STYLE = {.size = 13, .width = 130};
static const TextStyle NOTE_STYLE = {.size = 10.5, .width = 200};
static const TextStyle LABEL_STYLE = {.size = 14, .width = 170};
/* For diagrams whose labels are phrases: about 34 characters to a line. */
static const TextStyle PHRASE_STYLE = {
    .size = 10, .width = 196, .align = ALIGN_LEFT, .hanging = true};

static const double SMALLEST_CIRCLE = 38;
static const double LARGEST_CIRCLE = 62;
static const double INNER_OUTLINE = 7; /* what a second outline takes from the diameter */

static TextStyle label_style(const Typesetter *setter, const Diagram *diagram) {
    enum { WORDY = 30 };
    size_t bytes = 0;
    for (size_t i = 0; i < diagram->edges.count; i++) {
        bytes += strlen(rich_plain(setter->arena, diagram->edges.items[i].label));
    }
    return bytes > WORDY * diagram->edges.count ? PHRASE_STYLE : LABEL_STYLE;
}

/* The text of a variant is often the very string of the one before. */
static PlacedText set_or_reuse(const Typesetter *setter, Rich text, TextStyle style, Rich earlier,
                               const PlacedText *placed) {
    return placed && text == earlier ? *placed : typeset(setter, text, style);
}

static void set_texts(const Typesetter *setter, const Variant *variant, const Variant *earlier,
                      TextStyle style) {
    const Diagram *diagram = variant->diagram;
    PlacedPanel *panel = variant->panel;
    panel->node_count = diagram->nodes.count;
    panel->edge_count = diagram->edges.count;
    panel->nodes = NEW(setter->arena, PlacedNode, panel->node_count);
    panel->edges = NEW(setter->arena, PlacedEdge, panel->edge_count);
    for (size_t i = 0; i < panel->node_count; i++) {
        const Node *node = &diagram->nodes.items[i];
        panel->nodes[i].label =
            set_or_reuse(setter, node->label, NAME_STYLE,
                         earlier ? earlier->diagram->nodes.items[i].label : NULL,
                         earlier ? &earlier->panel->nodes[i].label : NULL);
        panel->nodes[i].output = typeset(setter, node->output, OUTPUT_STYLE);
        panel->nodes[i].note = typeset(setter, node->note, NOTE_STYLE);
    }
    for (size_t i = 0; i < panel->edge_count; i++) {
        panel->edges[i].label =
            set_or_reuse(setter, diagram->edges.items[i].label, style,
                         earlier ? earlier->diagram->edges.items[i].label : NULL,
                         earlier ? &earlier->panel->edges[i].label : NULL);
    }
}

/* For now a shape's size is that of its text. */
static void add_variant(Plan *plan, const Variant *variant, Presence bit) {
    for (uint32_t i = 0; i < plan->shape_count; i++) {
        const Node *node = &variant->diagram->nodes.items[i];
        const PlacedNode *placed = &variant->panel->nodes[i];
        const Size label = box_size(placed->label.box);
        const Size output = box_size(placed->output.box);
        Shape *shape = &plan->shapes[i];
        shape->size = larger_size(
            shape->size, (Size){most(label.width, output.width), label.height + output.height});
        shape->note = larger_size(shape->note, box_size(placed->note.box));
        shape->initial |= node->initial;
        shape->accepting |= node->accepting;
        shape->exit = node->accepting && variant->diagram->kind == DIAGRAM_REWRITTEN;
        shape->presence |= node->role.emphasis == EMPHASIS_HIDDEN ? 0 : bit;
    }
    for (uint32_t i = 0; i < plan->link_count; i++) {
        const Edge *edge = &variant->diagram->edges.items[i];
        Link *link = &plan->links[i];
        link->from = edge->from;
        link->to = edge->to;
        if (edge->role.emphasis != EMPHASIS_HIDDEN) {
            link->label = larger_size(link->label, box_size(variant->panel->edges[i].label.box));
            link->presence |= bit;
        }
    }
}

static double circle_for_text(const Shape *shape) {
    return hypot(shape->size.width, shape->size.height - 6) + 9;
}

/* One size for all circles. Where that would be huge, the longer labels get rounded boxes. */
static void give_outlines(Plan *plan) {
    double largest = LARGEST_CIRCLE;
    double diameter = SMALLEST_CIRCLE;
    for (uint32_t i = 0; i < plan->shape_count; i++) {
        largest =
            circle_for_text(&plan->shapes[i]) > LARGEST_CIRCLE ? SMALLEST_CIRCLE + 6 : largest;
    }
    for (uint32_t i = 0; i < plan->shape_count; i++) {
        const double own = circle_for_text(&plan->shapes[i]);
        diameter = own <= largest
                       ? most(diameter, own + (plan->shapes[i].accepting ? INNER_OUTLINE : 0))
                       : diameter;
    }
    for (uint32_t i = 0; i < plan->shape_count; i++) {
        Shape *shape = &plan->shapes[i];
        const double inner = shape->accepting ? INNER_OUTLINE : 0;
        const double height =
            most(least(diameter, SMALLEST_CIRCLE + 6), shape->size.height + 10 + inner);
        const bool round = circle_for_text(shape) <= largest;
        shape->size = round ? (Size){diameter, diameter}
                            : (Size){most(shape->size.width + 20 + inner, height), height};
        shape->corner = round ? diameter / 2 : least(height / 2, 17);
    }
}

static int compare_links(const void *left, const void *right) {
    const uint64_t a = (uint64_t)((const Link *)left)->from << 32 | ((const Link *)left)->to;
    const uint64_t b = (uint64_t)((const Link *)right)->from << 32 | ((const Link *)right)->to;
    return (a > b) - (a < b);
}

static void pair_opposites(Plan *plan) {
    for (uint32_t i = 0; i < plan->link_count; i++) {
        Link *link = &plan->links[i];
        const Link *other = bsearch(&(Link){.from = link->to, .to = link->from}, plan->links,
                                    plan->link_count, sizeof(Link), compare_links);
        link->opposite = other && other != link && (other->presence & link->presence)
                             ? (uint32_t)(other - plan->links)
                             : NONE;
    }
}

/* What the start does not reach follows, in the rank before the first shape that it leads to. Edges
 * that only appear later in a sequence would put everything next to the start. */
static void rank_breadth_first(Plan *plan, const Diagram *diagram) {
    uint32_t *sources = NEW(plan->arena, uint32_t, plan->link_count);
    for (uint32_t i = 0; i < plan->link_count; i++) {
        const bool later = diagram->kind == DIAGRAM_REWRITTEN && !(plan->links[i].presence & 1);
        sources[i] = later ? NONE : plan->links[i].from;
    }
    const Groups leaving = groups_by_key(plan->arena, sources, plan->link_count, plan->shape_count);
    uint32_t found = 0;
    for (uint32_t i = 0; i < plan->shape_count; i++) {
        plan->shapes[i].depth = plan->shapes[i].initial ? 0 : NONE;
        plan->order[found] = i;
        found += plan->shapes[i].initial;
    }
    for (uint32_t next = 0, unseen = 0; next < plan->shape_count; next++) {
        for (; next == found; unseen++) {
            if (plan->shapes[unseen].depth == NONE) {
                const uint32_t target = group_size(&leaving, unseen) > 0
                                            ? plan->links[*group_members(&leaving, unseen)].to
                                            : unseen;
                const uint32_t depth = plan->shapes[target].depth;
                plan->shapes[unseen].depth = depth == NONE || depth == 0 ? 1 : depth - 1;
                plan->order[found++] = unseen;
            }
        }
        for (uint32_t i = 0; i < group_size(&leaving, plan->order[next]); i++) {
            const uint32_t target = plan->links[group_members(&leaving, plan->order[next])[i]].to;
            if (plan->shapes[target].depth == NONE) {
                plan->shapes[target].depth = plan->shapes[plan->order[next]].depth + 1;
                plan->order[found++] = target;
            }
        }
    }
}

static double unit_of(const Plan *plan) {
    double shapes = 0;
    double widest = 0;
    double labels = 0;
    for (uint32_t i = 0; i < plan->shape_count; i++) {
        shapes = most(shapes, (plan->shapes[i].size.width + plan->shapes[i].size.height) / 2);
    }
    for (uint32_t i = 0; i < plan->link_count; i++) {
        const double width =
            plan->links[i].from == plan->links[i].to ? 0 : plan->links[i].label.width;
        widest = most(widest, width);
        labels += width / plan->link_count;
    }
    const double crowding = least(2.5, most(0, (double)plan->link_count / plan->shape_count - 1.5));
    return shapes + most(54, (widest + labels) / 2 + 26) + 16 * crowding;
}

Plan *plan_of(const Typesetter *setter, const Variant *variants, size_t count) {
    const Diagram *base = variants[0].diagram->base;
    Plan *plan = NEW(setter->arena, Plan, 1);
    *plan = (Plan){.arena = setter->arena,
                   .options = setter->options,
                   .shapes = NEW(setter->arena, Shape, base->nodes.count),
                   .links = NEW(setter->arena, Link, base->edges.count),
                   .shape_count = (uint32_t)base->nodes.count,
                   .link_count = (uint32_t)base->edges.count,
                   .order = NEW(setter->arena, uint32_t, base->nodes.count + 1),
                   .tree = base->kind == DIAGRAM_TREE};
    const TextStyle style =
        base->kind == DIAGRAM_AUTOMATON ? label_style(setter, base) : LABEL_STYLE;
    for (size_t i = 0; i < count; i++) {
        set_texts(setter, &variants[i], i > 0 ? &variants[i - 1] : NULL, style);
        add_variant(plan, &variants[i], (Presence)1 << (i % 64));
    }
    plan->wordy = style.hanging;
    give_outlines(plan);
    pair_opposites(plan);
    rank_breadth_first(plan, base);
    plan->unit = unit_of(plan);
    return plan;
}
