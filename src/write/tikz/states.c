/* States are named nodes, to which their edges and tags refer. */
#include "write/tikz/panels.h"

#include <ctype.h>

enum { LONGEST_NODE_NAME = 24, RIGHT_ANGLE = 90 };

/* The letters and digits of the label, so that q_0 is (q0) and {1,2} is (1-2). */
static const char *plain_name(Arena *arena, const char *label) {
    Buffer name = {.arena = arena};
    bool parted = false;
    for (const char *at = label; *at && name.size < LONGEST_NODE_NAME; at++) {
        if ((unsigned char)*at < 0x80 && isalnum(*at)) {
            put_text(&name, parted && name.size > 0 ? "-" : "");
            put_char(&name, *at);
            parted = false;
        } else {
            parted = *at != '_' || !isdigit((unsigned char)at[1]);
        }
    }
    return name.size > 0 ? buffer_text(&name) : "state";
}

/* A name that the picture has already gets a number. */
static const char *new_node_name(Pen *pen, const Node *node) {
    const char *stem = plain_name(pen->arena, rich_plain(pen->arena, node->label));
    const char *name = stem;
    for (unsigned copy = 2; names_find(&pen->node_names, name) != NONE; copy++) {
        name = text_format(pen->arena, "%s_%u", stem, copy);
    }
    names_add(&pen->node_names, name);
    return name;
}

/* The library has the arrow on four sides. NULL if it comes from another direction. */
static const char *initial_option(const PlacedNode *placed) {
    static const char *const sides[] = {"initial right", "initial above", "initial",
                                        "initial below"};
    const long degrees = degrees_of(minus(placed->start.points[0], placed->start.tip));
    return degrees % RIGHT_ANGLE == 0 ? sides[degrees / RIGHT_ANGLE] : NULL;
}

/* TikZ's own diamond would need another library. */
static void put_pointed_outline(Pen *pen, const Node *node, const PlacedNode *placed) {
    const Box box = box_around((Point){0, 0}, (Size){placed->width, placed->height});
    const double inset = node->accepting ? 2.5 : 0.5; /* the node clips its picture */
    put_text(&pen->out, ", draw=none, fill=none, path picture={\\draw[-");
    put_text(&pen->out, node->accepting ? ", accepting" : "");
    put_look_options(pen, PART_NODE, node->role);
    put_text(&pen->out, "] (path picture bounding box.center) ");
    const PointedOutline outline = pointed_outline(box, placed->taper, inset);
    for (size_t i = 0; i < COUNT_OF(outline.corners); i++) {
        put_char(&pen->out, '+');
        put_polar(pen, outline.corners[i]);
        put_text(&pen->out, " -- ");
    }
    put_text(&pen->out, "cycle;}");
}

static void put_outline(Pen *pen, const PlacedNode *placed) {
    if (placed->taper > 0 || most(placed->width, placed->height) > 2 * placed->corner) {
        put_text(&pen->out, ", rectangle");
        /* TikZ does not scale corners. */
        put_length_option(pen, "rounded corners",
                          placed->taper > 0 ? 0 : placed->corner * pen->scale);
        put_length_option(pen, "minimum width", placed->width);
        put_length_option(pen, "minimum height", placed->height);
    } else if (placed->width != pen->state_size) {
        put_length_option(pen, "minimum size", placed->width);
    }
}

static void put_state_text(Pen *pen, const Node *node, const PlacedNode *placed) {
    if (!node->output) {
        put_lines(pen, &placed->label);
        return;
    }
    put_text(&pen->out, "\\begin{tabular}{@{}c@{}}");
    put_lines(pen, &placed->label);
    put_text(&pen->out, "\\\\\\hline ");
    put_lines(pen, &placed->output);
    put_text(&pen->out, "\\end{tabular}");
}

