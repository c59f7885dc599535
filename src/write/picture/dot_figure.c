/* Figures as DOT, one graph for each frame. Every position is given, and `layout=nop2` makes stock
 * `dot` keep them. Nothing depends on a position for its meaning: without that line `dot` lays the
 * graph out anew, and it is still the figure. */
#include "write/picture/dot_figure.h"

#include "layout/fonts.h"
#include "layout/panels.h"

/* What Graphviz adds around a drawing, in points. */
static const double GRAPHVIZ_PAD = 4;

static const char *const PANEL_NAMES[] = {[PANEL_DIAGRAM] = "diagram",
                                          [PANEL_TABLE] = "table",
                                          [PANEL_TAPE] = "tape",
                                          [PANEL_FORMULA] = "formula",
                                          [PANEL_SIGN] = "sign"};

/* The panel without its heading. */
static Point centre_of_body(const PlacedPanel *panel) {
    Box body = panel->text.line_count > 0 ? panel->text.box : EMPTY_BOX;
    for (size_t i = 0; i < panel->cell_count; i++) {
        body = box_union(body, panel->cells[i].box);
    }
    for (size_t i = 0; i < panel->node_count; i++) {
        body = box_union(body, panel->nodes[i].label.box);
    }
    return box_centre(body.left <= body.right ? body : panel->box);
}

static void add_answer_box(const DotFigure *figure, Attributes *list) {
    const Look look = answer_look(figure->theme);
    add_word(list, "shape", "box");
    add_text(list, "style", "rounded,filled");
    add_text(list, "color", text_format(figure->arena, "#%06x", look.line));
    add_text(list, "fillcolor", text_format(figure->arena, "#%06x", look.fill));
    add_word(list, "fixedsize", "false");
    add_text(list, "margin", "0.1,0.04");
    add_number(list, "height", 0);
}

/* A panel other than a diagram is one node. */
static PanelEnds put_block(DotFigure *figure, const PlacedPanel *panel) {
    const PanelKind kind = panel->panel->kind;
    const char *id = new_node_id(figure, text_format(figure->arena, "__%s", PANEL_NAMES[kind]));
    const PlacedText *sample = panel->cell_count > 0 ? &panel->cells[0].text : &panel->text;
    Attributes list = begin_node(figure, id);
    add_word(&list, "class", PANEL_NAMES[kind]);
    if (panel->panel->boxed) {
        add_answer_box(figure, &list);
    } else {
        add_word(&list, "shape", "plain");
    }
    add_position(figure, &list, "pos", centre_of_body(panel));
    if (sample->size > 0) {
        add_number(&list, "fontsize", sample->size);
    }
    if (kind == PANEL_TABLE) {
        begin_attribute(&list, "label");
        put_html_table(figure, panel);
    } else if (kind == PANEL_TAPE) {
        begin_attribute(&list, "label");
        put_html_tape(figure, panel);
    } else {
        add_styled_label(figure, &list, &panel->text);
    }
    end_statement(&list);
    return (PanelEnds){id, id};
}

static bool is_sign(const DotFigure *figure, const PlacedPanel *panel, const char *sign) {
    return panel->panel->kind == PANEL_SIGN &&
           text_equal(shown_lines(figure->arena, &panel->text), sign);
}

/* As a character, such an arrow would point the wrong way once dot puts the panels in a line. */
static bool is_arrow_off_flow(const DotFigure *figure, const PlacedPanel *panel) {
    return (is_sign(figure, panel, "⟹") && figure->rankdir != RANKDIR_LR) ||
           (is_sign(figure, panel, "⇓") && figure->rankdir != RANKDIR_TB);
}

/* As an edge of two lines it turns with the layout. */
static PanelEnds put_turning_arrow(DotFigure *figure, const PlacedPanel *panel) {
    const Colour ink = theme_ink(figure->theme);
    const Point heading = is_sign(figure, panel, "⇓") ? (Point){0, 1} : (Point){1, 0};
    const Point tip = plus(box_centre(panel->text.box), times(heading, panel->text.size / 2));
    const Point tail = minus(tip, times(heading, panel->text.size));
    const char *from = new_node_id(figure, "__before");
    const char *to = new_node_id(figure, "__after");
    put_unseen_node(figure, from, "sign", tail);
    put_unseen_node(figure, to, "sign", tip);
    Attributes list = begin_edge(figure, from, to);
    add_word(&list, "class", "sign");
    add_text(&list, "color", text_format(figure->arena, "#%06x:invis:#%06x", ink, ink));
    add_word(&list, "arrowhead", "normal");
    const Arrow arrow = straight_arrow(figure->arena, tail, tip);
    add_curve(figure, &list, &arrow);
    end_statement(&list);
    return (PanelEnds){from, to};
}

