#include "write/picture/dot_figure_diagram.h"

#include "layout/diagram/layout.h"

/* The length of Graphviz's arrowhead at arrowsize=1. */
static const double GRAPHVIZ_ARROW = 10;

/* Heavy enough for dot to keep a start arrow short and straight. */
enum { START_WEIGHT = 9 };

static void add_edge_label(const DotFigure *figure, Attributes *list, const PlacedEdge *edge,
                           Look look) {
    const PlacedText *label = &edge->label;
    if (edge->on_plate) {
        add_plate(figure, list, "label", label, NO_COLOUR, look.text);
    } else {
        add_styled_label(figure, list, label);
    }
    if (label->size != DIAGRAM_TEXT_SIZE) {
        add_number(list, "fontsize", label->size);
    }
    add_position(figure, list, "lp", centre_of_lines(label));
}

static void put_edge(const DiagramWriter *writer, size_t index) {
    const DotFigure *figure = writer->figure;
    const Edge *edge = &writer->diagram->edges.items[index];
    const PlacedEdge *placed = &writer->panel->edges[index];
    const Look look = look_of(figure->theme, PART_EDGE, edge->role);
    Attributes list = begin_edge(figure, writer->ids[edge->from], writer->ids[edge->to]);
    if (*shown_lines(figure->arena, &placed->label)) {
        add_edge_label(figure, &list, placed, look);
    }
    if (edge->role.style) {
        add_look(figure, &list, PART_EDGE, edge->role, false);
    }
    add_curve(figure, &list, &placed->arrow);
    end_statement(&list);
}

static bool is_shown(const DiagramWriter *writer, const Edge *edge) {
    return edge->role.emphasis != EMPHASIS_HIDDEN && writer->ids[edge->from] &&
           writer->ids[edge->to];
}

static void put_edges(const DiagramWriter *writer) {
    const size_t count = writer->panel->edge_count;
    Role *roles = NEW(writer->figure->arena, Role, count);
    for (size_t i = 0; i < count; i++) {
        const Edge *edge = &writer->diagram->edges.items[i];
        roles[i] = is_shown(writer, edge) ? edge->role : (Role){.emphasis = EMPHASIS_HIDDEN};
    }
    put_by_role(writer, PART_EDGE, roles, count, put_edge);
}

/* They come first, since dot ranks from the first node on. */
static void put_markers(const DiagramWriter *writer) {
    for (size_t i = 0; i < writer->panel->node_count; i++) {
        if (writer->markers[i]) {
            put_unseen_node(writer->figure, writer->markers[i], "start",
                            writer->panel->nodes[i].start.points[0]);
        }
    }
}

static void put_start_arrows(const DiagramWriter *writer) {
    for (size_t i = 0; i < writer->panel->node_count; i++) {
        if (writer->markers[i]) {
            Attributes list = begin_edge(writer->figure, writer->markers[i], writer->ids[i]);
            add_word(&list, "class", "start");
            add_number(&list, "weight", START_WEIGHT);
            const PlacedText *caption = &writer->panel->nodes[i].start_caption;
            if (caption->line_count > 0) {
                add_text(&list, "label", shown_lines(writer->figure->arena, caption));
                add_position(writer->figure, &list, "lp", box_centre(caption->box));
            }
            add_look(writer->figure, &list, PART_EDGE,
                     start_arrow_role(&writer->diagram->nodes.items[i]), false);
            add_curve(writer->figure, &list, &writer->panel->nodes[i].start);
            end_statement(&list);
        }
    }
}

static void put_defaults(const DiagramWriter *writer) {
    const DotFigure *figure = writer->figure;
    const double weight = line_weight(figure->frame);
    const Look plain = look_of(figure->theme, PART_NODE, (Role){0});
    Attributes node = begin_statement(figure, "node");
    add_word(&node, "class", "state");
    add_word(&node, "shape", writer->usual.name);
    add_number(&node, "width", writer->usual.width);
    add_number(&node, "height", writer->usual.height);
    add_word(&node, "fixedsize", sizing_of(writer->usual));
    add_number(&node, "margin", 0);
    add_word(&node, "style", "filled,rounded");
    add_colour(&node, "fillcolor", plain.fill);
    add_number(&node, "penwidth", plain.weight * weight);
    add_number(&node, "fontsize", writer->panel->nodes[0].label.size);
    end_statement(&node);
    Attributes edge = begin_statement(figure, "edge");
    add_word(&edge, "class", "transition");
    add_word(&edge, "arrowhead", "vee");
    add_number(&edge, "arrowsize", ARROW_LENGTH / GRAPHVIZ_ARROW);
    add_number(&edge, "penwidth", look_of(figure->theme, PART_EDGE, (Role){0}).weight * weight);
    add_number(&edge, "fontsize", DIAGRAM_TEXT_SIZE);
    end_statement(&edge);
}

