#include "write/tikz/picture.h"

#include "layout/fit/legibility.h"
#include "layout/page/forms.h"
#include "layout/page/strip.h"
#include "layout/page/trim.h"
#include "syntax/tex.h"
#include "write/tikz/panels.h"

#include <string.h>

static const double LARGEST_DIMENSION = 7000; /* TeX adds coordinates, and stops at 16,383 pt */
static const double TEX_POINTS_PER_POINT = 72.27 / 72;

/* Titles are in italics and as large as the text, so that a document's headings outrank them. */
static const char HEADING[] = ", heading";

/* Over a panel, italics would pass for a label. */
static const char SUBHEADING[] = ", subheading";

/* The diameter of the first round state, or that of a usual one. */
static double usual_state_size(const PlacedFrame *frame) {
    enum { USUAL_DIAMETER = 38 };
    for (const PlacedPanel *panel = frame->panels; panel < frame->panels + frame->panel_count;
         panel++) {
        for (size_t i = 0; panel->panel->kind == PANEL_DIAGRAM && i < panel->node_count; i++) {
            if (panel->nodes[i].width == 2 * panel->nodes[i].corner) {
                return panel->nodes[i].width;
            }
        }
    }
    return USUAL_DIAMETER;
}

/* Rounded down, so that the picture is never larger than its box. */
static double scale_of(const Document *document, const PlacedFrame *frame) {
    const double exact = frame->scale * TEX_POINTS_PER_POINT / TEX_POINTS_PER_UNIT;
    return document->options->fit.width > 0 ? most(floor(exact * 1000), 1) / 1000 : 1;
}

static bool needs_style(const Buffer *body, const char *use) {
    return strstr(buffer_text(body), use) != NULL;
}

static void put_diagram_styles(Pen *pen, const Buffer *body, const char *ink) {
    Buffer *out = &pen->out;
    const char *paper = colour_name(pen, (Role){0}, "Fill", theme_paper(pen->theme));
    put_text(out, ",\n    every state/.style={inner sep=0pt");
    put_length_option(pen, "minimum size", pen->state_size);
    put_text(out, "}, every loop/.style={->");
    put_length_option(pen, "distance", USUAL_LOOP_REACH);
    put_format(
        out,
        "},\n    initial text=, initial distance=18pt, every initial by arrow/.style={draw=%s, "
        "semithick, solid},\n    accepting/.append style={double=%s, outer sep=1.4pt",
        ink, paper);
    put_length_option(pen, "double distance", 2 * pen->scale);
    put_char(out, '}');
    if (needs_style(body, "[plate")) {
        put_format(out, ",\n    plate/.style={anchor=center, inner sep=1.6pt, fill=%s}", paper);
    }
    if (needs_style(body, "[tag")) {
        put_format(out,
                   ",\n    tag/.style={draw, thin, inner sep=2pt, rounded corners=2pt, fill=%s}",
                   paper);
    }
}

/* Only the styles that the body uses are defined. */
static void put_options(Pen *pen, const Buffer *body) {
    static const char *const styles[][2] = {
        {", bold", "bold/.style={font=\\bfseries\\boldmath}"},
        {", subheading", "subheading/.style={font=\\bfseries\\boldmath, opacity=0.65}"},
        {", heading", "heading/.style={font=\\itshape}"},
        {"[words", "words/.style={inner sep=0pt}"},
        {"[paragraph", "paragraph/.style={inner sep=0pt, anchor=base west, align=flush left}"},
        {"[table",
         "table/.style={anchor=north west, inner sep=0pt, outer sep=0pt,\n"
         "      "
         "font=\\setlength{\\fboxsep}{0pt}\\setlength{\\fboxrule}{0.6pt}\\def\\arraystretch{1}}"}};
    const char *ink = colour_name(pen, (Role){0}, "Line", theme_ink(pen->theme));
    const long thousandths = lround(pen->scale * 1000);
    put_text(&pen->out, "\\begin{tikzpicture}[");
    if (thousandths != 1000) {
        put_format(&pen->out, "scale=%ld.%03ld, transform shape, ", thousandths / 1000,
                   thousandths % 1000);
    }
    put_format(
        &pen->out,
        ">=stealth, semithick, color=%s,\n    node font=\\fontsize{%s}{13}\\selectfont, "
        "every node/.style={inner xsep=2pt, inner ysep=3pt, minimum height=11pt, align=center}",
        ink, pen->font_size);
    if (needs_style(body, "[state")) {
        put_diagram_styles(pen, body, ink);
    }
    for (size_t i = 0; i < COUNT_OF(styles); i++) {
        if (needs_style(body, styles[i][0])) {
            put_format(&pen->out, ",\n    %s", styles[i][1]);
        }
    }
    put_text(&pen->out, "]\n");
}

