#include "read/table/roles.h"

#include "base/utf8.h"
#include "read/symbols.h"

#include <string.h>

typedef enum {
    TITLE_DECLARED, /* in the alphabet */
    TITLE_SYMBOL,   /* a character, or a symbol that is wrapped as in "Input 0" */
    TITLE_WORD,     /* any that says nothing known */
    TITLE_NONE,
    TITLE_BEFORE_STATES, /* any of those three, left of the states */
    TITLE_REMARK_WORD,   /* "note" */
    TITLE_ASIDE,         /* "Meaning of the state", or "No." left of the states */
    TITLE_OUTPUT,        /* "Output" */
    TITLE_OUTPUT_WORD,   /* "out" */
    TITLE_OUTPUT_LETTER, /* "z" */
    TITLE_QUESTION,      /* "Final" or "Start" */
    TITLE_KINDS
} TitleKind;

typedef enum {
    CELLS_EMPTY,
    CELLS_STATES,
    CELLS_BITS, /* states, but each could also be yes or no */
    CELLS_MOSTLY_STATES,
    CELLS_MARKS,
    CELLS_ANSWERS,
    CELLS_PROSE,
    CELLS_OTHER,
    CELLS_KINDS
} CellsKind;

typedef enum {
    MOVES,
    MARKS,
    OUTPUT,
    ANSWERS,
    UNREAD,
    /* The guesses, which get a warning. */
    MOVES_G,
    ANSWERS_G,
    FINAL_G,
    UNREAD_G
} Verdict;

/* Where MOVES stands for cells that are no states, reading them gives the error. */
/* clang-format off */
static const Verdict VERDICTS[TITLE_KINDS][CELLS_KINDS] = {
    /*                       empty   states   bits       mostly  marks    answers  prose     other */
    [TITLE_DECLARED]      = {MOVES,  MOVES,   MOVES,     MOVES,  MOVES,   MOVES,   MOVES,    MOVES},
    [TITLE_SYMBOL]        = {MOVES,  MOVES,   MOVES,     MOVES,  MARKS,   MOVES,   MOVES,    MOVES},
    [TITLE_WORD]          = {MOVES,  MOVES,   MOVES,     MOVES,  MARKS,   MOVES,   UNREAD_G, MOVES},
    [TITLE_NONE]          = {UNREAD, MOVES,   FINAL_G,   MOVES,  MARKS,   FINAL_G, UNREAD,   MOVES},
    [TITLE_BEFORE_STATES] = {MOVES,  MOVES,   MOVES,     UNREAD, MARKS,   UNREAD,  UNREAD,   UNREAD},
    [TITLE_REMARK_WORD]   = {UNREAD, MOVES,   MOVES,     UNREAD, MARKS,   UNREAD,  UNREAD,   UNREAD},
    [TITLE_ASIDE]         = {UNREAD, UNREAD,  UNREAD,    UNREAD, MARKS,   UNREAD,  UNREAD,   UNREAD},
    [TITLE_OUTPUT]        = {OUTPUT, OUTPUT,  OUTPUT,    OUTPUT, OUTPUT,  OUTPUT,  OUTPUT,   OUTPUT},
    [TITLE_OUTPUT_WORD]   = {MOVES,  MOVES_G, MOVES_G,   OUTPUT, OUTPUT,  OUTPUT,  OUTPUT,   OUTPUT},
    [TITLE_OUTPUT_LETTER] = {MOVES,  MOVES_G, MOVES_G,   MOVES,  OUTPUT,  OUTPUT,  OUTPUT,   OUTPUT},
    [TITLE_QUESTION]      = {MOVES,  MOVES,   ANSWERS_G, MOVES,  ANSWERS, ANSWERS, ANSWERS,  ANSWERS},
};
/* clang-format on */

bool is_output_letter(const char *text) {
    return is_one_of(text, "z|y|λ|ω");
}

static TitleKind kind_of_output_title(const TableLayout *layout, Heading heading) {
    const bool is_acceptor = layout->has_kind && layout->kind <= NERODE_ENFA;
    if (!is_acceptor && (is_output_heading(heading.text) || strpbrk(heading.text, " (=") ||
                         layout->header_count > 1)) {
        return TITLE_OUTPUT;
    }
    return heading.kind == HEADING_OUTPUT ? TITLE_OUTPUT_WORD : TITLE_OUTPUT_LETTER;
}

