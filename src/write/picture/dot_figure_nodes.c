/* The states of a diagram. */
#include "write/picture/dot_figure_diagram.h"

/* Graphviz draws the second outline this far outside the first. */
static const double OUTLINE_GAP = 4;

static NodeShape shape_of(const DiagramWriter *writer, size_t index) {
    const Node *node = &writer->diagram->nodes.items[index];
    const PlacedNode *placed = &writer->panel->nodes[index];
    const double gap = node->accepting ? 2 * OUTLINE_GAP : 0;
    const bool is_circle = placed->width <= 2 * placed->corner + 1;
    const char *pointed = 2 * placed->taper < placed->width ? "hexagon" : "diamond";
    const char *outline = placed->taper > 0 ? pointed : is_circle ? "circle" : "box";
    return (NodeShape){node->stub ? "plaintext" : outline,
                       round((placed->width - gap) / POINTS_PER_INCH * 100) / 100,
                       round((placed->height - gap) / POINTS_PER_INCH * 100) / 100};
}

static bool is_same_shape(NodeShape a, NodeShape b) {
    return text_equal(a.name, b.name) && a.width == b.width && a.height == b.height;
}

/* Boyer and Moore's majority vote. */
NodeShape usual_shape(const DiagramWriter *writer) {
    NodeShape leader = shape_of(writer, 0);
    size_t lead = 0;
    for (size_t i = 0; i < writer->panel->node_count; i++) {
        leader = lead == 0 ? shape_of(writer, i) : leader;
        lead = is_same_shape(leader, shape_of(writer, i)) ? lead + 1 : lead - 1;
    }
    return leader;
}

/* A circle would grow around its label. A box does not, and if its shape is fixed, dot turns it
 * on end when it clips the edges of a graph that runs sideways. */
const char *sizing_of(NodeShape shape) {
    return text_equal(shape.name, "circle") ? "shape" : "false";
}

static void add_shape(const DiagramWriter *writer, Attributes *list, size_t index) {
    const NodeShape shape = shape_of(writer, index);
    const bool accepting = writer->diagram->nodes.items[index].accepting;
    if (accepting && text_equal(shape.name, "circle")) {
        add_word(list, "shape", "doublecircle");
    } else if (!text_equal(shape.name, writer->usual.name)) {
        add_word(list, "shape", shape.name);
    }
    if (accepting && !text_equal(shape.name, "circle")) {
        add_number(list, "peripheries", 2);
    }
    if (!text_equal(sizing_of(shape), sizing_of(writer->usual))) {
        add_word(list, "fixedsize", sizing_of(shape));
    }
    if (shape.width != writer->usual.width) {
        add_number(list, "width", shape.width);
    }
    if (shape.height != writer->usual.height) {
        add_number(list, "height", shape.height);
    }
}

static void add_node_label(const DiagramWriter *writer, Attributes *list, size_t index) {
    const DotFigure *figure = writer->figure;
    const PlacedNode *placed = &writer->panel->nodes[index];
    const char *name = shown_lines(figure->arena, &placed->label);
    if (writer->diagram->nodes.items[index].output) {
        begin_attribute(list, "label");
        put_text(figure->out, "<<table border=\"0\" cellspacing=\"0\" cellpadding=\"1\"><tr><td>");
        put_html_text(figure->out, name);
        put_text(figure->out, "</td></tr><hr/><tr><td>");
        put_html_text(figure->out, shown_lines(figure->arena, &placed->output));
        put_text(figure->out, "</td></tr></table>>");
    } else if (!text_equal(name, writer->ids[index])) {
        add_text(list, "label", name);
    }
    if (placed->label.size != writer->panel->nodes[0].label.size) {
        add_number(list, "fontsize", placed->label.size);
    }
}

static void put_node(const DiagramWriter *writer, size_t index) {
    const DotFigure *figure = writer->figure;
    const Node *node = &writer->diagram->nodes.items[index];
    const PlacedNode *placed = &writer->panel->nodes[index];
    Attributes list = begin_node(figure, writer->ids[index]);
    add_node_label(writer, &list, index);
    if (node->initial || node->accepting || node->stub) {
        const char *kind =
            text_format(figure->arena, "%s%s%s", node->stub ? "stub" : "state",
                        node->initial ? " initial" : "", node->accepting ? " accepting" : "");
        add_text(&list, "class", class_of(figure->arena, kind, node->role));
    }
    if (node->stub) {
        add_word(&list, "style", "solid");
    }
    const bool has_corners = placed->taper > 0 || placed->corner == 0;
    if (node->role.style || has_corners) {
        add_look(figure, &list, PART_NODE, node->role, has_corners);
    }
    add_shape(writer, &list, index);
    add_position(figure, &list, "pos", placed->centre);
    if (node->note && placed->note.line_count > 0) {
        add_plate(figure, &list, "xlabel", &placed->note,
                  look_of(figure->theme, PART_NODE, node->role).line, theme_ink(figure->theme));
        add_position(figure, &list, "xlp", box_centre(placed->note.box));
    }
    end_statement(&list);
}

void put_dot_nodes(const DiagramWriter *writer) {
    const size_t count = writer->panel->node_count;
    Role *roles = NEW(writer->figure->arena, Role, count);
    for (size_t i = 0; i < count; i++) {
        roles[i] = writer->diagram->nodes.items[i].role;
    }
    put_by_role(writer, PART_NODE, roles, count, put_node);
}
