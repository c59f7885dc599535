/* SVG with real text, and CSS classes for the roles. */
#include "write/picture/svg.h"

#include "layout/fonts.h"
#include "syntax/lists.h"
#include "syntax/style_text.h"
#include "write/markup.h"
#include "write/picture/canvas.h"
#include "write/picture/dark_paints.h"

/* The same for every picture, so that several can stand in one page. */
static const char DARK_STYLE[] =
    "<style>@media screen and (prefers-color-scheme: dark) { "
    "[style*=\"--dark-fill\"] { fill: var(--dark-fill) } "
    "[style*=\"--dark-stroke\"] { stroke: var(--dark-stroke) } }</style>\n";

typedef struct {
    Canvas canvas;
    Buffer *out;
    bool numbered; /* nodes and edges say which they are, for a script */
    /* The element within the open group that has its link or tooltip, or NULL. */
    const char *wrapper;
    const Paint *in_dark; /* that of the next shape or lettering, or NULL if it is never dark */
} Svg;

static Buffer *out_of(Canvas *canvas) {
    return ((Svg *)canvas)->out;
}

static void put_number(Buffer *out, const char *name, double value) {
    put_char(out, ' ');
    put_text(out, name);
    put_text(out, "=\"");
    put_decimal(out, value);
    put_char(out, '"');
}

static void put_colour(Buffer *out, const char *name, Colour colour) {
    if (colour == NO_COLOUR) {
        put_format(out, " %s=\"none\"", name);
    } else {
        put_format(out, " %s=\"#%06x\"", name, colour);
    }
}

static void put_points(Buffer *out, const Point *points, size_t count) {
    for (size_t i = 0; i < count; i++) {
        put_text(out, i > 0 ? " " : "");
        put_decimal(out, points[i].x);
        put_char(out, ',');
        put_decimal(out, points[i].y);
    }
}

static Paint next_dark_paint(Canvas *canvas, Paint light) {
    Svg *svg = (Svg *)canvas;
    return svg->in_dark ? *svg->in_dark++ : light;
}

static void put_dark_paint(Buffer *out, Paint light, Paint dark) {
    const bool fill = dark.fill != light.fill && dark.fill != NO_COLOUR;
    const bool line = dark.line != light.line && dark.line != NO_COLOUR;
    put_text(out, fill || line ? " style=\"" : "");
    if (fill) {
        put_format(out, "--dark-fill:#%06x;", dark.fill);
    }
    if (line) {
        put_format(out, "--dark-stroke:#%06x;", dark.line);
    }
    put_text(out, fill || line ? "\"" : "");
}

static void end_shape(Canvas *canvas, Colour fill, Look look) {
    Buffer *out = out_of(canvas);
    const Paint light = {fill, look.line};
    put_dark_paint(out, light, next_dark_paint(canvas, light));
    put_colour(out, "fill", fill);
    if (look.line != NO_COLOUR) {
        put_colour(out, "stroke", look.line);
        put_number(out, "stroke-width", look.weight);
        if (look.dashed) {
            put_format(out, " stroke-dasharray=\"%s\"", look.dotted ? "1.5 2.5" : "4 3");
        }
    }
    put_text(out, "/>\n");
}

static void svg_box(Canvas *canvas, Box box, double corner, Look look) {
    Buffer *out = out_of(canvas);
    const Size size = box_size(box);
    if (size.width + size.height <= 4 * corner + 0.01) {
        put_text(out, "<circle");
        put_number(out, "cx", box_centre(box).x);
        put_number(out, "cy", box_centre(box).y);
        put_number(out, "r", corner);
    } else {
        put_text(out, "<rect");
        put_number(out, "x", box.left);
        put_number(out, "y", box.top);
        put_number(out, "width", size.width);
        put_number(out, "height", size.height);
        put_number(out, "rx", corner);
    }
    end_shape(canvas, look.fill, look);
}

static void svg_curve(Canvas *canvas, const Point *points, size_t count, Look look) {
    Buffer *out = out_of(canvas);
    put_text(out, "<path d=\"M");
    put_points(out, points, 1);
    put_char(out, 'C');
    put_points(out, points + 1, count - 1);
    put_char(out, '"');
    end_shape(canvas, NO_COLOUR, look);
}

