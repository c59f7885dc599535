/* The statements, positions and labels of a figure in DOT. */
#include "write/picture/dot_figure.h"

#include "write/markup.h"

#include <string.h>

enum { LONGEST_ID = 60, INDENT = 2 };

const char *new_node_id(DotFigure *figure, const char *name) {
    Arena *arena = figure->arena;
    char *stem = text_copy(arena, rich_display(arena, rich_clipped(arena, name, LONGEST_ID)));
    /* Graphviz would decode these, or take the ID for one of its own. */
    for (char *at = stem; (at = strpbrk(at, "\\&%\n")) != NULL;) {
        *at = '_';
    }
    const uint32_t first = names_find(&figure->ids, stem);
    const char *id = stem;
    while (names_find(&figure->ids, id) != NONE) {
        id = text_format(arena, "%s #%u", stem, ++figure->copies.items[first]);
    }
    names_add(&figure->ids, id);
    PUSH(arena, figure->copies, 1);
    return id;
}

Attributes begin_statement(const DotFigure *figure, const char *keyword) {
    put_repeated(figure->out, ' ', INDENT * figure->depth);
    put_text(figure->out, keyword);
    return (Attributes){.out = figure->out};
}

Attributes begin_node(const DotFigure *figure, const char *id) {
    const Attributes list = begin_statement(figure, "");
    put_dot_id(figure->out, id);
    return list;
}

Attributes begin_edge(const DotFigure *figure, const char *from, const char *to) {
    const Attributes list = begin_node(figure, from);
    put_text(figure->out, " -> ");
    put_dot_id(figure->out, to);
    return list;
}

void put_comment(const DotFigure *figure, const char *text) {
    begin_statement(figure, "// ");
    put_format(figure->out, "%s\n", text);
}

void open_braces(DotFigure *figure, const char *head) {
    begin_statement(figure, head);
    put_text(figure->out, *head ? " {\n" : "{\n");
    figure->depth++;
}

void close_braces(DotFigure *figure) {
    figure->depth--;
    begin_statement(figure, "}\n");
}

static double to_tenths(double value) {
    return round(value * 10) / 10;
}

void put_position(const DotFigure *figure, Point point) {
    put_decimal(figure->out, to_tenths(point.x));
    put_char(figure->out, ',');
    put_decimal(figure->out, to_tenths(figure->frame->height - point.y));
}

void add_position(const DotFigure *figure, Attributes *list, const char *name, Point point) {
    begin_attribute(list, name);
    put_char(figure->out, '"');
    put_position(figure, point);
    put_char(figure->out, '"');
}

void add_curve(const DotFigure *figure, Attributes *list, const Arrow *arrow) {
    begin_attribute(list, "pos");
    put_text(figure->out, "\"e,");
    put_position(figure, arrow->tip);
    for (size_t i = 0; i < arrow->count; i++) {
        put_char(figure->out, ' ');
        put_position(figure, arrow->points[i]);
    }
    put_char(figure->out, '"');
}

void put_unseen_node(const DotFigure *figure, const char *id, const char *class, Point at) {
    Attributes list = begin_node(figure, id);
    add_word(&list, "class", class);
    add_word(&list, "shape", "point");
    add_word(&list, "style", "invis");
    add_number(&list, "width", 0);
    add_number(&list, "height", 0);
    add_position(figure, &list, "pos", at);
    end_statement(&list);
}

const char *shown_lines(Arena *arena, const PlacedText *text) {
    Buffer lines = {.arena = arena};
    for (size_t i = 0; i < text->line_count; i++) {
        put_text(&lines, i > 0 ? "\n" : "");
        put_text(&lines, rich_display(arena, text->lines[i]));
    }
    return buffer_text(&lines);
}

static bool is_flush_left(const PlacedText *text) {
    return text->align == ALIGN_LEFT && text->line_count > 1;
}

