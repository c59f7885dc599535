/* One self-contained page. Panels are separate pictures and the words are real text. Steps stand as
 * they were arranged, scaled to the window; on a phone, and in other views, all of it reflows. */
#include "explain/phrases.h"
#include "layout/diagram/layout.h"
#include "syntax/fit_box.h"
#include "write/document/explore.h"
#include "write/markup.h"
#include "write/picture/canvas.h"
#include "write/picture/svg.h"

#include <string.h>

static const unsigned char STYLE[] = {
#include "page.css.inc"
};

static const unsigned char SCRIPT[] = {
#include "page.js.inc"
};

static void put_rich(const Document *document, Rich text) {
    put_xml(document->out, rich_display(document->arena, text));
}

static const char *theme_word(const DrawOptions *options) {
    static const char *const words[] = {
        [THEME_COLOR] = "color", [THEME_PRINT] = "print", [THEME_DARK] = "dark"};
    return options->follows_reader ? "auto" : words[options->theme];
}

static Colour accent_of(ThemeName theme, Emphasis emphasis) {
    return look_of(theme, PART_EDGE, (Role){.emphasis = emphasis}).line;
}

/* A page that follows its reader lies on the browser's own paper. */
static void put_palette(Buffer *out, const DrawOptions *options, ThemeName theme) {
    const char *word = theme_word(options);
    const char *paper = text_format(out->arena, "#%06x", theme_paper(theme));
    put_format(
        out,
        ".nerode-page.%s, :root:has(> body > .nerode-page.%s) { --paper: %s; --ground: %s; "
        "--ink: #%06x; --rule: #%06x; --chosen: #%06x; --current: #%06x; color-scheme: %s; }\n",
        word, word, options->follows_reader ? "Canvas" : paper,
        options->follows_reader ? "none" : paper, theme_ink(theme), theme_rule(theme),
        accent_of(theme, EMPHASIS_NEW), accent_of(theme, EMPHASIS_FOCUS),
        theme == THEME_DARK ? "dark" : "light");
}

static void put_head(const Document *document) {
    Buffer *out = document->out;
    const DrawOptions *options = document->options;
    put_format(out,
               "<!DOCTYPE html>\n<html lang=\"%s\">\n<head>\n<meta charset=\"utf-8\">\n"
               "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n<title>",
               language_tag(options->language));
    put_xml(out, document_title(document));
    put_text(out, "</title>\n<style>\n");
    put_palette(out, options, options->theme);
    if (options->follows_reader) {
        put_text(out, "@media screen and (prefers-color-scheme: dark) {\n");
        put_palette(out, options, THEME_DARK);
        put_text(out, "}\n");
    }
    put_bytes(out, STYLE, sizeof STYLE);
    put_format(out,
               "</style>\n</head>\n<body>\n<div class=\"nerode-page %s\"><div class=\"page\">\n",
               theme_word(options));
}

static void put_controls(const Document *document) {
    const Language language = document->options->language;
    put_format(document->out,
               "<nav hidden>\n<button id=\"previous\">%s</button>\n<button id=\"play\" "
               "data-play=\"%s\" data-pause=\"%s\">%s</button>\n"
               "<button id=\"next\">%s</button>\n<input type=\"range\" min=\"1\" max=\"%zu\" "
               "value=\"1\" aria-label=\"%s\">\n<output></output>\n</nav>\n",
               phrase_text(language, SAY_PREVIOUS), phrase_text(language, SAY_PLAY),
               phrase_text(language, SAY_PAUSE), phrase_text(language, SAY_PLAY),
               phrase_text(language, SAY_NEXT), document->frame_count,
               phrase_text(language, SAY_STEP));
}

static void put_variable(Buffer *out, const char *name, double value) {
    put_format(out, "--%s:", name);
    put_decimal(out, value);
    put_char(out, ';');
}

/* Opens an element that stands in this box of its step. `size` is that of its text, or 0. */
static void open_at(Buffer *out, const char *element, Box box, double size) {
    put_format(out, "<%s style=\"", element);
    put_variable(out, "left", box.left);
    put_variable(out, "top", box.top);
    put_variable(out, "width", box_size(box).width);
    if (size > 0) {
        put_variable(out, "size", size);
    }
    put_text(out, "\">");
}

static void put_title(const Document *document, size_t index) {
    Buffer *out = document->out;
    const PlacedFrame *placed = &document->placed[index];
    const bool one_of_several = document->frame_count > 1;
    open_at(out, one_of_several ? "h2" : "h1", placed->title.box, placed->title.size);
    if (one_of_several) {
        put_format(out, "<a href=\"#step-%zu\"", placed->frame->number);
        if (document->view == NERODE_VIEW_STEPS) {
            put_format(out, " title=\"%s\"",
                       phrase_text(document->options->language, SAY_LINK_TO_STEP));
        }
        put_char(out, '>');
    }
    put_rich(document, placed->frame->title);
    put_text(out, one_of_several ? "</a></h2>\n" : "</h1>\n");
}