static void svg_polygon(Canvas *canvas, const Point *points, size_t count, Look look) {
    Buffer *out = out_of(canvas);
    put_text(out, "<polygon points=\"");
    put_points(out, points, count);
    put_char(out, '"');
    end_shape(canvas, look.fill, look);
}

/* Of a part of a line. */
typedef struct {
    Paint light, dark;
} Ink;

static void put_ink(Buffer *out, Ink ink) {
    put_dark_paint(out, ink.light, ink.dark);
    put_colour(out, "fill", ink.light.fill);
}

/* It is raised by dy, as not every browser has baseline-shift. */
static void put_lettering(Buffer *out, const Line *line, size_t index, const Ink *own, double em) {
    const Lettering *part = &line->parts.items[index];
    const double drop = (index > 0 ? part[-1].rise : 0) - part->rise;
    if (!own && drop == 0 && !line->pinned) {
        put_xml(out, part->text);
        return;
    }
    put_text(out, "<tspan");
    if (own) {
        put_ink(out, *own);
    }
    if (line->pinned) {
        put_number(out, "x", part->left);
    }
    if (drop != 0) {
        put_number(out, "dy", drop * em);
    }
    put_char(out, '>');
    put_xml(out, part->text);
    put_text(out, "</tspan>");
}

static void svg_text(Canvas *canvas, const Line *line, Point at, const PlacedText *style) {
    static const char *const anchors[] = {[ALIGN_CENTRE] = " text-anchor=\"middle\"",
                                          [ALIGN_LEFT] = "",
                                          [ALIGN_RIGHT] = " text-anchor=\"end\""};
    Buffer *out = out_of(canvas);
    put_text(out, "<text");
    put_number(out, "x", at.x);
    put_number(out, "y", at.y);
    put_number(out, "font-size", style->size);
    put_text(out, anchors[style->align]);
    put_text(out, style->bold ? " font-weight=\"bold\"" : "");
    Ink *inks = NEW(canvas->arena, Ink, line->parts.count);
    for (size_t i = 0; i < line->parts.count; i++) {
        inks[i].light = (Paint){line->parts.items[i].colour, NO_COLOUR};
        inks[i].dark = next_dark_paint(canvas, inks[i].light);
    }
    /* A key follows its unseen quote. */
    const Ink usual = inks[line->pinned && inks->light.fill == NO_COLOUR];
    put_ink(out, usual);
    put_char(out, '>');
    for (size_t i = 0; i < line->parts.count; i++) {
        const bool differs =
            inks[i].light.fill != usual.light.fill || inks[i].dark.fill != usual.dark.fill;
        put_lettering(out, line, i, differs ? &inks[i] : NULL, style->size);
    }
    arena_release(inks);
    put_text(out, "</text>\n");
}

/* A state's own title stays its name, so a tooltip needs an element within it. */
static void begin_wrapper(Svg *svg, const AuthorStyle *style) {
    if (style->link && !is_doxygen_link(style->link)) {
        svg->wrapper = "a";
        put_text(svg->out, "<a href=\"");
        put_xml(svg->out, style->link);
        put_text(svg->out, "\">\n");
    } else if (style->tooltip) {
        svg->wrapper = "g";
        put_text(svg->out, "<g>\n");
    }
    if (style->tooltip) {
        put_text(svg->out, "<title>");
        put_xml(svg->out, rich_display(svg->canvas.arena,
                                       styled(svg->canvas.arena, STYLE_PROSE, style->tooltip)));
        put_text(svg->out, "</title>\n");
    }
}

static void svg_begin_group(Canvas *canvas, const char *kind, Role role, const Node *node) {
    Buffer *out = out_of(canvas);
    put_format(out, "<g class=\"%s%s%s", kind, node && node->initial ? " initial" : "",
               node && node->accepting ? " accepting" : "");
    if (role.group > 0) {
        put_format(out, " class-%u", role.group);
    }
    if (emphasis_name(role.emphasis)) {
        put_format(out, " %s", emphasis_name(role.emphasis));
    }
    if (((const Svg *)canvas)->numbered && is_one_of(kind, "state|stub|edge|label")) {
        put_format(out, "\" data-%s=\"%zu", is_one_of(kind, "state|stub") ? "node" : "edge",
                   canvas->item);
    }
    put_text(out, "\">\n");
    if (node) {
        /* As typed, where the text has subscripts. */
        put_text(out, "<title>");
        put_xml(out,
                rich_display(canvas->arena,
                             unwrapped(canvas->arena, rich_plain(canvas->arena, node->label))));
        put_text(out, "</title>\n");
    }
    if (role.style) {
        begin_wrapper((Svg *)canvas, role.style);
    }
}