/* The groups within `outer`, as clusters. A new layout by dot keeps them too. */
static void put_groups(const DiagramWriter *writer, uint32_t outer) {
    DotFigure *figure = writer->figure;
    const Hints *hints = writer->diagram->base->hints;
    for (size_t i = 0; i < writer->panel->group_count; i++) {
        const PlacedGroup *group = &writer->panel->groups[i];
        if (hints->groups[group->number - 1].parent != outer) {
            continue;
        }
        const Look look = look_of(figure->theme, PART_GROUP, group->role);
        open_cluster(figure,
                     text_format(figure->arena, "%td_group%u",
                                 writer->panel - figure->frame->panels + 1, group->number),
                     "group", group->box);
        const bool is_below = box_centre(group->label.box).y > box_centre(group->box).y;
        put_graph_label(figure, &group->label, is_below ? "b" : "t");
        Attributes list = begin_statement(figure, "graph");
        add_colour(&list, "pencolor", look.line);
        add_colour(&list, "fillcolor", look.fill);
        add_number(&list, "peripheries", 1);
        add_word(&list, "style", look.dashed ? "filled,rounded,dashed" : "filled,rounded");
        end_statement(&list);
        for (size_t q = 0; q < writer->panel->node_count; q++) {
            if (writer->ids[q] && hints->states[q].group == group->number) {
                const Attributes member = begin_node(figure, writer->ids[q]);
                end_statement(&member);
            }
        }
        put_groups(writer, group->number);
        close_braces(figure);
    }
}

/* An unseen node in the last rank, for the next panel to follow. */
static const char *put_end(DotFigure *figure, const PlacedPanel *panel) {
    const char *id = new_node_id(figure, "__end");
    open_braces(figure, "");
    begin_statement(figure, "rank=max;\n");
    put_unseen_node(figure, id, "order", box_centre(panel->box));
    close_braces(figure);
    return id;
}

/* Returns the first initial node, or else the first that is shown, or NONE. */
static uint32_t name_nodes(const DiagramWriter *writer) {
    DotFigure *figure = writer->figure;
    uint32_t root = NONE;
    for (uint32_t i = 0; i < writer->panel->node_count; i++) {
        const Node *node = &writer->diagram->nodes.items[i];
        if (node->role.emphasis == EMPHASIS_HIDDEN) {
            continue;
        }
        writer->ids[i] = new_node_id(figure, rich_plain(figure->arena, node->label));
        if (node->initial && writer->panel->nodes[i].start.count > 0) {
            writer->markers[i] = new_node_id(figure, "__start");
        }
        root = root == NONE || (writer->markers[i] && !writer->markers[root]) ? i : root;
    }
    return root;
}

PanelEnds put_dot_diagram(DotFigure *figure, const PlacedPanel *panel) {
    DiagramWriter writer = {.figure = figure,
                            .panel = panel,
                            .diagram = panel->panel->diagram,
                            .ids = NEW(figure->arena, const char *, panel->node_count),
                            .markers = NEW(figure->arena, const char *, panel->node_count)};
    const uint32_t root = name_nodes(&writer);
    if (root == NONE) {
        return (PanelEnds){0};
    }
    writer.usual = usual_shape(&writer);
    put_defaults(&writer);
    put_markers(&writer);
    put_dot_nodes(&writer);
    put_groups(&writer, 0);
    put_start_arrows(&writer);
    put_edges(&writer);
    const bool is_last = panel == &figure->frame->panels[figure->frame->panel_count - 1];
    return (PanelEnds){.first = writer.markers[root] ? writer.markers[root] : writer.ids[root],
                       .last = is_last ? NULL : put_end(figure, panel)};
}
