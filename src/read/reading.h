/* What the readers of all formats share. */
#ifndef NERODE_READ_READING_H
#define NERODE_READ_READING_H

#include "model/automaton.h"
#include "model/options.h"

/* Which rules of reading labels apply. Those for people would claim symbols such as a+b. */
typedef enum {
    LABELS_BY_PEOPLE,
    LABELS_OF_FIGURE, /* one of ours, which draws runs of numbers as ranges */
    LABELS_STORED     /* as format version 1 has them */
} LabelRules;

/* How surely a text is in a format, or is meant for an automaton. Certain signs of a format beat
 * the file's extension, which beats likely ones. */
typedef enum { SIGNS_NONE, SIGNS_LIKELY, SIGNS_CERTAIN } Signs;

typedef struct Preamble Preamble;

/* A symbol that stood without quotes, and may turn out to stand for others. */
typedef struct {
    Symbol symbol;
    size_t line;
} BareLabel;

typedef struct {
    Arena *arena;   /* for the automaton */
    Arena *scratch; /* gone when reading ends */
    const char *name;
    size_t first_line;  /* of the piece of the file that is read; 0 for the whole file */
    size_t size;        /* of the file, in bytes */
    Preamble *preamble; /* what LaTeX has defined before the piece; NULL outside LaTeX */
    Signs signs;        /* of an automaton; a reader sets them as soon as it knows */
    const ReadOptions *flags;
    ReadOptions options; /* the flags, and under them what the file declares */
    struct {
        size_t version, kind, start, accept;
    } declared_on;  /* the lines, where the reader knows them */
    Names declared; /* the symbols of `options.alphabet` */
    Automaton *automaton;
    const char **node_ids; /* a second name for each state, which flags may use; or NULL */
    bool drawn;            /* a picture, where a double circle may only mean "start here" */
    LabelRules label_rules;
    LIST(BareLabel) bare_labels;
    uint32_t bits;     /* of the patterns in its labels, if the file declares that; or 0 */
    bool named_by_ids; /* since the labels do not tell the states apart */
    bool meant_empty;  /* the file declares that it accepts nothing */
    Numbers lines;     /* of the first states */
} Reading;

/* UTF-8 with composed accents and \n for line ends, from text however it was saved. */
char *decode_text(Reading *reading, Buffer *bytes);

/* With a space for each blank beyond ASCII, and nothing for those that have no width. If there is
 * none, it is `text` itself. */
char *with_plain_blanks(Arena *arena, const char *text);

/* Starts the automaton, with the declared alphabet. Fails if --kind contradicts `found`. */
Automaton *begin_automaton(Reading *reading, nerode_kind found);

/* Takes the kind that the file names, unless a flag did. */
void declare_kind(Reading *reading, const char *keyword);

/* Fails if the file was written in a later version of our formats than this program knows. */
void check_format_version(const Reading *reading, const char *version);

/* The output of a transition of a Mealy machine or two-way automaton. */
uint32_t output_of_move(Reading *reading, const char *output, size_t line);

/* Applies --start and --accept, guesses a start if there is none, and finishes the automaton. */
void finish_reading(Reading *reading);

typedef struct {
    State state;
    const char *reason;
    bool is_customary; /* a reader of the drawing would take it for granted */
} Guess;

Guess guess_start(const Reading *reading);

/* The first line that is noted for a state is the one that `check` gives. */
void note_state_line(Reading *reading, State state, size_t line);

/* Adds a line to what `info` tells. */
void understood(const Reading *reading, Evidence evidence);

/* Readers count lines from 1 in the text that they are given, with 0 for all of it. */
static inline size_t line_in_file(const Reading *reading, size_t line) {
    if (reading->first_line == 0) {
        return line;
    }
    return reading->first_line + line - (line > 0);
}

static inline Location location_at(const Reading *reading, size_t line) {
    return (Location){reading->name, line_in_file(reading, line)};
}

#define REFUSE(reading, line, ...) \
    fail_at((reading)->scratch, NERODE_ERROR_INPUT, location_at((reading), (line)), __VA_ARGS__)
#define WARN(reading, line, ...) \
    warn_at((reading)->scratch, location_at((reading), (line)), __VA_ARGS__)

size_t line_of(const char *text, const char *at);

#endif