/* Each line of a text that is flush left ends in \l, and gets a line of the file. */
static void add_plain_label(Attributes *list, const PlacedText *text) {
    Buffer *out = list->out;
    if (!is_flush_left(text)) {
        add_text(list, "label", shown_lines(out->arena, text));
        return;
    }
    begin_attribute(list, "label");
    for (size_t i = 0; i < text->line_count; i++) {
        put_text(out, i > 0 ? "\n           + " : "");
        put_dot_string(out, rich_display(out->arena, text->lines[i]));
        buffer_truncate(out, out->size - 1);
        put_text(out, "\\l\"");
    }
}

void put_html_text(Buffer *out, const char *text) {
    while (*text) {
        /* Graphviz 2.42 fails on a run of nothing but these. */
        if (*text == ']') {
            put_text(out, "&#93;");
            text++;
        }
        const size_t size = strcspn(text, "\n\\");
        put_xml(out, text_slice(out->arena, text, size));
        text += size;
        if (*text) {
            put_text(out, *text++ == '\n' ? "<br/>" : "\\\\");
        }
    }
}

/* A font's name cannot ask for bold: dot's SVG passes it on as a family, which no browser has. */
static bool needs_html(Arena *arena, const PlacedText *text) {
    bool needed = false;
    for (size_t i = 0; i < text->line_count; i++) {
        needed |= text->bold && *rich_display(arena, text->lines[i]) != '\0';
        needed |= is_quiet(text->lines[i]) || stretches_of(arena, text->lines[i]).count > 1;
    }
    return needed;
}

static void put_html_stretch(const DotFigure *figure, Stretch stretch) {
    if (stretch.quiet) {
        put_format(figure->out, "<font color=\"#%06x\">", theme_quiet(figure->theme));
    }
    put_html_text(figure->out, rich_display(figure->arena, stretch.text));
    put_text(figure->out, stretch.quiet ? "</font>" : "");
}

void put_html_label(const DotFigure *figure, const PlacedText *text) {
    put_text(figure->out, text->bold ? "<b>" : "");
    for (size_t i = 0; i < text->line_count; i++) {
        const Stretches stretches = stretches_of(figure->arena, text->lines[i]);
        put_text(figure->out, i > 0 && !is_flush_left(text) ? "<br/>" : "");
        for (size_t j = 0; j < stretches.count; j++) {
            put_html_stretch(figure, stretches.items[j]);
        }
        put_text(figure->out, is_flush_left(text) ? "<br align=\"left\"/>" : "");
    }
    put_text(figure->out, text->bold ? "</b>" : "");
}

void add_styled_label(const DotFigure *figure, Attributes *list, const PlacedText *text) {
    if (!needs_html(figure->arena, text)) {
        add_plain_label(list, text);
        return;
    }
    begin_attribute(list, "label");
    put_char(figure->out, '<');
    put_html_label(figure, text);
    put_char(figure->out, '>');
}

enum { OUTERMOST_CLUSTER = 2 };

void add_bounds(const DotFigure *figure, Attributes *list, Box box) {
    begin_attribute(list, "bb");
    put_char(figure->out, '"');
    put_position(figure, (Point){box.left, box.bottom});
    put_char(figure->out, ',');
    put_position(figure, (Point){box.right, box.top});
    put_char(figure->out, '"');
}

/* A subgraph starts with the label of the graph around it, so even an empty one is written. */
void put_graph_label(const DotFigure *figure, const PlacedText *text, const char *side) {
    Attributes list = begin_statement(figure, "graph");
    add_styled_label(figure, &list, text);
    if (text->line_count > 0) {
        add_word(&list, "labelloc", side);
        add_text(&list, "fontname", figure->font);
        add_number(&list, "fontsize", text->size);
        add_position(figure, &list, "lp", box_centre(text->box));
    }
    end_statement(&list);
}

void open_cluster(DotFigure *figure, const char *name, const char *class, Box box) {
    open_braces(figure, text_format(figure->arena, "subgraph cluster_%s", name));
    Attributes list = begin_statement(figure, "graph");
    add_text(&list, "class", class);
    add_bounds(figure, &list, box);
    /* The outermost would inherit the paper's colour, and paint it over the title. */
    if (figure->depth == OUTERMOST_CLUSTER) {
        add_word(&list, "bgcolor", "transparent");
    }
    end_statement(&list);
}
