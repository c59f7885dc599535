#include "pictures/seen.h"

#include "base/utf8.h"

#include <stdlib.h>
#include <string.h>
#include <utf8proc.h>

/* An expression gains one where a line ends between its factors. */
static const char *without_dots_of_products(Arena *arena, const char *text) {
    static const char dot[] = "\u2009·\u2009";
    Buffer kept = {.arena = arena};
    for (const char *at; (at = strstr(text, dot)); text = at + strlen(dot)) {
        put_bytes(&kept, text, (size_t)(at - text));
    }
    put_text(&kept, text);
    return buffer_text(&kept);
}

static bool survives_typesetting(uint32_t point) {
    for (const char *at = "ελ∅δπ→,/+*()"; *at;) {
        if (utf8_next(&at) == point) {
            return true;
        }
    }
    return point < 0x80 && (is_letter(point) || is_digit(point));
}

/* Without blanks, since a line may break at any of them. */
static const char *comparable(const Seen *seen, const char *text) {
    text = without_dots_of_products(seen->arena, text);
    if (seen->typeset) {
        char *decomposed = (char *)utf8proc_NFKD((const utf8proc_uint8_t *)text);
        arena_defer(seen->arena, free, decomposed);
        text = decomposed;
    }
    Buffer kept = {.arena = seen->arena};
    while (*text) {
        const uint32_t point = utf8_next(&text);
        if (seen->typeset ? survives_typesetting(point) : !is_blank(point) && point != '\n') {
            put_codepoint(&kept, point);
        }
    }
    return buffer_text(&kept);
}

static const char *line_style(const Seen *seen, Look look) {
    return text_format(seen->arena, "line #%06X%s", look.line, look.dashed ? " dashed" : "");
}

void see_state(Seen *seen, const char *text, bool initial, bool accepting, Look look) {
    PUSH(seen->arena, seen->facts,
         text_format(seen->arena, "state %s%s%s, fill #%06X, %s", comparable(seen, text),
                     initial ? ", initial" : "", accepting ? ", accepting" : "", look.fill,
                     line_style(seen, look)));
}

void see_edge(Seen *seen, const char *from, const char *to, const char *label, Look look) {
    PUSH(seen->arena, seen->facts,
         text_format(seen->arena, "edge from %s to %s on %s, %s", comparable(seen, from),
                     comparable(seen, to), comparable(seen, label), line_style(seen, look)));
}

void see_cell(Seen *seen, const char *text, Look look) {
    PUSH(seen->arena, seen->facts,
         text_format(seen->arena, "cell %s, fill #%06X, %s", comparable(seen, text), look.fill,
                     line_style(seen, look)));
}

void see_visit(Seen *seen, const char *state, size_t before, HeadPlace place) {
    PUSH(seen->arena, seen->facts,
         text_format(seen->arena, "head in %s %s cell %zu", comparable(seen, state),
                     place == HEAD_ON_CELLS ? "on" : "before", before));
}

void see_note(Seen *seen, const char *state, const char *note) {
    PUSH(
        seen->arena, seen->facts,
        text_format(seen->arena, "note %s on %s", comparable(seen, note), comparable(seen, state)));
}

void see_words(Seen *seen, const char *text) {
    seen->words.arena = seen->arena;
    put_text(&seen->words, comparable(seen, text));
}

void see_place(Seen *seen, const char *state, Point centre) {
    PUSH(seen->arena, seen->places, (SeenPlace){comparable(seen, state), centre});
}

Point place_of(const Seen *seen, const char *state) {
    for (size_t i = 0; i < seen->places.count; i++) {
        if (text_equal(seen->places.items[i].state, state)) {
            return seen->places.items[i].centre;
        }
    }
    fail_msg("the state %s is not in the picture", state);
}

/* ---- What the frame asks for ---- */

typedef struct {
    Seen seen;
    Strings passages; /* each must be somewhere in the words */
    Expectation expectation;
} Wanted;

static const char *shown(const Wanted *wanted, Rich text) {
    return text ? rich_display(wanted->seen.arena, text) : "";
}

static void want_passage(Wanted *wanted, const char *text) {
    PUSH(wanted->seen.arena, wanted->passages, comparable(&wanted->seen, text));
}

static const char *node_text(const Wanted *wanted, const Node *node) {
    return text_format(wanted->seen.arena, "%s%s", shown(wanted, node->label),
                       shown(wanted, node->output));
}

static void want_diagram(Wanted *wanted, const Diagram *diagram) {
    const ThemeName theme = wanted->expectation.theme;
    const Node *nodes = diagram->nodes.items;
    for (const Node *node = nodes; node < nodes + diagram->nodes.count; node++) {
        if (node->role.emphasis == EMPHASIS_HIDDEN) {
            continue;
        }
        see_state(&wanted->seen, node_text(wanted, node), node->initial, node->accepting,
                  look_of(theme, PART_NODE, node->role));
        want_passage(wanted, shown(wanted, node->label));
        want_passage(wanted, shown(wanted, node->note));
        if (node->note && !wanted->seen.typeset) {
            see_note(&wanted->seen, node_text(wanted, node), shown(wanted, node->note));
        }
    }
    for (size_t i = 0; i < diagram->edges.count; i++) {
        const Edge *edge = &diagram->edges.items[i];
        if (edge->role.emphasis != EMPHASIS_HIDDEN) {
            see_edge(&wanted->seen, node_text(wanted, &nodes[edge->from]),
                     node_text(wanted, &nodes[edge->to]), shown(wanted, edge->label),
                     look_of(theme, PART_EDGE, edge->role));
        }
    }
}