static TitleKind kind_of_title(const TableLayout *layout, const Column *column) {
    const Heading heading = column->heading;
    if (is_declared_symbol(layout->reading, heading.text)) {
        return TITLE_DECLARED;
    }
    if (heading.kind == HEADING_OUTPUT || is_output_letter(heading.text)) {
        return kind_of_output_title(layout, heading);
    }
    if (heading.kind == HEADING_ACCEPTING || heading.kind == HEADING_INITIAL) {
        return TITLE_QUESTION;
    }
    if (heading.kind == HEADING_REMARK || heading.kind == HEADING_STATE) {
        return strchr(heading.text, ' ') ? TITLE_ASIDE : TITLE_REMARK_WORD;
    }
    if (column < &layout->columns[layout->state_column]) {
        return heading.kind == HEADING_NUMBER || !*heading.text ? TITLE_ASIDE : TITLE_BEFORE_STATES;
    }
    if (!*heading.text) {
        return TITLE_NONE;
    }
    const bool is_wrapped = heading.symbol != heading.text;
    return is_wrapped || utf8_is_one_character(heading.text) ? TITLE_SYMBOL : TITLE_WORD;
}

static CellsKind kind_of_cells(const Census *census) {
    const bool all_answer = census->answers == census->cells;
    if (census->filled == 0) {
        return CELLS_EMPTY;
    }
    if (census->known == census->filled) {
        return all_answer && census->sets > 0 ? CELLS_BITS : CELLS_STATES;
    }
    if (all_answer) {
        return census->marks == census->cells ? CELLS_MARKS : CELLS_ANSWERS;
    }
    if (census->known * 2 > census->filled) {
        return CELLS_MOSTLY_STATES;
    }
    const bool is_prose =
        census->known == 0 && census->triples == 0 && census->prose * 2 > census->filled;
    return is_prose ? CELLS_PROSE : CELLS_OTHER;
}

static void doubt(TableLayout *layout, TableDoubt about, const Column *column,
                  const char *reading) {
    Arena *arena = layout->table->arena;
    if (!layout->doubts[about] && !layout->reading->options.alphabet) {
        layout->doubts[about] =
            text_format(arena, "the column %s %s", quoted(arena, column->heading.text), reading);
    }
}

/* Only where states are numbers could their names be outputs. */
static ColumnRole guess_moves(TableLayout *layout, const Column *column, const Census *census) {
    const char *first_name = names_at(&layout->names.names, 0);
    if (!layout->has_kind && census->filled == census->cells &&
        is_digit((unsigned char)*first_name) && !has_marked_acceptance(layout)) {
        doubt(layout, TABLE_KIND, column,
              "is taken for moves, but could hold outputs; --kind moore or --kind nfa settles it");
    }
    return COLUMN_TARGETS;
}

static ColumnRole role_of_answers(const Column *column) {
    return column->heading.kind == HEADING_INITIAL ? COLUMN_INITIAL : COLUMN_ACCEPTING;
}

/* Unless marks at the names have answered the question. */
static ColumnRole guess_answers(TableLayout *layout, const Column *column) {
    const ColumnRole role = role_of_answers(column);
    if (role == COLUMN_INITIAL ? has_marked_start(layout) : has_marked_acceptance(layout)) {
        return COLUMN_TARGETS;
    }
    doubt(layout, TABLE_COLUMNS, column,
          text_format(layout->table->arena,
                      "is taken to say yes or no of each state; if it is a symbol, list it in "
                      "--alphabet and use %s",
                      role == COLUMN_INITIAL ? "--start" : "--accept"));
    return role;
}

/* Books leave the column of acceptance without a heading, and also that of outputs. */
static ColumnRole guess_acceptance(TableLayout *layout, const Census *census) {
    /* In only some rows, names of states are rather the rest of a set without braces. */
    const bool is_overflow = census->known == census->filled && census->filled < census->cells;
    if (is_overflow || has_marked_acceptance(layout) ||
        (layout->has_kind && layout->kind == NERODE_MOORE)) {
        return COLUMN_TARGETS;
    }
    if (!layout->has_kind) {
        layout->doubts[TABLE_KIND] =
            "the column without a heading is taken to say which states accept; --kind "
            "nfa confirms that, and with --kind moore it holds outputs";
    }
    return COLUMN_ACCEPTING;
}

ColumnRole role_of_column(TableLayout *layout, const Column *column, const Census *census) {
    switch (VERDICTS[kind_of_title(layout, column)][kind_of_cells(census)]) {
    case MOVES:
        return COLUMN_TARGETS;
    case MOVES_G:
        return guess_moves(layout, column, census);
    case MARKS:
        return COLUMN_MARKS;
    case OUTPUT:
        return COLUMN_STATE_OUTPUT;
    case ANSWERS:
        return role_of_answers(column);
    case ANSWERS_G:
        return guess_answers(layout, column);
    case FINAL_G:
        return guess_acceptance(layout, census);
    case UNREAD_G:
        doubt(layout, TABLE_COLUMNS, column,
              "names no states, so it is taken for remarks; --alphabet without it confirms that");
        return COLUMN_IGNORED;
    default:
        return COLUMN_IGNORED;
    }
}
