/* The pictures and tables of a LaTeX document, and the definitions between them. */
#include "read/table/latex.h"
#include "model/limits.h"
#include "read/document/pieces.h"
#include "read/tex/macros.h"
#include "read/tikz/colours.h"

#include <string.h>

/* Tables that lay out other tables, and macros that call others. */
enum { DEEPEST_SEARCH = 8 };

/* What an environment's end restores. */
typedef struct {
    size_t definitions;
    Settings settings;
} Scope;

typedef struct {
    Walk *walk;
    TexCursor cursor;
    const char *start; /* of the command that is being looked at */
    size_t line;       /* of that command */
    LIST(Scope) scopes;
    size_t open; /* environments; the deepest have no scope if there are very many */
} Search;

static void search_text(Walk *walk, const char *text, size_t line);

static const char *command_so_far(const Search *search) {
    return text_slice(search->cursor.arena, search->start,
                      (size_t)(search->cursor.at - search->start));
}

static void found(Search *search, const char *format) {
    const Piece piece = {input_format_named(format), true, search->line, search->start,
                         (size_t)(search->cursor.at - search->start)};
    search->walk->visit(search->walk, &piece);
}

static void found_dot(Search *search, char *text, size_t line) {
    for (char *at = text; (at = strchr(at, SILENT_LINE_END)) != NULL;) {
        *at = '\n';
    }
    search->walk->visit(search->walk,
                        &(Piece){input_format_named("dot"), true, line, text, strlen(text)});
}

/* \digraph[options]{name}{statements} or \neatograph, of the package graphviz. */
static void take_digraph(Search *search) {
    TexCursor *cursor = &search->cursor;
    tex_take_enclosed(cursor, "[]");
    tex_take_argument(cursor);
    tex_skip_blanks(cursor);
    const size_t line = tex_line(cursor);
    const char *body = tex_take_argument(cursor);
    const bool is_undirected = strstr(body, "--") && !strstr(body, "->");
    found_dot(search, text_format(cursor->arena, "%sgraph {%s}", is_undirected ? "" : "di", body),
              line);
}

static char *take_body(TexCursor *cursor, const char *environment) {
    const char *inside = cursor->at;
    return text_slice(cursor->arena, inside,
                      (size_t)(tex_skip_environment(cursor, environment) - inside));
}

static void take_dot2tex(Search *search, const char *name) {
    TexCursor *cursor = &search->cursor;
    tex_take_enclosed(cursor, "[]");
    tex_skip_blanks(cursor);
    const size_t line = tex_line(cursor);
    found_dot(search, take_body(cursor, name), line);
}

static void search_inside(Walk *walk, const char *text, size_t line) {
    if (++walk->depth > DEEPEST_SEARCH) {
        fail_at(walk->reading.scratch, NERODE_ERROR_LIMIT, (Location){walk->reading.name, line},
                "pictures and tables stand inside more than the limit of %d tables or macros; "
                "copy the automaton into a file of its own",
                DEEPEST_SEARCH);
    }
    search_text(walk, text, line);
    walk->depth--;
}

/* As opposed to a table of which a cell has two lines. */
static bool lays_out_others(Arena *arena, const char *body) {
    if (strstr(body, "\\begin{tikzpicture}")) {
        return true;
    }
    TexCursor cursor = tex_cursor(arena, body, 0);
    while ((cursor.at = strstr(cursor.at, "\\begin{")) != NULL) {
        tex_take_command(&cursor);
        const char *name = tex_take_argument(&cursor);
        const char *inside = cursor.at;
        if (is_table_environment(name) &&
            memchr(inside, '&', (size_t)(tex_skip_environment(&cursor, name) - inside))) {
            return true;
        }
    }
    return false;
}

static void take_table(Search *search, const char *name) {
    TexCursor *cursor = &search->cursor;
    const size_t line = tex_line(cursor);
    const char *body = take_body(cursor, name);
    if (lays_out_others(cursor->arena, body)) {
        search_inside(search->walk, body, line);
    } else {
        found(search, "table");
    }
}

/* With `codeonly`, dot2tex leaves the picture around its graph to the author. */
static void take_picture(Search *search, const char *name) {
    static const char BEGIN_DOT[] = "\\begin{dot2tex}";
    TexCursor *cursor = &search->cursor;
    const size_t line = tex_line(cursor);
    const char *body = take_body(cursor, name);
    const char *dot = strstr(body, BEGIN_DOT);
    /* Paths beside the graph may be moves too, so such a picture is not taken for its graph. */
    if (!dot || strstr(body, "\\path") || strstr(body, "\\draw")) {
        found(search, "tikz");
        return;
    }
    Search inside = {search->walk, .cursor = tex_cursor(cursor->arena, body, line)};
    inside.cursor.at = dot + strlen(BEGIN_DOT);
    take_dot2tex(&inside, "dot2tex");
}

static void begin_environment(Search *search) {
    Preamble *preamble = &search->walk->preamble;
    TexCursor *cursor = &search->cursor;
    const char *name = tex_take_argument(cursor);
    const Definition own =
        definition_of(&preamble->definitions, text_format(cursor->arena, "\\begin{%s}", name));
    if (text_equal(name, "tikzpicture") || (own.draws && strstr(own.body, "{tikzpicture}"))) {
        take_picture(search, name);
    } else if (is_table_environment(name)) {
        take_table(search, name);
    } else if (text_equal(name, "dot2tex")) {
        take_dot2tex(search, name);
    } else if (search->open++ < LIMIT_TEX_NESTING) {
        PUSH(cursor->arena, search->scopes,
             (Scope){preamble->definitions.history.count, preamble->settings});
    }
}

