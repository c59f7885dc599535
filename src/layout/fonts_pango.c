#include "layout/fonts_pango.h"

#include "base/buffer.h"
#include "base/interrupts.h"
#include "base/names.h"
#include "base/utf8.h"
#include "layout/usual_widths.h"

/* Large, so that Pango's whole units lose nothing. */
static const double MEASURING_SIZE = 200;

struct Fonts {
    Arena *arena;
    const char *family;
    bool is_default;
    PangoLayout *layout;
    PangoFontDescription *description;
    Names characters; /* pairs of a code point and a weight */
    LIST(double) advances;
};

/* This may start a thread, which must not take an interrupt that write_files() holds back. */
static PangoFontMap *font_map(Arena *arena) {
    Arena *held = arena_child(arena);
    hold_interrupts(held);
    PangoFontMap *map = pango_cairo_font_map_get_default();
    arena_free(held);
    return map;
}

void note_if_font_missing(Arena *arena, const char *family) {
    PangoFontFamily **families = NULL;
    int count = 0;
    pango_font_map_list_families(font_map(arena), &families, &count);
    bool found = is_one_of(family, "sans-serif");
    for (int i = 0; i < count; i++) {
        found |= g_ascii_strcasecmp(pango_font_family_get_name(families[i]), family) == 0;
    }
    g_free(families);
    if (!found) {
        note_at(arena, (Location){0},
                "the font %s is not installed, so another stands in; `fc-list : family` lists the "
                "fonts",
                quoted(arena, family));
    }
}

Fonts *fonts_new(Arena *arena, const char *family) {
    Fonts *fonts = NEW(arena, Fonts, 1);
    fonts->arena = fonts->characters.arena = arena;
    fonts->family = text_format(arena, "%s,Verdana,sans-serif", family ? family : DEFAULT_FONT);
    fonts->is_default = !family;
    if (family) {
        font_map(arena); /* It will be needed, and loads while the caller goes on. */
    }
    return fonts;
}

static void release(void *data) {
    Fonts *fonts = data;
    if (fonts->layout) {
        g_object_unref(fonts->layout);
        pango_font_description_free(fonts->description);
    }
}

static void load(Fonts *fonts) {
    arena_defer(fonts->arena, release, fonts);
    PangoContext *context = pango_font_map_create_context(font_map(fonts->arena));
    cairo_font_options_t *options = cairo_font_options_create();
    cairo_font_options_set_hint_metrics(options, CAIRO_HINT_METRICS_OFF);
    cairo_font_options_set_hint_style(options, CAIRO_HINT_STYLE_NONE);
    cairo_font_options_set_antialias(options, CAIRO_ANTIALIAS_GRAY);
    pango_cairo_context_set_font_options(context, options);
    cairo_font_options_destroy(options);
    pango_context_set_round_glyph_positions(context, FALSE);
    fonts->layout = pango_layout_new(context);
    g_object_unref(context);
    PangoAttrList *attributes = pango_attr_list_new();
    pango_attr_list_insert(attributes, pango_attr_font_features_new("kern=0,liga=0"));
    pango_layout_set_attributes(fonts->layout, attributes);
    pango_attr_list_unref(attributes);
    pango_layout_set_auto_dir(fonts->layout, FALSE);
    pango_layout_set_single_paragraph_mode(fonts->layout, TRUE);
    fonts->description = pango_font_description_new();
    pango_font_description_set_family(fonts->description, fonts->family);
}

PangoLayout *fonts_layout(Fonts *fonts, const char *text, double size, bool bold) {
    if (!fonts->layout) {
        load(fonts);
    }
    pango_font_description_set_absolute_size(fonts->description, size * PANGO_SCALE);
    pango_font_description_set_weight(fonts->description,
                                      bold ? PANGO_WEIGHT_BOLD : PANGO_WEIGHT_NORMAL);
    pango_layout_set_font_description(fonts->layout, fonts->description);
    pango_layout_set_text(fonts->layout, text, -1);
    return fonts->layout;
}

InkReach ink_reach(Fonts *fonts, const char *text, double size, bool bold) {
    PangoLayout *layout = fonts_layout(fonts, text, MEASURING_SIZE, bold);
    PangoRectangle ink;
    pango_layout_line_get_extents(pango_layout_get_line_readonly(layout, 0), &ink, NULL);
    const double scale = size / (MEASURING_SIZE * PANGO_SCALE);
    return (InkReach){-ink.y * scale, (ink.y + ink.height) * scale};
}

const char *family_that_sets(Fonts *fonts, const char *text) {
    PangoLayout *layout = fonts_layout(fonts, text, MEASURING_SIZE, false);
    const GSList *runs = pango_layout_get_line_readonly(layout, 0)->runs;
    if (!runs || pango_layout_get_unknown_glyphs_count(layout) > 0) {
        return NULL;
    }
    PangoFont *font = ((const PangoGlyphItem *)runs->data)->item->analysis.font;
    PangoFontFamily *family = pango_font_face_get_family(pango_font_get_face(font));
    return text_copy(fonts->arena, pango_font_family_get_name(family));
}

static double measured_advance(Fonts *fonts, uint32_t point, bool bold) {
    char text[8] = {0};
    int width = 0;
    if (!g_unichar_iszerowidth(point)) {
        g_unichar_to_utf8(point, text);
        pango_layout_get_size(fonts_layout(fonts, text, MEASURING_SIZE, bold), &width, NULL);
    }
    return width / (MEASURING_SIZE * PANGO_SCALE);
}

static double advance_of(Fonts *fonts, uint32_t point, bool bold) {
    const uint32_t id = tuples_add(&fonts->characters, (const uint32_t[]){point, bold}, 2);
    if (id == fonts->advances.count) {
        const double usual = fonts->is_default ? usual_width(point, bold) : 0;
        const double advance = usual > 0 ? usual : measured_advance(fonts, point, bold);
        PUSH(fonts->arena, fonts->advances, advance);
    }
    return fonts->advances.items[id];
}

double text_width(Fonts *fonts, const char *text, double size, bool bold) {
    double width = 0;
    for (uint32_t point = utf8_next(&text); point; point = utf8_next(&text)) {
        width += advance_of(fonts, point, bold);
    }
    return width * size;
}