static void svg_end_group(Canvas *canvas) {
    Svg *svg = (Svg *)canvas;
    if (svg->wrapper) {
        put_format(svg->out, "</%s>\n", svg->wrapper);
        svg->wrapper = NULL;
    }
    put_text(svg->out, "</g>\n");
}

/* Verdana is as wide as DejaVu Sans. --font admits no quotes or backslashes. */
static Svg begin_svg(const Document *document, Buffer *out, Box view, const char *title,
                     const char *description) {
    const Size size = box_size(view);
    put_text(out, "<svg xmlns=\"http://www.w3.org/2000/svg\" role=\"img\" width=\"");
    put_decimal(out, size.width * document->placed->scale);
    put_text(out, "pt\" height=\"");
    put_decimal(out, size.height * document->placed->scale);
    put_text(out, "pt\" viewBox=\"");
    const double numbers[] = {view.left, view.top, size.width, size.height};
    for (size_t i = 0; i < COUNT_OF(numbers); i++) {
        put_text(out, i > 0 ? " " : "");
        put_decimal(out, numbers[i]);
    }
    put_text(out, "\" font-family=\"'");
    put_xml(out, document->options->font ? document->options->font : DEFAULT_FONT);
    put_text(out,
             "', Verdana, sans-serif\" xml:space=\"preserve\" text-rendering=\"geometricPrecision\""
             " style=\"font-kerning:none;font-variant-ligatures:none\">\n<title>");
    put_xml(out, title);
    put_text(out, "</title>\n");
    if (description) {
        put_text(out, "<desc>");
        put_xml(out, description);
        put_text(out, "</desc>\n");
    }
    Svg svg = {.canvas = {document->arena, document->options->theme, line_weight(document->placed),
                          svg_box, svg_curve, svg_polygon, svg_text, svg_begin_group, svg_end_group,
                          0, fonts_new(document->arena, document->options->font)},
               .out = out};
    if (document->options->follows_reader) {
        put_text(out, DARK_STYLE);
    } else {
        svg_box(&svg.canvas, view, 0,
                (Look){.fill = theme_paper(svg.canvas.theme), .line = NO_COLOUR});
    }
    return svg;
}

static void paint_svg(const Document *document, Svg *svg, Painter *paint, const void *subject) {
    if (document->options->follows_reader) {
        svg->in_dark = dark_paints(&svg->canvas, paint, subject);
    }
    paint(&svg->canvas, subject);
}

static void paint_one_panel(Canvas *canvas, const void *panel) {
    paint_panel(canvas, panel);
}

static void paint_one_frame(Canvas *canvas, const void *frame) {
    paint_frame(canvas, frame);
}

static void paint_rules(Canvas *canvas, const void *sheet) {
    paint_sheet_rules(canvas, sheet);
}

Box panel_view(const PlacedPanel *panel) {
    return box_grown(panel->box, 2);
}

void put_panel_svg(const Document *document, Buffer *out, const PlacedPanel *panel,
                   const char *description) {
    Svg svg = begin_svg(document, out, panel_view(panel), description, NULL);
    svg.numbered = document->frame_count == 1;
    paint_svg(document, &svg, paint_one_panel, panel);
    put_text(out, "</svg>\n");
}

void write_svg(const Document *document) {
    Buffer *out = document->out;
    const Sheet sheet = sheet_of(document);
    put_text(out, "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    Svg svg = begin_svg(document, out, (Box){0, 0, sheet.size.width, sheet.size.height},
                        document_title(document), document_summary(document));
    paint_svg(document, &svg, paint_rules, &sheet);
    for (size_t i = 0; i < document->frame_count; i++) {
        const Point corner = sheet_corner(&sheet, i);
        put_text(out, "<g class=\"frame\" transform=\"translate(");
        put_points(out, &corner, 1);
        put_text(out, ")\">\n");
        paint_svg(document, &svg, paint_one_frame, &document->placed[i]);
        put_text(out, "</g>\n");
    }
    put_text(out, "</svg>\n");
}