static void put_state(Pen *pen, const Node *node, const PlacedNode *placed, const char *name,
                      State state) {
    const bool own_arrow = node->initial && (node->borrows_place || node->start_style ||
                                             node->start_unseen || !initial_option(placed));
    /* The library does not see this style among the options of the node. */
    put_text(&pen->out,
             own_arrow ? "  \\begin{scope}[every initial by arrow/.style={-, draw=none}]\n" : "");
    put_text(&pen->out, "  \\node[state");
    if (node->initial) {
        put_format(&pen->out, ", %s", own_arrow ? "initial" : initial_option(placed));
    }
    put_text(&pen->out, node->accepting ? ", accepting" : "");
    put_outline(pen, placed);
    put_look_options(pen, PART_NODE, node->role);
    if (placed->taper > 0) {
        put_pointed_outline(pen, node, placed);
    }
    put_format(&pen->out, "] (%s) at ", name);
    put_coordinate(pen, placed->centre);
    put_text(&pen->out, " {");
    const size_t start = pen->out.size;
    put_state_text(pen, node, placed);
    const char *tex = text_copy(pen->arena, pen->out.data + start);
    put_text(&pen->out, "};");
    end_state_line(&pen->out, pen->exact, state, tex);
    put_text(&pen->out, own_arrow ? "  \\end{scope}\n" : "");
    if (own_arrow && !node->start_unseen) {
        put_text(&pen->out, "  \\draw[<-");
        put_look_options(pen, PART_EDGE, (Role){.style = node->start_style});
        put_format(&pen->out, "] (%s) -- ++", name);
        put_polar(pen, minus(placed->start.points[0], placed->centre));
        put_text(&pen->out, ";\n");
    }
    put_words(pen, &placed->start_caption, (Role){.style = node->start_style});
}

static void put_stub(Pen *pen, const Node *node, const PlacedNode *placed, const char *name) {
    const Colour colour = look_of(pen->theme, PART_NODE, node->role).text;
    put_format(&pen->out, "  \\node[text=%s", colour_name(pen, node->role, "Text", colour));
    put_length_option(pen, "minimum width", placed->width);
    put_length_option(pen, "minimum height", placed->height);
    put_format(&pen->out, "] (%s) at ", name);
    put_coordinate(pen, placed->centre);
    put_text(&pen->out, " {");
    put_lines(pen, &placed->label);
    put_text(&pen->out, "};\n");
}

static void put_tag(Pen *pen, const PlacedNode *placed, const char *name) {
    put_text(&pen->out, "  \\node[tag");
    put_font_options(pen, &placed->note);
    put_text(&pen->out, "] at ([shift=");
    put_polar(pen, minus(box_centre(placed->note.box), placed->centre));
    put_format(&pen->out, "]%s.center) {", name);
    put_lines(pen, &placed->note);
    put_text(&pen->out, "};\n");
}

static void put_groups(Pen *pen, const PlacedPanel *panel) {
    for (size_t i = 0; i < panel->group_count; i++) {
        const PlacedGroup *group = &panel->groups[i];
        const Look plain = look_of(pen->theme, PART_GROUP, (Role){0});
        const Look look = look_of(pen->theme, PART_GROUP, group->role);
        put_format(&pen->out, "  \\draw[-, %s", colour_name(pen, (Role){0}, "Frame", plain.line));
        put_length_option(pen, "rounded corners", CORNER_OF_GROUP);
        put_look_options(pen, PART_GROUP, group->role);
        put_text(&pen->out, "] ");
        put_coordinate(pen, (Point){group->box.left, group->box.top});
        put_text(&pen->out, " rectangle ");
        put_coordinate(pen, (Point){group->box.right, group->box.bottom});
        put_text(&pen->out, ";\n");
        put_words_with(pen, &group->label,
                       text_format(pen->arena, ", bold, text=%s",
                                   colour_name(pen, (Role){0}, "Text", look.text)));
    }
}

void put_tikz_diagram(Pen *pen, const PlacedPanel *panel) {
    const Node *nodes = panel->panel->diagram->nodes.items;
    const char **names = NEW(pen->arena, const char *, panel->node_count);
    put_groups(pen, panel);
    for (size_t i = 0; i < panel->node_count; i++) {
        names[i] = new_node_name(pen, &nodes[i]);
        if (nodes[i].role.emphasis == EMPHASIS_HIDDEN) {
            continue;
        }
        if (nodes[i].stub) {
            put_stub(pen, &nodes[i], &panel->nodes[i], names[i]);
        } else {
            put_state(pen, &nodes[i], &panel->nodes[i], names[i], (State)i);
        }
    }
    put_tikz_edges(pen, panel, names);
    for (size_t i = 0; i < panel->node_count; i++) {
        if (nodes[i].note && nodes[i].role.emphasis != EMPHASIS_HIDDEN) {
            put_tag(pen, &panel->nodes[i], names[i]);
        }
    }
}