static void end_environment(Search *search) {
    Preamble *preamble = &search->walk->preamble;
    if (text_equal(tex_take_argument(&search->cursor), "document")) {
        search->cursor.at += strlen(search->cursor.at);
    }
    if (search->open > 0 && search->open-- == search->scopes.count) {
        const Scope *scope = &search->scopes.items[--search->scopes.count];
        undo_definitions(&preamble->definitions, scope->definitions);
        preamble->settings = scope->settings;
    }
}

/* Paths outside any known picture: in a file that another one includes, or in an environment that a
 * package defines. They reach to the end of that. */
static void take_bare_paths(Search *search) {
    TexCursor *cursor = &search->cursor;
    while (*(cursor->at += strcspn(cursor->at, "\\"))) {
        const char *start = cursor->at;
        const TexWord word = tex_take_command(cursor);
        const bool inner =
            text_starts_with(cursor->at, "{scope}") || text_starts_with(cursor->at, "{pgfonlayer}");
        if (is_command(word, "endtikzpicture") || (is_command(word, "begin|end") && !inner)) {
            cursor->at = start;
            break;
        }
        if (is_command(word, "node")) {
            while (tex_take_enclosed(cursor, "[]") || tex_take_enclosed(cursor, "()") ||
                   tex_take(cursor, "at")) {
            }
            tex_take_enclosed(cursor, "{}");
        }
    }
    found(search, "tikz");
}

/* \tikz[options]{paths}, or one path up to its semicolon. */
static void take_inline_picture(Search *search) {
    TexCursor *cursor = &search->cursor;
    tex_take_enclosed(cursor, "[]");
    if (!tex_take_enclosed(cursor, "{}")) {
        cursor->at = tex_find(cursor->at, ";}");
    }
    found(search, "tikz");
}

static void take_styles(Search *search, TexWord word) {
    TexCursor *cursor = &search->cursor;
    Reading reading = search->walk->reading;
    tex_take_argument(cursor);
    if (is_command(word, "tikzstyle")) {
        tex_take(cursor, "+");
        tex_take(cursor, "=");
        tex_take_enclosed(cursor, "[]");
    }
    reading.first_line = search->line;
    take_tikz_styles(&reading, &search->walk->preamble, command_so_far(search));
}

static bool is_whole_picture(Definition macro) {
    return macro.draws && macro.parameters == 0 && strstr(macro.body, "\\end{tikzpicture}");
}

/* A macro that is one fixed picture counts where it is defined, and any other where it is used. */
static void take_other_command(Search *search, TexWord word) {
    Walk *walk = search->walk;
    Definitions *definitions = &walk->preamble.definitions;
    const char *defined = take_definition(definitions, &search->cursor, word);
    const Definition macro = definition_of(definitions, defined ? defined : word.name);
    if (defined && !is_command(word, "let") && is_whole_picture(macro)) {
        TexCursor body = tex_cursor(search->cursor.arena, macro.body, 0);
        body.at += strlen(macro.body);
        search_inside(walk, macro.body, tex_line(&search->cursor) - tex_line(&body));
    } else if (!defined && macro.draws && !is_whole_picture(macro) &&
               walk->depth < DEEPEST_SEARCH) {
        Reading reading = walk->reading;
        reading.first_line = search->line;
        take_call_arguments(&search->cursor, macro);
        const char *made = expand_macros(&reading, definitions, command_so_far(search));
        if (!strstr(made, "\\begin{tikzpicture}") || strstr(made, "\\end{tikzpicture}")) {
            search_inside(walk, made, search->line);
        }
    }
}

static bool begins_path(TexCursor cursor, TexWord word) {
    tex_skip_blanks(&cursor);
    return is_command(word, "tikzpicture") ||
           (is_command(word, "node|draw|path") && *cursor.at && strchr("[(a", *cursor.at));
}

static void search_text(Walk *walk, const char *text, size_t line) {
    Search search = {.walk = walk, .cursor = tex_cursor(walk->reading.scratch, text, line)};
    TexCursor *cursor = &search.cursor;
    while (*(search.start = cursor->at += strcspn(cursor->at, "\\"))) {
        search.line = tex_line(cursor);
        const TexWord word = tex_take_command(cursor);
        const bool is_own_macro =
            definition_of(&walk->preamble.definitions, word.name).body != NULL;
        if (is_command(word, "begin")) {
            begin_environment(&search);
        } else if (is_command(word, "end")) {
            end_environment(&search);
        } else if (is_command(word, "tikzset|tikzstyle")) {
            take_styles(&search, word);
        } else if (is_command(word, "tikz")) {
            take_inline_picture(&search);
        } else if (is_command(word, "digraph|neatograph") && !is_own_macro) {
            take_digraph(&search);
        } else if (begins_path(*cursor, word) && !is_own_macro) {
            take_bare_paths(&search);
        } else if (is_own_macro ||
                   !take_colour_definition(&walk->preamble.definitions, cursor, word)) {
            take_other_command(&search, word);
        }
    }
    check_closed(&walk->reading, cursor->unclosed_line);
}

void walk_latex(Walk *walk, const char *text, size_t line) {
    Arena *arena = walk->reading.scratch;
    text = without_comments(arena, text, line, &walk->preamble.comments);
    search_text(walk, with_plain_blanks(arena, text), line);
}
