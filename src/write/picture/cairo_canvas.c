#include "write/picture/cairo_canvas.h"

#include "syntax/style_text.h"

static cairo_t *cairo_of(Canvas *canvas) {
    return ((CairoCanvas *)canvas)->cairo;
}

static void set_colour(cairo_t *cairo, Colour colour) {
    cairo_set_source_rgb(cairo, (colour >> 16 & 0xFF) / 255.0, (colour >> 8 & 0xFF) / 255.0,
                         (colour & 0xFF) / 255.0);
}

static void fill_and_stroke(cairo_t *cairo, Colour fill, Look look) {
    if (fill != NO_COLOUR) {
        set_colour(cairo, fill);
        cairo_fill_preserve(cairo);
    }
    if (look.line != NO_COLOUR) {
        set_colour(cairo, look.line);
        cairo_set_line_width(cairo, look.weight);
        cairo_set_dash(cairo, (const double[]){look.dotted ? 1.5 : 4, look.dotted ? 2.5 : 3},
                       look.dashed ? 2 : 0, 0);
        cairo_stroke_preserve(cairo);
    }
    cairo_new_path(cairo);
}

static void draw_box(Canvas *canvas, Box box, double corner, Look look) {
    cairo_t *cairo = cairo_of(canvas);
    const Box core = box_grown(box, -corner);
    cairo_arc(cairo, core.right, core.bottom, corner, 0, M_PI / 2);
    cairo_arc(cairo, core.left, core.bottom, corner, M_PI / 2, M_PI);
    cairo_arc(cairo, core.left, core.top, corner, M_PI, 3 * M_PI / 2);
    cairo_arc(cairo, core.right, core.top, corner, 3 * M_PI / 2, 2 * M_PI);
    cairo_close_path(cairo);
    fill_and_stroke(cairo, look.fill, look);
}

static void draw_curve(Canvas *canvas, const Point *points, size_t count, Look look) {
    cairo_t *cairo = cairo_of(canvas);
    cairo_move_to(cairo, points[0].x, points[0].y);
    for (const Point *at = points + 1; at + 2 < points + count; at += 3) {
        cairo_curve_to(cairo, at[0].x, at[0].y, at[1].x, at[1].y, at[2].x, at[2].y);
    }
    fill_and_stroke(cairo, NO_COLOUR, look);
}

static void draw_polygon(Canvas *canvas, const Point *points, size_t count, Look look) {
    for (size_t i = 0; i < count; i++) {
        cairo_line_to(cairo_of(canvas), points[i].x, points[i].y);
    }
    cairo_close_path(cairo_of(canvas));
    fill_and_stroke(cairo_of(canvas), look.fill, look);
}

static double width_of(PangoLayout *layout) {
    int width = 0;
    pango_layout_get_size(layout, &width, NULL);
    return (double)width / PANGO_SCALE;
}

static void draw_text(Canvas *canvas, const Line *line, Point at, const PlacedText *style) {
    cairo_t *cairo = cairo_of(canvas);
    Fonts *fonts = canvas->fonts;
    const double before = share_before_anchor(style->align);
    /* Measured from the end, so that the first part, mostly the only one, is not set twice. */
    PangoLayout *layout = NULL;
    for (size_t i = line->parts.count; i-- > 0;) {
        layout = fonts_layout(fonts, line->parts.items[i].text, style->size, style->bold);
        at.x -= before * width_of(layout);
    }
    for (size_t i = 0; i < line->parts.count; i++) {
        const Lettering *part = &line->parts.items[i];
        layout = i == 0 ? layout : fonts_layout(fonts, part->text, style->size, style->bold);
        if (part->colour != NO_COLOUR) {
            set_colour(cairo, part->colour);
            cairo_move_to(cairo, line->pinned ? part->left : at.x, at.y - part->rise * style->size);
            pango_cairo_show_layout_line(cairo, pango_layout_get_line_readonly(layout, 0));
            cairo_new_path(cairo);
        }
        at.x += width_of(layout);
    }
}

void check_cairo(Arena *arena, cairo_status_t status) {
    if (status != CAIRO_STATUS_SUCCESS) {
        fail(arena, status == CAIRO_STATUS_NO_MEMORY ? NERODE_ERROR_MEMORY : NERODE_ERROR_DRAWING,
             "cairo could not draw the picture (%s); try SVG", cairo_status_to_string(status));
    }
}

static void destroy_surface(void *surface) {
    cairo_surface_destroy(surface);
}

static void destroy_context(void *cairo) {
    cairo_destroy(cairo);
}

/* Only PDF has links. A safe one has no backslash. */
static void begin_link(Canvas *canvas, const char *kind, Role role, const Node *node) {
    (void)kind;
    (void)node;
    const char *link = role.style ? role.style->link : NULL;
    if (!link || is_doxygen_link(link) ||
        cairo_surface_get_type(cairo_get_target(cairo_of(canvas))) != CAIRO_SURFACE_TYPE_PDF) {
        return;
    }
    Buffer attributes = {.arena = canvas->arena};
    put_text(&attributes, "uri='");
    for (const unsigned char *at = (const unsigned char *)link; *at; at++) {
        put_format(&attributes, *at == '\'' || *at > '~' ? "%%%02X" : "%c", *at);
    }
    put_char(&attributes, '\'');
    cairo_tag_begin(cairo_of(canvas), CAIRO_TAG_LINK, attributes.data);
    ((CairoCanvas *)canvas)->is_in_link = true;
}

static void end_link(Canvas *canvas) {
    if (((CairoCanvas *)canvas)->is_in_link) {
        cairo_tag_end(cairo_of(canvas), CAIRO_TAG_LINK);
        ((CairoCanvas *)canvas)->is_in_link = false;
    }
}

CairoCanvas cairo_canvas_new(Arena *arena, const DrawOptions *options, cairo_surface_t *surface) {
    arena_defer(arena, destroy_surface, surface);
    cairo_t *cairo = cairo_create(surface);
    arena_defer(arena, destroy_context, cairo);
    check_cairo(arena, cairo_status(cairo));
    return (CairoCanvas){{arena, options->theme, 1, draw_box, draw_curve, draw_polygon, draw_text,
                          begin_link, end_link, 0, fonts_new(arena, options->font)},
                         cairo,
                         false};
}

static void paint_paper(CairoCanvas *canvas) {
    set_colour(canvas->cairo, theme_paper(canvas->canvas.theme));
    cairo_paint(canvas->cairo);
}

void paint_sheet(CairoCanvas *canvas, const Document *document) {
    const Sheet sheet = sheet_of(document);
    paint_paper(canvas);
    paint_sheet_rules(&canvas->canvas, &sheet);
    for (size_t i = 0; i < document->frame_count; i++) {
        const Point corner = sheet_corner(&sheet, i);
        cairo_save(canvas->cairo);
        cairo_translate(canvas->cairo, corner.x, corner.y);
        paint_frame(&canvas->canvas, &document->placed[i]);
        cairo_restore(canvas->cairo);
    }
    check_cairo(canvas->canvas.arena, cairo_status(canvas->cairo));
}

void paint_page(CairoCanvas *canvas, const PlacedFrame *frame) {
    paint_paper(canvas);
    paint_frame(&canvas->canvas, frame);
    check_cairo(canvas->canvas.arena, cairo_status(canvas->cairo));
}
