#include "explain/commands/elimination_table.h"

#include "base/utf8.h"
#include "explain/compose.h"
#include "explain/diagram.h"
#include "explain/tables.h"
#include "explain/words.h"
#include "syntax/regex_text.h"

enum { MOST_ROWS = 40, MOST_STATES_BESIDE_RULE = 8 };

/* In characters, of the four parts and the new label together. */
enum { WIDEST_ROW = 64, WIDEST_ROW_IF_TERSE = 48 };

enum { EDGE, OLD, UNION, IN, LOOP, OUT, EQUALS, NEW_LABEL, COLUMNS };

static const Emphasis LOOKS[COLUMNS] = {[OLD] = EMPHASIS_BYPASS,
                                        [IN] = EMPHASIS_WAY_IN,
                                        [LOOP] = EMPHASIS_FOCUS,
                                        [OUT] = EMPHASIS_WAY_OUT,
                                        [NEW_LABEL] = EMPHASIS_NEW};

void mark_ways(const EliminationView *view, Diagram *diagram, const Removal *removal) {
    const State state = removal->state;
    diagram->nodes.items[state].role.emphasis = LOOKS[LOOP];
    for (size_t i = 0; i < diagram->edges.count; i++) {
        Edge *edge = &diagram->edges.items[i];
        if (view->labels[i] != REGEX_NOTHING && (edge->from == state || edge->to == state)) {
            edge->role.emphasis = LOOKS[edge->from == edge->to ? LOOP
                                        : edge->to == state    ? IN
                                                               : OUT];
        }
    }
    for (size_t i = 0; i < removal->rewrites.count; i++) {
        const Rewrite *rewrite = &removal->rewrites.items[i];
        if (rewrite->before != REGEX_NOTHING) {
            edge_between(diagram, rewrite->from, rewrite->to)->role.emphasis = LOOKS[OLD];
        }
    }
}

/* Returns how many of the rows a table shows, and says so if that is not all. */
static size_t limit_rows(const Explanation *explanation, Frame *frame, size_t rows) {
    if (rows <= MOST_ROWS) {
        return rows;
    }
    add_sentence(explanation, frame,
                 SAY(explanation, ROWS_LEFT_OUT, number(explanation, rows - MOST_ROWS)));
    return MOST_ROWS;
}

/* A part that is absent is NULL. */
static void texts_of_row(const EliminationView *view, const Rewrite *rewrite, Regex loop,
                         Rich *texts) {
    texts[EDGE] = arc_text(view, rewrite->from, rewrite->to);
    texts[OLD] = rewrite->before == REGEX_NOTHING ? NULL : short_label(view, rewrite->before);
    texts[IN] = as_factor(view, rewrite->in, false);
    texts[LOOP] = loop == REGEX_NOTHING ? NULL : as_factor(view, loop, true);
    texts[OUT] = as_factor(view, rewrite->out, false);
    texts[NEW_LABEL] = defined_label(view, rewrite->after);
}

static bool has_room_for_new_labels(const EliminationView *view, const Removal *removal,
                                    size_t rows) {
    size_t widths[COLUMNS] = {0};
    size_t sum = 0;
    for (size_t i = 0; i < rows; i++) {
        Rich texts[COLUMNS] = {0};
        texts_of_row(view, &removal->rewrites.items[i], removal->loop, texts);
        for (size_t column = OLD; column < COLUMNS; column++) {
            const size_t width =
                texts[column] ? utf8_width(rich_plain(view->explanation->arena, texts[column])) : 0;
            sum += width > widths[column] ? width - widths[column] : 0;
            widths[column] = width > widths[column] ? width : widths[column];
        }
    }
    return sum <= (is_terse(view->explanation) ? WIDEST_ROW_IF_TERSE : WIDEST_ROW);
}

/* The signs of the rule stand in the heading alone. */
static Table *empty_table(const Explanation *explanation, size_t columns, size_t rows) {
    const Rich headings[COLUMNS] = {SAY(explanation, HEAD_EDGE),
                                    SAY(explanation, HEAD_OLD),
                                    union_sign(explanation->options->command.syntax),
                                    SAY(explanation, HEAD_IN),
                                    SAY(explanation, HEAD_LOOP, maths(explanation, "*")),
                                    SAY(explanation, HEAD_OUT),
                                    maths(explanation, "="),
                                    SAY(explanation, HEAD_NEW_LABEL)};
    Table *table = list_table(explanation, headings, columns, rows);
    table->own_widths = true;
    for (size_t column = 0; column < columns; column++) {
        table_cell(table, 0, column)->role.emphasis = LOOKS[column];
    }
    return table;
}

