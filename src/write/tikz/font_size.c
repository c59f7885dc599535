#include "write/tikz/font_size.h"

#include "base/utf8.h"
#include "layout/page/storyboard.h"

#include <string.h>

/* From LaTeX's 10 pt to its 11 pt. */
static const double GROWTH = 1.095;

/* In units: what a text may gain beside its own box, and must leave of an outline around it. */
static const double LEEWAY = 4;
static const double PADDING = 6;

enum { MOST_FRAMES = 100 };

/* In hundredths of an em in Computer Modern, never much too little. */
static int width_of_character(uint32_t point, bool is_variable) {
    static const int small_letters[] = {50, 56, 45, 56, 45, 35, 50, 56, 28, 31, 53, 28, 84,
                                        56, 50, 56, 53, 39, 40, 39, 56, 53, 73, 53, 53, 45};
    enum { ITALIC_EXCESS = 6, FIRST_ARROW = 0x2190 };
    if (point >= 'a' && point <= 'z') {
        return small_letters[point - 'a'] + (is_variable ? ITALIC_EXCESS : 0);
    }
    if (point >= 'A' && point <= 'Z') {
        return strchr("MW", (int)point) ? 105 : 78;
    }
    if (point < 0x80 && strchr(" ,.:;!'|[]()-", (int)point)) {
        return 34;
    }
    if (point < 0x80) {
        return strchr("+=<>#%&@~_", (int)point) ? 80 : 50;
    }
    return point < FIRST_ARROW ? 55 : 100;
}

/* In ems. */
static double width_in_tex(Rich line) {
    enum { SUBSCRIPT = 45, AIR_OF_OPERATOR = 45 };
    int width = 0;
    for (Span span; rich_next(&line, &span);) {
        bool after_letter = false;
        width += is_infix(span) ? AIR_OF_OPERATOR : 0;
        for (const char *at = span.text; at < span.text + span.size;) {
            const uint32_t point = utf8_next(&at);
            const bool subscript = span.style == STYLE_NAME && after_letter && is_digit(point);
            width += subscript
                         ? SUBSCRIPT
                         : width_of_character(point, span.style != STYLE_PROSE && !after_letter);
            after_letter = is_letter(point);
        }
    }
    return width / 100.0;
}

/* Within `room`, or else about as wide as it was measured. */
static bool can_grow(const PlacedText *text, double room) {
    static const double BOLD_EXCESS = 1.15;
    const double em = text->size * GROWTH * (text->bold ? BOLD_EXCESS : 1);
    for (size_t i = 0; i < text->line_count; i++) {
        if (width_in_tex(text->lines[i]) * em > most(room, box_size(text->box).width + LEEWAY)) {
            return false;
        }
    }
    return true;
}

static bool node_can_grow(const PlacedNode *node) {
    /* The state of a tape's head has no outline, and arrows that keep their distance. */
    const double room = node->width > 0 ? node->width - node->corner / 2 - PADDING
                                        : box_size(node->label.box).width + PADDING;
    return can_grow(&node->label, room) && can_grow(&node->output, room) &&
           can_grow(&node->note, 0);
}

/* Titles and headings always can, since they are measured in bold and set in italics. */
static bool panel_can_grow(const PlacedPanel *panel) {
    bool can = panel->panel->kind == PANEL_SIGN || can_grow(&panel->text, 0);
    for (size_t i = 0; i < panel->node_count; i++) {
        can = can && node_can_grow(&panel->nodes[i]);
    }
    for (size_t i = 0; i < panel->edge_count; i++) {
        can = can && can_grow(&panel->edges[i].label, 0);
    }
    for (size_t i = 0; i < panel->cell_count; i++) {
        can = can && can_grow(&panel->cells[i].text, box_size(panel->cells[i].box).width - LEEWAY);
    }
    return can;
}

static bool frame_can_grow(const PlacedFrame *frame) {
    bool can = can_grow(&frame->sentence, frame->caption_room);
    for (size_t i = 0; i < frame->panel_count; i++) {
        can = can && panel_can_grow(&frame->panels[i]);
    }
    return can;
}

const char *tikz_font_size(const Document *document) {
    const FitBox box = document->options->fit;
    const size_t count = document->placed->storyboard->frame_count;
    const PlacedFrame *all = document->placed->storyboard->frames;
    bool can = text_size_of(all) * GROWTH <= box.normal_text && count <= MOST_FRAMES;
    for (size_t i = 0; i < count; i++) {
        can = can && frame_can_grow(&all[i]);
    }
    return can ? "10.95" : "10";
}
