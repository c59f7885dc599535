#include "layout/typeset.h"

#include "base/utf8.h"
#include "layout/expression_pieces.h"

#include <ctype.h>
#include <string.h>

/* In ems. The baseline is placed so that digits and small letters look centred in their line. */
static const double LINE_HEIGHT = 1.3;
static const double BASELINE = 1.0;

static const char INDENT[] = "\u00A0\u00A0\u00A0";

/* A word is only broken when it is this many times as wide as a line. An input and its output would
 * look like two transitions, so they hold together much longer. */
static const double OVERLONG = 1.5;
static const double OVERLONG_PAIR = 6;

/* A line may be this many times too wide, where that keeps a bracket or a term whole. */
static const double OVERLONG_TERM = 1.3;

/* In ems. A factor that must be broken anyway begins on a line that is no fuller than this. */
static const double BARELY_BEGUN = 6;

/* In ems. No line ends after so short a beginning, such as “(a”, if it can be helped. */
static const double SCRAP = 2;

/* Of the lines that continue an expression. */
static const char INDENT_STEP[] = "\u00A0\u00A0";
enum { MOST_INDENT_STEPS = 6 };

typedef struct {
    const Typesetter *setter;
    TextStyle style;
    Arena *scratch;
    Strings lines;
    Buffer line, word;
    double line_width, widest;
    bool spaced; /* a space stands before the word */
} Wrapper;

static double width_of(const Wrapper *wrapper, Rich text) {
    const char *shown = rich_display(wrapper->scratch, text);
    return text_width(wrapper->setter->fonts, shown, wrapper->style.size, wrapper->style.bold);
}

static void end_line(Wrapper *wrapper) {
    Arena *arena = wrapper->setter->arena;
    PUSH(arena, wrapper->lines, text_copy(arena, buffer_text(&wrapper->line)));
    wrapper->widest = most(wrapper->widest, wrapper->line_width);
    wrapper->line_width = 0;
    buffer_truncate(&wrapper->line, 0);
}

static void add_piece(Wrapper *wrapper, Rich piece, double width) {
    const double space = wrapper->spaced && wrapper->line.size > 0 ? width_of(wrapper, " ") : 0;
    if (wrapper->line.size > 0 && wrapper->line_width + space + width > wrapper->style.width) {
        end_line(wrapper);
        if (wrapper->style.hanging) {
            put_text(&wrapper->line, INDENT);
            wrapper->line_width = width_of(wrapper, INDENT);
        }
    } else if (space > 0) {
        put_char(&wrapper->line, ' ');
        wrapper->line_width += space;
    }
    put_text(&wrapper->line, piece);
    wrapper->line_width += width;
    wrapper->spaced = false;
}

static void put_part(Buffer *out, Span span, const char *begin, const char *end) {
    span.text = begin;
    span.size = (size_t)(end - begin);
    put_span(out, span);
}

/* After punctuation where there is some, and otherwise anywhere. A piece runs on over changes of
 * style, so that a bracket stays with its neighbour. */
static void add_overlong(Wrapper *wrapper, Rich word) {
    const size_t longest = (size_t)(wrapper->style.width / wrapper->style.size * 1.5) + 1;
    Buffer piece = {.arena = wrapper->scratch};
    size_t count = 0;
    bool may_end = false;
    for (Span span; rich_next(&word, &span);) {
        const char *start = span.text;
        for (const char *at = start; at < span.text + span.size;) {
            if (may_end && !strchr(")]}*, ", *at)) {
                put_part(&piece, span, start, at);
                add_piece(wrapper, piece.data, width_of(wrapper, piece.data));
                buffer_truncate(&piece, 0);
                start = at;
                count = 0;
                may_end = false;
            }
            const uint32_t point = utf8_next(&at);
            count++;
            may_end |= count >= longest || point == ',' || point == '|' || point == '+' ||
                       (point == '_' && (span.style != STYLE_NAME || isalpha((unsigned char)*at)));
        }
        put_part(&piece, span, start, span.text + span.size);
    }
    add_piece(wrapper, buffer_text(&piece), width_of(wrapper, buffer_text(&piece)));
}