/* In print the looks are kinds of outline, which would clutter the cells, so only the headings have
 * them. */
static Cell cell_of_part(const EliminationView *view, Rich text, size_t column) {
    const Explanation *explanation = view->explanation;
    if (!text && LOOKS[column] != EMPHASIS_NONE) {
        const Rich nothing = column == LOOP ? symbol_text(explanation, view->automaton, EPSILON)
                                            : maths(explanation, "∅");
        return (Cell){nothing, .role = {.emphasis = EMPHASIS_FAINT}};
    }
    const bool in_print = explanation->options->draw.theme == THEME_PRINT;
    return (Cell){text, .role = {.emphasis = in_print ? EMPHASIS_NONE : LOOKS[column]}};
}

void add_rule_key(const Explanation *explanation, Frame *frame) {
    Table *table = empty_table(explanation, EQUALS, 0);
    table->cells += OLD;
    table->columns -= OLD;
    add_table(explanation, frame, table);
}

static void add_names(const EliminationView *view, Frame *frame, const Numbers *edges,
                      Emphasis emphasis) {
    const Explanation *explanation = view->explanation;
    const size_t rows = limit_rows(explanation, frame, edges->count);
    Table *table = list_table(
        explanation, (const Rich[]){SAY(explanation, HEAD_EDGE), SAY(explanation, HEAD_LABEL)}, 2,
        rows);
    for (size_t row = 0; row < rows; row++) {
        const Edge *edge = &view->diagram->edges.items[edges->items[row]];
        set_row(table, row + 1,
                (const Rich[]){arc_text(view, edge->from, edge->to),
                               defined_label(view, view->labels[edges->items[row]])});
        table_cell(table, row + 1, 1)->role.emphasis = emphasis;
    }
    if (rows > 0) {
        add_table(explanation, frame, table);
    }
}

void add_name_table(const EliminationView *view, Frame *frame) {
    Numbers edges = {0};
    for (uint32_t i = 0; i < view->diagram->edges.count; i++) {
        if (view->names[view->labels[i]]) {
            PUSH(view->explanation->arena, edges, i);
        }
    }
    add_names(view, frame, &edges, EMPHASIS_NONE);
}

static void add_new_names(const EliminationView *view, Frame *frame, const Removal *removal,
                          size_t rows, bool all) {
    Numbers edges = {0};
    for (const Rewrite *rewrite = removal->rewrites.items; rewrite < removal->rewrites.items + rows;
         rewrite++) {
        const Edge *edge = edge_between(view->diagram, rewrite->from, rewrite->to);
        if (view->names[rewrite->after] || all) {
            PUSH(view->explanation->arena, edges, (uint32_t)(edge - view->diagram->edges.items));
        }
    }
    add_names(view, frame, &edges, EMPHASIS_NEW);
}

void add_rule_table(const EliminationView *view, Frame *frame, const Removal *removal,
                    bool is_applied) {
    const Explanation *explanation = view->explanation;
    const size_t rows = limit_rows(explanation, frame, removal->rewrites.count);
    if (rows == 0) {
        return;
    }
    /* The step before has given the parts, and a large diagram leaves no room to repeat them. */
    if (is_applied && is_terse(explanation) &&
        state_count(view->automaton) > MOST_STATES_BESIDE_RULE) {
        add_new_names(view, frame, removal, rows, true);
        return;
    }
    const bool is_above = explanation->is_drawn &&
                          view->eliminated == view->conversion->order.count; /* on the last edge */
    const bool with_new = is_applied && !is_above && has_room_for_new_labels(view, removal, rows);
    Table *table = empty_table(explanation, with_new ? COLUMNS : EQUALS, rows);
    for (size_t row = 0; row < rows; row++) {
        Rich texts[COLUMNS] = {0};
        texts_of_row(view, &removal->rewrites.items[row], removal->loop, texts);
        for (size_t column = 0; column < table->columns; column++) {
            *table_cell(table, row + 1, column) = cell_of_part(view, texts[column], column);
        }
    }
    add_table(explanation, frame, table);
    if (is_applied && !with_new) {
        add_new_names(view, frame, removal, rows, !explanation->is_drawn);
    }
}
