#include "read/tikz/tikz.h"

#include "read/tex/macros.h"
#include "read/tikz/parser.h"
#include "read/tikz/roles.h"

#include <string.h>

/* With its macros expanded. Reading takes about a hundred times as much memory. */
enum { LARGEST_PICTURE = 16 << 20 };

static Parser parser_of(Reading *reading, Preamble *preamble, const char *text) {
    const char *expanded = expand_macros(reading, &preamble->definitions, text);
    if (strlen(expanded) > LARGEST_PICTURE) {
        fail_at(reading->scratch, NERODE_ERROR_LIMIT, location_at(reading, 0),
                "this picture is over the limit of %d MiB; use DOT or a table",
                LARGEST_PICTURE >> 20);
    }
    return new_parser(reading, &preamble->definitions, expanded);
}

void take_tikz_styles(Reading *reading, Preamble *preamble, const char *text) {
    Parser parser = parser_of(reading, preamble, text);
    take_style_command(&parser, tex_take_command(&parser.cursor), &preamble->settings);
}

static Stamp stamp_of(const Reading *reading, const OwnComments *comments, size_t line_count) {
    Stamp stamp = {0};
    for (size_t line = 1; line <= line_count && comments->texts.count > 0; line++) {
        const char *comment = own_comment_on(comments, line_in_file(reading, line));
        take_stamp_comment(reading->scratch, &stamp, comment ? comment : "");
    }
    return stamp;
}

/* In a picture of ours, a comment says that its first text is the author's title. */
static const char *title_of(const Picture *picture, const Roles *roles,
                            const OwnComments *comments) {
    const TikzNode *first = picture->nodes.items;
    bool titled = false;
    for (size_t line = 1; line < first->line && comments->texts.count > 0; line++) {
        titled |= is_same_text(own_comment_on(comments, line_in_file(picture->reading, line)),
                               TITLED_COMMENT);
    }
    return titled && roles->state_of[0] == NONE && *first->text ? first->text : NULL;
}

/* An environment of the author's may put a frame or a caption around the picture. */
static void take_picture(Parser *parser, const Settings *settings) {
    const char *begin = strstr(parser->cursor.at, "\\begin{tikzpicture}");
    if (begin) {
        parser->cursor.at = begin + strlen("\\begin");
        take_environment(parser, settings);
    } else {
        take_statements(parser, *settings);
    }
    check_closed(parser->picture.reading, parser->cursor.unclosed_line);
}

static void require_states(const Picture *picture, const Roles *roles) {
    const Reading *reading = picture->reading;
    const LineDoubt *unknown = &picture->doubts[DOUBT_UNKNOWN_COMMAND];
    if (picture->obstacle) {
        REFUSE(reading, picture->obstacle_line, "%s", picture->obstacle);
    }
    if (roles->drawn_as.count == 0 && unknown->message) {
        REFUSE(reading, unknown->lines.items[0],
               "this TikZ picture is not an automaton as far as it is understood: %s",
               unknown->message);
    }
    if (roles->drawn_as.count == 0 ||
        (roles->signs == SIGNS_NONE && !is_declared_automaton(reading))) {
        REFUSE(reading, 0,
               "this TikZ picture is not an automaton: it has no start state, no accepting state "
               "and no states with labelled arrows between them");
    }
}

/* A picture comes as a piece of a document. So a text that comes whole has none. */
static void require_picture(const Reading *reading, const char *text) {
    if (!reading->preamble) {
        REFUSE(reading, 0, "this is not an automaton: there is no TikZ picture%s in it%s",
               reading->flags->from ? "" : " and no table",
               strstr(text, "\\input") || strstr(text, "\\include{")
                   ? ", and \\input is not followed; name the file that has the picture"
                   : "");
    }
}

/* The text has no comments. What it defines stays in the preamble, for the caller to undo. */
void read_tikz(Reading *reading, char *text) {
    require_picture(reading, text);
    Preamble *preamble = reading->preamble;
    /* For the case that the picture is too broken to be judged. */
    const bool suspected =
        strstr(text, "[state") || strstr(text, "state]") || strstr(text, "state,");
    reading->signs = suspected ? SIGNS_CERTAIN : SIGNS_NONE;
    Parser parser = parser_of(reading, preamble, text);
    Picture *picture = &parser.picture;
    parser.comments = &preamble->comments;
    take_picture(&parser, &preamble->settings);
    join_loose_parts(picture);
    Roles roles = find_roles(picture);
    const Stamp stamp = stamp_of(reading, &preamble->comments, parser_line(&parser));
    if (!(suspected && picture->obstacle)) {
        reading->signs = roles.signs;
    }
    require_states(picture, &roles);
    warn_of_line_doubts(reading, picture->doubts, DOUBT_KINDS);
    add_groups_of_picture(picture, &roles);
    roles.diagram.title = title_of(picture, &roles, &preamble->comments);
    const State *states = read_stamped_diagram(reading, &roles.diagram, stamp, CLUE_TIKZ);
    reading->automaton->hints = hints_of_picture(picture, &roles, states);
    keep_drawing(reading, &roles.diagram, states);
}