static bool is_input_and_output(Rich word) {
    for (Span span; rich_next(&word, &span);) {
        if (span.style == STYLE_MATH && memchr(span.text, '/', span.size)) {
            return true;
        }
    }
    return false;
}

static double lines_before_breaking(const Wrapper *wrapper, Rich word) {
    if (is_input_and_output(word)) {
        return OVERLONG_PAIR;
    }
    return wrapper->style.parts_lists && strchr(word, ',') ? 1 : OVERLONG;
}

/* What begins a line that continues an expression at this piece: an indent that shows its depth,
 * and always an operator, without which it would read as another expression. */
static Rich lead_of(const Wrapper *wrapper, const Piece *piece) {
    Buffer lead = {.arena = wrapper->scratch};
    if (piece->seam.joint == JOINT_NONE) {
        return "";
    }
    const int steps = 2 * piece->seam.depth + (piece->seam.joint == JOINT_UNION ? 1 : 2);
    for (int i = 0; wrapper->style.align == ALIGN_LEFT && i < steps && i < MOST_INDENT_STEPS; i++) {
        put_text(&lead, INDENT_STEP);
    }
    Span sign;
    if (rich_next(&(Rich){piece->text}, &sign) && sign.size == 0) {
        put_span(&lead, (Span){STYLE_OPERATOR, "·", strlen("·"), sign.quiet});
    }
    return buffer_text(&lead);
}

static double rest_of_line(const Wrapper *wrapper) {
    const double space = wrapper->spaced && wrapper->line.size > 0 ? width_of(wrapper, " ") : 0;
    return wrapper->style.width - wrapper->line_width - space;
}

static double excess_of(const Wrapper *wrapper) {
    return wrapper->style.width * (OVERLONG_TERM - 1);
}

/* Where a line of an expression began, and the last passage on it. */
typedef struct {
    Seam first, last;
    double last_width;
} LineSoFar;

/* An operand that is broken shares no line with the terms beside it, except for a scrap. */
static bool begins_line(const Wrapper *wrapper, LineSoFar line, Seam seam, Passage passage) {
    const double em = wrapper->style.size;
    if (seam.joint == JOINT_UNION && is_outer(seam, line.first)) {
        return true;
    }
    if (is_outer(line.last, seam) && line.last_width <= SCRAP * em) {
        return passage.width > rest_of_line(wrapper) + excess_of(wrapper);
    }
    const bool barely_begun = seam.joint != JOINT_UNION && wrapper->line_width <= BARELY_BEGUN * em;
    return passage.width > rest_of_line(wrapper) || (!passage.whole && !barely_begun);
}

static void add_passage(Wrapper *wrapper, Rich lead, const Piece *pieces, size_t count) {
    Buffer text = {.arena = wrapper->scratch};
    put_text(&text, wrapper->spaced && wrapper->line.size > 0 ? " " : "");
    put_text(&text, lead);
    for (size_t i = 0; i < count; i++) {
        put_text(&text, pieces[i].text);
    }
    wrapper->spaced = false;
    if (pieces->width > wrapper->style.width * OVERLONG) {
        add_overlong(wrapper, text.data);
    } else {
        put_text(&wrapper->line, text.data);
        wrapper->line_width += width_of(wrapper, text.data);
    }
}

static void add_expression(Wrapper *wrapper, Pieces pieces) {
    for (size_t i = 0; i < pieces.count; i++) {
        pieces.items[i].width = width_of(wrapper, pieces.items[i].text);
    }
    LineSoFar line = {pieces.items[0].seam, pieces.items[0].seam, 0};
    for (size_t i = 0; i < pieces.count;) {
        const Piece *piece = &pieces.items[i];
        const Rich lead = lead_of(wrapper, piece);
        const double room =
            most(rest_of_line(wrapper), wrapper->style.width - width_of(wrapper, lead));
        const Passage passage = passage_from(&pieces, i, room, room + excess_of(wrapper));
        const bool breaks =
            wrapper->line.size > 0 && begins_line(wrapper, line, piece->seam, passage);
        if (breaks) {
            end_line(wrapper);
        }
        add_passage(wrapper, breaks ? lead : "", piece, passage.end - i);
        line = (LineSoFar){breaks ? piece->seam : line.first, piece->seam, passage.width};
        i = passage.end;
    }
}

