/* From the commands of a picture, with its macros expanded, to what they draw. */
#ifndef NERODE_READ_TIKZ_PARSER_H
#define NERODE_READ_TIKZ_PARSER_H

#include "read/tex/comments.h"
#include "read/tex/definitions.h"
#include "read/tikz/settings.h"
#include "syntax/tex_cursor.h"

typedef struct {
    Picture picture;
    Arena *arena;
    Definitions *definitions;
    const OwnComments *comments;
    TexCursor cursor;
    Names node_names;
    Numbers named;          /* the latest node of each name */
    uint32_t last_chained;  /* or NONE */
    size_t depth;           /* of groups, styles and coordinates inside each other */
    size_t open_conditions; /* each \if... up to its \fi */
} Parser;

/* The files of the parser, each of which uses only those above it. */

/* commands.c */
Parser new_parser(Reading *reading, Definitions *definitions, const char *text);

static inline size_t parser_line(Parser *parser) {
    return tex_line(&parser->cursor);
}

const char *own_comment_here(Parser *parser); /* on this line, or NULL */

/* Fails if that is too deep. Each is followed by `parser->depth--`. */
void descend(Parser *parser);

/* If `command`, which the cursor has passed, draws nothing itself, takes the rest of it. */
bool take_harmless_command(Parser *parser, TexWord command);
void take_unknown_command(Parser *parser, TexWord command);
void take_foreach(Parser *parser);

/* Beamer's <2-3>. What appears and stays is no cause for doubt. */
void take_overlay(Parser *parser);
void note_overlay(Parser *parser);
void note_condition(Parser *parser);

/* coordinates.c: `text` is what stands between the parentheses. */
Spot spot_of(Parser *parser, const Settings *settings, const char *text);
Vector direction_named(const char *name); /* "above left" or "north west": -1 + i; else NAN */
Vector border_offset(const TikzNode *node, Vector side);

/* By xshift, yshift or shift; 0 for any other key. */
Vector shift_of(Parser *parser, const Settings *settings, const char *key, const char *value);

/* curves.c: these add points to a course, which has at least its start. */
void add_cubic(Arena *arena, Course *course, Vector first, Vector second, Vector end);
void add_arc(Arena *arena, Course *course, const Settings *settings);

/* The curve of `to` or `edge`, which also gives the stroke its bend or the side of its loop. */
void add_connection(const Parser *parser, Stroke *stroke, const PathSettings *options, Spot end);

/* paint.c: false for a key that is neither a colour nor takes one. */
bool apply_colour_key(Parser *parser, Settings *settings, const char *key, const char *value);
AuthorStyle paint_of(const Settings *settings, bool filled);

/* keys.c and placement.c: false for a key that is not theirs. `value` may be NULL. */
bool apply_key(Parser *parser, Settings *settings, const char *key, const char *value);
bool apply_placement_key(Parser *parser, Settings *settings, const char *key, const char *value);

/* As `right=of other` does. */
void place_beside(const Parser *parser, Settings *settings, Spot other, Vector direction,
                  Spacing spacing);

/* styles.c */
void apply_options(Parser *parser, Settings *settings, const char *options);
void apply_style(Parser *parser, Settings *settings, const char *name);
bool take_options(Parser *parser, Settings *settings); /* any number of [...]; false for none */

/* If `command` is \tikzset or \tikzstyle, takes the rest of it. */
bool take_style_command(Parser *parser, TexWord command, Settings *settings);

/* nodes.c */
typedef struct {
    Settings settings;
    const char *text, *unknown, *shown; /* as in a TikzNode */
    bool name_is_outside;               /* so its text takes no room in it */
    size_t line;
    TexCursor cells; /* of a matrix; else at NULL */
} NodeSpec;

/* After the word `node` or `coordinate`. */
NodeSpec take_node(Parser *parser, const Settings *path, bool coordinate);
void set_node_text(Parser *parser, NodeSpec *spec, const char *tex);

/* Puts it at `place`, unless it has a place of its own. */
uint32_t add_node(Parser *parser, const NodeSpec *spec, Vector place);
void name_node(Parser *parser, const char *name, uint32_t node);

/* matrix.c. A cell that is not just text is a little picture, which `take_cell` reads. */
typedef void CellReader(Parser *parser, Settings settings);
void take_matrix(Parser *parser, const NodeSpec *spec, const Settings *scope,
                 CellReader *take_cell);

#define PATH_COMMANDS                                                                             \
    "path|draw|node|coordinate|fill|filldraw|shade|shadedraw|clip|useasboundingbox|matrix|graph|" \
    "pic|chainin"

/* path.c: up to its semicolon. Returns its matrix, if it has one, whose cells are still to read. */
NodeSpec take_path(Parser *parser, TexWord command, const Settings *scope);

/* statements.c: up to the end of the text, or of the group or environment that has begun. */
void take_statements(Parser *parser, Settings settings);
void take_environment(Parser *parser, const Settings *outer); /* after \begin */

#endif