/* Rows of words are better left to the browser, which wraps them to any window. */
static bool is_list(const Document *document, const Panel *panel) {
    const Table *table = panel->table;
    bool plain = panel->kind == PANEL_TABLE && table->flush_left && !table->legend &&
                 !panel->heading && document->view == NERODE_VIEW_RESULT &&
                 document->options->fit.width == 0;
    for (size_t i = 0; plain && i < table->rows * table->columns; i++) {
        plain = table->cells[i].role.group == 0 && is_drawn(&table->cells[i]);
    }
    return plain;
}

static void put_list(const Document *document, const Table *table) {
    Buffer *out = document->out;
    put_text(out, "<div><table class=\"list\">\n");
    for (size_t i = 0; i < table->rows * table->columns; i++) {
        const char *element = i / table->columns < table->header_rows ? "th" : "td";
        put_format(out, "%s<%s%s>", i % table->columns == 0 ? "<tr>" : "", element,
                   table->cells[i].role.emphasis == EMPHASIS_FOCUS ? " class=\"focus\"" : "");
        put_rich(document, table->cells[i].text);
        put_format(out, "</%s>%s", element, (i + 1) % table->columns == 0 ? "</tr>\n" : "");
    }
    put_text(out, "</table>");
}

static void put_panel(const Document *document, const Frame *frame, const PlacedPanel *placed) {
    Buffer *out = document->out;
    const Panel *panel = placed->panel;
    if (panel->kind == PANEL_SIGN) {
        open_at(out, "div class=\"sign\"", placed->text.box, placed->text.size);
        put_rich(document, placed->text.lines[0]);
    } else if (panel->kind == PANEL_FORMULA && !panel->heading) {
        open_at(out, "div class=\"formula\"", placed->text.box, placed->text.size);
        put_rich(document, panel->text);
    } else if (is_list(document, panel)) {
        put_list(document, panel->table);
    } else {
        open_at(out, "div class=\"picture\"", panel_view(placed), 0);
        put_panel_svg(document, out, placed, panel_summary(document, frame, panel));
    }
    put_text(out, "</div>\n");
}

static void put_caption(const Document *document, const PlacedFrame *placed) {
    Buffer *out = document->out;
    open_at(out, "div class=\"caption\"", placed->sentence.box, placed->sentence.size);
    for (const char *at = rich_display(document->arena, placed->frame->sentence); *at;
         at += *at == '\n') {
        const size_t size = strcspn(at, "\n");
        put_text(out, "<p>");
        put_xml(out, text_slice(document->arena, at, size));
        put_text(out, "</p>\n");
        at += size;
    }
    put_text(out, "</div>\n");
}

static void put_section(const Document *document, size_t index) {
    Buffer *out = document->out;
    const PlacedFrame *placed = &document->placed[index];
    put_format(out, "<section id=\"step-%zu\">\n", placed->frame->number);
    if (placed->frame->title) {
        put_title(document, index);
    }
    put_text(out, "<div class=\"panels\">\n");
    for (size_t i = 0; i < placed->panel_count; i++) {
        put_panel(document, placed->frame, &placed->panels[i]);
    }
    put_text(out, "</div>\n");
    if (placed->frame->sentence) {
        put_caption(document, placed);
    }
    put_text(out, "</section>\n");
}

/* A step grows with the window as it would on a slide of that width, or has the size of --fit. */
static void open_main(const Document *document) {
    Buffer *out = document->out;
    const FitBox box = document->options->fit;
    const PlacedFrame *first = document->placed;
    put_text(out, "<main aria-live=\"polite\"");
    if (box.width > 0) {
        put_text(out, " class=\"arranged\" style=\"");
        put_variable(out, "across", first->width);
        put_variable(out, "down", first->height);
        put_text(out, "--widest:");
        if (box.on_screen) {
            put_decimal(out, 100 * first->width * box.normal_text / DIAGRAM_TEXT_SIZE / box.width);
        } else {
            put_decimal(out, first->width * first->scale);
        }
        put_text(out, box.on_screen ? "vw\"" : "pt\"");
    }
    put_text(out, ">\n");
}

FitBox box_in_stepper(FitBox given) {
    static const double SHARE_OF_CONTROLS = 0.07;
    FitBox window = slide_box();
    window.height *= 1 - SHARE_OF_CONTROLS;
    window.on_screen = true;
    return given.width > 0 ? given : window;
}

void write_html(const Document *document) {
    put_head(document);
    if (document->frame_count > 1 && document->view == NERODE_VIEW_STEPS) {
        put_controls(document);
    }
    open_main(document);
    for (size_t i = 0; i < document->frame_count; i++) {
        put_section(document, i);
    }
    put_text(document->out, "</main>\n<script type=\"module\">\n");
    put_bytes(document->out, SCRIPT, sizeof SCRIPT);
    put_text(document->out, "</script>\n");
    put_explorer(document);
    put_text(document->out, "</div></div>\n</body>\n</html>\n");
}