static PanelEnds put_contents(DotFigure *figure, const PlacedPanel *panel) {
    if (panel->panel->kind == PANEL_DIAGRAM) {
        return put_dot_diagram(figure, panel);
    }
    if (is_arrow_off_flow(figure, panel)) {
        return put_turning_arrow(figure, panel);
    }
    return put_block(figure, panel);
}

static PanelEnds put_panel(DotFigure *figure, size_t index) {
    const PlacedPanel *panel = &figure->frame->panels[index];
    const char *kind = PANEL_NAMES[panel->panel->kind];
    put_char(figure->out, '\n');
    open_cluster(figure, text_format(figure->arena, "%zu_%s", index + 1, kind),
                 text_format(figure->arena, "panel %s", kind), panel->box);
    put_graph_label(figure, &panel->heading, "t");
    const PanelEnds ends = put_contents(figure, panel);
    close_braces(figure);
    return ends;
}

/* Only ranks give clusters an order that dot keeps, so laid out anew they all stand in one line. */
static void put_order(DotFigure *figure, const PanelEnds *ends) {
    put_char(figure->out, '\n');
    put_comment(figure, "Unseen edges keep the panels in order when dot lays them out.");
    Attributes shared = begin_statement(figure, "edge");
    add_word(&shared, "class", "order");
    add_word(&shared, "style", "invis");
    add_text(&shared, "pos", "9,9 9,9 9,9 9,9");
    end_statement(&shared);
    const char *previous = NULL;
    for (size_t i = 0; i < figure->frame->panel_count; i++) {
        if (previous && ends[i].first) {
            const Attributes list = begin_edge(figure, previous, ends[i].first);
            end_statement(&list);
        }
        previous = ends[i].first ? ends[i].last : previous;
    }
}

static void put_defaults(const DotFigure *figure, const DrawOptions *options) {
    const Colour ink = theme_ink(figure->theme);
    Attributes graph = begin_statement(figure, "graph");
    add_word(&graph, "rankdir", rankdir_name(figure->rankdir));
    add_word(&graph, "notranslate", "true");
    add_colour(&graph, "bgcolor", theme_paper(figure->theme));
    add_colour(&graph, "fontcolor", ink);
    add_number(&graph, "peripheries", 0);
    if (options->fit.width > 0) {
        const double inches = figure->frame->scale / POINTS_PER_INCH;
        begin_attribute(&graph, "size");
        put_char(figure->out, '"');
        put_decimal(figure->out, figure->frame->width * inches);
        put_char(figure->out, ',');
        put_decimal(figure->out, figure->frame->height * inches);
        put_text(figure->out, "!\"");
    }
    end_statement(&graph);
    for (size_t i = 0; i < 2; i++) {
        Attributes list = begin_statement(figure, i == 0 ? "node" : "edge");
        add_text(&list, "fontname", figure->font);
        add_colour(&list, "fontcolor", ink);
        add_colour(&list, "color", ink);
        end_statement(&list);
    }
}

static void put_frame(DotFigure *figure, const DrawOptions *options, size_t number) {
    const PlacedFrame *frame = figure->frame;
    PanelEnds *ends = NEW(figure->arena, PanelEnds, frame->panel_count);
    open_braces(figure, text_format(figure->arena, "digraph figure%zu", number));
    begin_statement(figure, "nerode=figure;\n");
    begin_statement(figure, "layout=nop2; // Delete this line for dot to place everything anew.\n");
    put_defaults(figure, options);
    put_graph_label(figure, &frame->title, "t");
    put_char(figure->out, '\n');
    put_comment(figure, "All the panels, with the caption under them.");
    open_cluster(figure, "figure", "figure",
                 box_grown((Box){0, 0, frame->width, frame->height}, -GRAPHVIZ_PAD));
    put_graph_label(figure, &frame->sentence, "b");
    for (size_t i = 0; i < frame->panel_count; i++) {
        ends[i] = put_panel(figure, i);
    }
    if (frame->panel_count > 1) {
        put_order(figure, ends);
    }
    close_braces(figure);
    close_braces(figure);
}

void write_dot_figure(const Document *document) {
    const DrawOptions *options = document->options;
    for (size_t i = 0; i < document->frame_count; i++) {
        Arena *scratch = arena_child(document->arena);
        DotFigure figure = {.arena = scratch,
                            .out = document->out,
                            .theme = options->theme,
                            .rankdir = options->rankdir,
                            .font = options->font ? options->font : DEFAULT_FONT,
                            .frame = &document->placed[i],
                            .ids = {.arena = scratch}};
        put_text(figure.out, i > 0 ? "\n" : "");
        put_frame(&figure, options, options->only ? document->frames[i].number : i + 1);
        arena_free(scratch);
    }
}
