/* The commands that draw nothing themselves, and what is done with one that is not known. */
#include "read/tikz/colours.h"
#include "read/tikz/parser.h"
#include "syntax/tex_commands.h"

#include <string.h>

Parser new_parser(Reading *reading, Definitions *definitions, const char *text) {
    return (Parser){.picture = {.reading = reading},
                    .arena = reading->scratch,
                    .definitions = definitions,
                    .cursor = tex_cursor(reading->scratch, text, 1),
                    .node_names = {.arena = reading->scratch},
                    .last_chained = NONE};
}

const char *own_comment_here(Parser *parser) {
    const size_t line = line_in_file(parser->picture.reading, parser_line(parser));
    return parser->comments ? own_comment_on(parser->comments, line) : NULL;
}

void descend(Parser *parser) {
    check_tex_nesting(parser->picture.reading, ++parser->depth, parser_line(parser));
}

void note_overlay(Parser *parser) {
    DOUBT(&parser->picture, DOUBT_OVERLAY, parser_line(parser),
          "this part changes from slide to slide, and all slides are read as one picture; copy "
          "out the one that is meant");
}

void note_condition(Parser *parser) {
    DOUBT(&parser->picture, DOUBT_CONDITION, parser_line(parser),
          "this is drawn only under a condition, which is not decided, so all its branches are "
          "read; remove those that are not meant");
}

void take_overlay(Parser *parser) {
    const char *slides = tex_take_enclosed(&parser->cursor, "<>");
    if (slides && !text_ends_with(slides, "-") && !strstr(slides, "-|")) {
        note_overlay(parser);
    }
}

static void skip_arguments(TexCursor *cursor) {
    while (strchr("{[", *cursor->at) && *cursor->at) {
        tex_take_enclosed(cursor, *cursor->at == '{' ? "{}" : "[]");
    }
}

/* Of those that wrap what they are given, the group is then read as any other. */
bool take_harmless_command(Parser *parser, TexWord command) {
    TexCursor *cursor = &parser->cursor;
    if (is_command(command, "only|uncover|visible|onslide|alt|invisible|temporal")) {
        take_overlay(parser);
    } else if (is_command(command, "alert|pause")) {
        tex_take_enclosed(cursor, "<>");
    } else if (is_command(command, "ifthenelse|iftoggle|ifdefempty|ifstrequal")) {
        tex_take_argument(cursor);
        note_condition(parser);
    } else if (text_starts_with(command.name, "\\if")) {
        parser->open_conditions++;
    } else if (is_command(command, "fi")) {
        parser->open_conditions -= parser->open_conditions > 0;
    } else if (is_command(command, "textcolor")) {
        tex_take_enclosed(cursor, "[]");
        tex_take_argument(cursor);
    } else if (is_command(command,
                          "usetikzlibrary|pgfsetlayers|"
                          "pgfdeclarelayer|pgfmathparse|pgfmathsetlengthmacro|newlength|"
                          "caption|color|label|setlength|fontsize|hspace|vspace|"
                          "pgfresetboundingbox|pgfsetlinewidth|pgftransformscale|else|endcsname|"
                          "\\|begingroup|endgroup|endtikzpicture|global|noexpand")) {
        skip_arguments(cursor);
    } else if (!take_colour_definition(parser->definitions, cursor, command)) {
        return tex_command(command.name + 1, strlen(command.name + 1)).kind != TEX_UNKNOWN;
    }
    return true;
}

void take_unknown_command(Parser *parser, TexWord command) {
    const size_t line = parser_line(parser);
    if (is_command(command, "input|include")) {
        DOUBT(&parser->picture, DOUBT_UNKNOWN_COMMAND, line,
              "%s is not followed, so any state or edge in that file is missing; paste it here",
              command.name);
    } else {
        DOUBT(&parser->picture, DOUBT_UNKNOWN_COMMAND, line,
              "the macro %s is not defined in this file, so any state or edge that it draws is "
              "missing; copy its \\newcommand here",
              command.name);
    }
    skip_arguments(&parser->cursor);
}

/* Unless it only rules lines and shapes, such as a grid. */
static bool may_draw_automaton(const char *body) {
    static const char *const signs[] = {"node", "edge", "to",  "--",     "-|",
                                        "|-",   "..",   "arc", "circle", "coordinate"};
    for (size_t i = 0; i < COUNT_OF(signs); i++) {
        if (strstr(body, signs[i])) {
            return true;
        }
    }
    return !strstr(body, "grid") && !strstr(body, "rectangle");
}

/* \foreach \x [count=\i] in {...} {body}, where the body may also end at a semicolon. */
void take_foreach(Parser *parser) {
    TexCursor *cursor = &parser->cursor;
    const size_t line = parser_line(parser);
    do {
        while (*tex_take_command(cursor).name || tex_take(cursor, "/") ||
               tex_take_enclosed(cursor, "[]")) {
        }
        tex_take(cursor, "in");
        tex_take_argument(cursor);
    } while (tex_take(cursor, "\\foreach"));
    const char *body = tex_take_enclosed(cursor, "{}");
    if (!body) {
        const char *end = tex_find(cursor->at, ";");
        body = text_slice(parser->arena, cursor->at, (size_t)(end - cursor->at));
        cursor->at = end;
    }
    if (may_draw_automaton(body)) {
        note_obstacle(&parser->picture, line,
                      "\\foreach may draw states or edges, and loops are not run; write its "
                      "commands out");
    }
}