static void add_word(Wrapper *wrapper, Rich word) {
    const double width = width_of(wrapper, word);
    const Pieces pieces =
        width > wrapper->style.width ? pieces_of(wrapper->scratch, word) : (Pieces){0};
    if (pieces.count > 1) {
        add_expression(wrapper, pieces);
    } else if (width > wrapper->style.width * lines_before_breaking(wrapper, word)) {
        add_overlong(wrapper, word);
    } else {
        add_piece(wrapper, word, width);
    }
}

static void end_word(Wrapper *wrapper) {
    if (wrapper->word.size > 0) {
        add_word(wrapper, wrapper->word.data);
        buffer_truncate(&wrapper->word, 0);
    }
}

/* Spaces in a symbol or a name are only broken at if it is a phrase in its own right. */
static void add_span(Wrapper *wrapper, Span span) {
    enum { LONG_PHRASE = 20 };
    const char *breaks = span.style == STYLE_PROSE                             ? " \n"
                         : span.style != STYLE_MATH && span.size > LONG_PHRASE ? " "
                                                                               : "";
    const char *at = text_slice(wrapper->scratch, span.text, span.size);
    while (*at) {
        const size_t size = strcspn(at, breaks);
        if (size > 0) {
            put_part(&wrapper->word, span, at, at + size);
        }
        at += size;
        if (*at) {
            end_word(wrapper);
            wrapper->spaced = true;
            if (*at++ == '\n') {
                end_line(wrapper);
            }
        }
    }
}

PlacedText typeset(const Typesetter *setter, Rich text, TextStyle style) {
    Arena *scratch = arena_child(setter->arena);
    Wrapper wrapper = {.setter = setter,
                       .style = style,
                       .scratch = scratch,
                       .line = {.arena = scratch},
                       .word = {.arena = scratch}};
    for (Span span; text && rich_next(&text, &span);) {
        if (span.style == STYLE_BREAK) {
            end_word(&wrapper);
        } else if (span.style == STYLE_OPERATOR) {
            put_span(&wrapper.word, span);
        } else {
            add_span(&wrapper, span);
        }
    }
    end_word(&wrapper);
    if (wrapper.line.size > 0) {
        end_line(&wrapper);
    }
    arena_free(scratch);
    const double line_height = style.size * LINE_HEIGHT;
    return (PlacedText){wrapper.lines.items,
                        wrapper.lines.count,
                        {0, 0, wrapper.widest, line_height * (double)wrapper.lines.count},
                        style.size * BASELINE,
                        style.size,
                        line_height,
                        style.align,
                        style.bold};
}

bool is_speck(const Typesetter *setter, Rich text) {
    enum { LONGEST_MARKED_UP = 8 };
    if (!text || strnlen(text, LONGEST_MARKED_UP + 1) > LONGEST_MARKED_UP) {
        return false;
    }
    const char *shown = rich_display(setter->arena, text);
    return text_equal(shown, "·") || (strlen(shown) == 1 && strchr(".,:;'`", *shown));
}

Point centre_of_lines(const PlacedText *text) {
    const double top = text->baseline - text->size * BASELINE;
    return (Point){box_centre(text->box).x, top + text->line_height * (double)text->line_count / 2};
}

void move_text(PlacedText *text, Point by) {
    text->box = box_moved(text->box, by);
    text->baseline += by.y;
}

void put_text_in(PlacedText *text, Box box) {
    Point by = minus(box_centre(box), box_centre(text->box));
    if (text->align != ALIGN_CENTRE) {
        by.x = text->align == ALIGN_LEFT ? box.left - text->box.left : box.right - text->box.right;
    }
    move_text(text, by);
}