static double bottom_of_panels(const PlacedFrame *frame) {
    double bottom = 0;
    for (size_t i = 0; i < frame->panel_count; i++) {
        bottom = most(bottom, frame->panels[i].box.bottom);
    }
    return bottom;
}

/* On paper a picture ends where TeX ends its caption, which is often a line or two earlier. */
static bool ends_with_caption(const Document *document, const PlacedFrame *frame) {
    return is_paper(document->options->fit) && !document->options->fit.title_apart &&
           document->options->theme != THEME_DARK && frame->sentence.line_count > 0 &&
           frame->sentence.box.top >= bottom_of_panels(frame);
}

/* A figure that has a box, or is one of several steps, keeps its size whatever is drawn. */
static void put_canvas(Pen *pen, const Document *document, const PlacedFrame *frame) {
    const bool fixed = (document->options->fit.width > 0 || document->view == NERODE_VIEW_STEPS) &&
                       !ends_with_caption(document, frame);
    put_text(&pen->out, "  \\ifcsname pgf@ar@code@Stealth\\endcsname\\tikzset{>={Stealth[length=");
    put_length(pen, (ARROW_LENGTH + 1) * sqrt(pen->scale));
    put_format(&pen->out, "]}}\\fi\n  \\path%s", fixed ? "[use as bounding box]" : "");
    if (pen->theme == THEME_DARK) {
        put_format(&pen->out, "[fill=%s]",
                   colour_name(pen, (Role){0}, "Fill", theme_paper(pen->theme)));
    }
    put_text(&pen->out, " (0,0) rectangle (");
    put_length(pen, frame->width - 0.1);
    put_char(&pen->out, ',');
    put_length(pen, 0.1 - frame->height);
    put_text(&pen->out, ");\n");
}

/* TeX breaks a line only at a space. */
static bool has_long_word(Arena *arena, Rich text) {
    enum { LONG_WORD = 30 };
    for (const char *at = rich_plain(arena, text); *at; at += strspn(at, " \n")) {
        const size_t size = strcspn(at, " \n");
        if (size > LONG_WORD) {
            return true;
        }
        at += size;
    }
    return false;
}

/* A short last word is tied to the one before it, so that it has no line to itself. */
static void put_paragraph(Pen *pen, Rich text) {
    enum { SHORT_WORD = 12 };
    const char *last_space = NULL;
    Rich cursor = text;
    for (Span span; rich_next(&cursor, &span);) {
        for (size_t i = 0; span.style == STYLE_PROSE && i < span.size; i++) {
            last_space = span.text[i] == ' ' ? span.text + i : last_space;
        }
    }
    if (last_space && strlen(last_space) <= SHORT_WORD) {
        text =
            text_format(pen->arena, "%.*s\u00A0%s", (int)(last_space - text), text, last_space + 1);
    }
    put_tex(&pen->out, text);
}

/* TeX wraps the text, so that it can be edited. Its fonts are narrower than the one that was
 * measured, so it needs no more lines. */
static void put_paragraphs(Pen *pen, Rich text, const PlacedText *placed, double room,
                           const char *options) {
    if (placed->line_count == 0) {
        return;
    }
    if (has_long_word(pen->arena, text)) {
        put_words_with(pen, placed, options);
        return;
    }
    put_format(&pen->out, "  \\node[paragraph%s", options);
    put_length_option(pen, "text width", most(room, box_size(placed->box).width));
    put_text(&pen->out, "] at ");
    put_coordinate(pen, (Point){placed->box.left, placed->baseline});
    put_text(&pen->out, "\n    {");
    for (Rich end = strchr(text, '\n'); end; text = end + 1, end = strchr(text, '\n')) {
        put_paragraph(pen, text_slice(pen->arena, text, (size_t)(end - text)));
        put_text(&pen->out, "\\\\{}\n     ");
    }
    put_paragraph(pen, text);
    put_text(&pen->out, "};\n");
}