/* The first `headers` cells of the row are set as headers. */
static void want_row(Wanted *wanted, const Cell *cells, size_t count, size_t headers, bool drawn) {
    Buffer row = {.arena = wanted->seen.arena};
    for (size_t i = 0; i < count; i++) {
        if (!is_drawn(&cells[i])) {
            continue;
        }
        put_text(&row, shown(wanted, cells[i].text));
        if (drawn) {
            const LookPart body = *cells[i].text ? PART_CELL : PART_EMPTY_CELL;
            see_cell(&wanted->seen, shown(wanted, cells[i].text),
                     look_of(wanted->expectation.theme, i < headers ? PART_HEADER : body,
                             cells[i].role));
        }
    }
    want_passage(wanted, buffer_text(&row));
}

static void want_table(Wanted *wanted, const Table *table) {
    const size_t row_headers = table->flush_left ? 0 : table->header_columns;
    for (size_t row = 0; row < table->rows; row++) {
        want_row(wanted, table_cell(table, row, 0), table->columns,
                 row < table->header_rows ? table->columns : row_headers,
                 !wanted->seen.typeset && !wanted->expectation.tables_are_text);
    }
}

static void want_tape(Wanted *wanted, const Tape *tape) {
    const bool drawn = !wanted->seen.typeset;
    want_row(wanted, tape->cells.items, tape->cells.count, 0, drawn);
    want_row(wanted, tape->outputs.items, tape->outputs.count, 0, drawn);
    for (size_t i = 0; i < tape->visits.count; i++) {
        const Visit *visit = &tape->visits.items[i];
        if (visit->role.emphasis == EMPHASIS_HIDDEN) {
            continue;
        }
        want_passage(wanted, shown(wanted, visit->state));
        if (drawn) {
            const size_t before = visit->position < 0 ? 0 : (size_t)visit->position;
            const bool is_on_tape = visit->position >= 0 && before < tape->cells.count;
            see_visit(&wanted->seen, shown(wanted, visit->state), before,
                      is_on_tape ? tape->head : HEAD_BETWEEN_CELLS);
        }
    }
}

static void want_panel(Wanted *wanted, const Panel *panel) {
    want_passage(wanted, shown(wanted, panel->heading));
    if (panel->kind == PANEL_DIAGRAM) {
        want_diagram(wanted, panel->diagram);
    } else if (panel->kind == PANEL_TABLE) {
        want_table(wanted, panel->table);
    } else if (panel->kind == PANEL_TAPE) {
        want_tape(wanted, panel->tape);
    } else if (!strstr(panel->text, "⟹")) { /* which may be turned */
        want_passage(wanted, shown(wanted, panel->text));
    }
}

/* ---- The comparison ---- */

/* Lists the facts of `these` that `those` lack, counting repeats. */
static void put_unmatched(Buffer *out, const char *verdict, Strings these, Strings those) {
    bool *used = NEW(out->arena, bool, those.count);
    for (size_t i = 0; i < these.count; i++) {
        size_t j = 0;
        while (j < those.count && (used[j] || !text_equal(these.items[i], those.items[j]))) {
            j++;
        }
        if (j < those.count) {
            used[j] = true;
        } else {
            put_format(out, "  %s: %s\n", verdict, these.items[i]);
        }
    }
}

void check_seen(const Seen *seen, const Frame *frame, Expectation expectation) {
    Wanted wanted = {{.arena = seen->arena, .typeset = seen->typeset}, {0}, expectation};
    const char *words = buffer_text(&seen->words);
    want_passage(&wanted, shown(&wanted, frame->title));
    if (!expectation.summary_may_do ||
        !strstr(words, comparable(seen, shown(&wanted, frame->summary)))) {
        want_passage(&wanted, shown(&wanted, frame->sentence));
    }
    for (size_t i = 0; i < frame->panels.count; i++) {
        want_panel(&wanted, &frame->panels.items[i]);
    }
    Buffer faults = {.arena = seen->arena};
    if (!expectation.only_words_are_seen) {
        put_unmatched(&faults, "missing", wanted.seen.facts, seen->facts);
        put_unmatched(&faults, "not in the frame", seen->facts, wanted.seen.facts);
    }
    for (size_t i = 0; i < wanted.passages.count; i++) {
        if (!strstr(words, wanted.passages.items[i])) {
            put_format(&faults, "  missing words: %s\n", wanted.passages.items[i]);
        }
    }
    for (size_t i = 0; i < seen->prose.count; i++) {
        const char *line = seen->prose.items[i];
        if (!strstr(shown(&wanted, frame->title), line) &&
            !strstr(shown(&wanted, frame->sentence), line)) {
            put_format(&faults, "  not spaced as in the frame: %s\n", line);
        }
    }
    if (faults.size > 0) {
        fail_msg("%s does not show its frame, \"%s\":\n%sIts words are: %.1500s", expectation.name,
                 shown(&wanted, frame->title), faults.data, words);
    }
}