static void put_caption(Pen *pen, const Document *document, const PlacedFrame *frame) {
    const bool is_last = ends_with_caption(document, frame);
    put_paragraphs(pen, frame->frame->sentence, &frame->sentence, frame->caption_room,
                   is_last ? ", name=nerode caption" : "");
    if (is_last) {
        put_text(&pen->out, "  \\pgfresetboundingbox\\path (0,0) (");
        put_length(pen, frame->width - 0.1);
        put_text(&pen->out, ",0) ([yshift=-2pt]nerode caption.south);\n");
    }
}

/* TeX draws the box, since only it knows how wide the formula is in the document's fonts. */
static void put_formula(Pen *pen, const PlacedPanel *panel) {
    if (!panel->panel->boxed) {
        put_words(pen, &panel->text, (Role){0});
        return;
    }
    const Look look = answer_look(pen->theme);
    const Role role = {.emphasis = EMPHASIS_NEW};
    /* In two calls, since colours are defined in the order in which they are named. */
    put_format(&pen->out, "  \\node[draw=%s", colour_name(pen, role, "Line", look.line));
    put_format(&pen->out, ", fill=%s, align=left, inner xsep=6pt",
               colour_name(pen, role, "Fill", look.fill));
    put_length_option(pen, "rounded corners", CORNER_OF_ANSWER);
    put_font_options(pen, &panel->text);
    put_text(&pen->out, "] at ");
    put_coordinate(pen, box_centre(panel->text.box));
    put_text(&pen->out, " {");
    put_lines(pen, &panel->text);
    put_text(&pen->out, "};\n");
}

static void put_heading(Pen *pen, const PlacedPanel *panel) {
    const Box rule = rule_of_heading(panel);
    if (rule.right <= rule.left) {
        put_words_with(pen, &panel->heading, SUBHEADING);
        return;
    }
    put_words_with(pen, &panel->heading,
                   text_format(pen->arena, "%s, name=nerode heading", SUBHEADING));
    put_format(&pen->out, "  \\draw[-, thin, %s] ([xshift=4pt]nerode heading.east) -- ",
               colour_name(pen, (Role){0}, "Divider", theme_rule(pen->theme)));
    put_coordinate(pen, (Point){rule.right, rule.top});
    put_text(&pen->out, ";\n");
}

static void put_panel(Pen *pen, const PlacedPanel *panel) {
    put_heading(pen, panel);
    switch (panel->panel->kind) {
    case PANEL_DIAGRAM:
        put_tikz_diagram(pen, panel);
        break;
    case PANEL_TABLE:
        put_tikz_table(pen, panel);
        break;
    case PANEL_TAPE:
        put_tikz_tape(pen, panel);
        break;
    default:
        put_formula(pen, panel);
    }
}

void put_tikz_picture(const Document *document, Buffer *out, const PlacedFrame *frame,
                      const char *font_size) {
    Arena *arena = arena_child(document->arena);
    if (most(frame->width, frame->height) * TEX_POINTS_PER_UNIT > LARGEST_DIMENSION) {
        fail(arena, NERODE_ERROR_LIMIT,
             "the figure is over TeX's limit of about 2.4 m a side; write PDF and use "
             "\\includegraphics");
    }
    frame = trimmed_step(arena, frame);
    Pen pen = {.arena = arena,
               .theme = document->options->theme,
               .scale = scale_of(document, frame),
               .font_size = font_size,
               .state_size = usual_state_size(frame),
               .out = {.arena = arena},
               .definitions = {.arena = arena},
               .colour_names = {.arena = arena},
               .node_names = {.arena = arena}};
    pen.exact = put_stamp(&pen.out, document, frame->frame);
    put_canvas(&pen, document, frame);
    put_paragraphs(&pen, frame->frame->title, &frame->title,
                   frame->width - 2 * frame->title.box.left, HEADING);
    for (size_t i = 0; i < frame->panel_count; i++) {
        put_panel(&pen, &frame->panels[i]);
    }
    put_caption(&pen, document, frame);
    const Buffer body = pen.out;
    pen.out = (Buffer){.arena = arena};
    put_options(&pen, &body);
    put_format(out, "%s%s%s\\end{tikzpicture}%%\n", buffer_text(&pen.definitions),
               buffer_text(&pen.out), buffer_text(&body));
    arena_free(arena);
}
