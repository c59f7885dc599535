/* The options, parsed. Zero or NULL is "not given" throughout. Lists are as the user typed them. */
#ifndef NERODE_MODEL_OPTIONS_H
#define NERODE_MODEL_OPTIONS_H

#include "nerode.h"

typedef struct {
    const char *from; /* a name in read/formats.def */
    bool has_kind;
    nerode_kind kind;
    const char *start, *accept, *alphabet, *epsilon, *encoding;
    bool no_split;
    size_t pick;
    bool one_of_several; /* inputs of a command, so that --pick may be meant for another */
} ReadOptions;

typedef enum {
    ALGORITHM_DEFAULT,
    ALGORITHM_HOPCROFT,
    ALGORITHM_MOORE,
    ALGORITHM_TABLE,
    ALGORITHM_BRZOZOWSKI,
    ALGORITHM_ELIMINATION,
    ALGORITHM_ARDEN
} Algorithm;

/* What a cell of the table of pairs holds. */
typedef enum { CELLS_DEFAULT, CELLS_WORD, CELLS_PASS, CELLS_PAIRS } PairCells;

typedef enum { SYNTAX_TEXTBOOK, SYNTAX_POSIX, SYNTAX_LATEX, SYNTAX_SETS } Syntax;

typedef enum {
    FAULT_INACCESSIBLE,
    FAULT_REDUNDANT,
    FAULT_CHOICE,
    FAULT_DEAD,
    FAULT_INCOMPLETE,
    FAULT_KINDS
} FaultKind;

/* In the order of FaultKind. In a set of them, kind k is bit k. */
#define FAULT_NAMES "inaccessible|redundant|choice|dead|incomplete"

typedef struct {
    Algorithm algorithm;
    Syntax syntax;
    PairCells cells;
    const char *order, *initial_output, *pair, *labels;
    unsigned faults; /* a set of FaultKinds to look for; 0 for the usual ones */
    bool all_subsets, complete, keep_inaccessible, simplify, rename;
    size_t states, classes, inaccessible;
    size_t max_states, seed; /* always set */
} CommandOptions;

/* THEME_AUTO reaches no writer: it becomes THEME_COLOR, and `follows_reader`. */
typedef enum { THEME_COLOR, THEME_PRINT, THEME_DARK, THEME_AUTO } ThemeName;
typedef enum { LANGUAGE_EN, LANGUAGE_ES } Language;

/* What --omit can leave out. A set of them is their sum. */
typedef enum {
    FIGURE_TITLE = 1,
    FIGURE_CAPTION = 2,
    FIGURE_INPUT = 4,
    FIGURE_TABLE = 8,
    FIGURE_RESULT = 16,
    FIGURE_STYLE = 32 /* the author's colours, dashes, title and groups */
} FigurePart;

/* In the order of FigurePart. */
#define FIGURE_PART_NAMES "title|caption|input|table|result|style"

typedef enum { AS_DIAGRAM, AS_TABLE, AS_BOTH } AutomatonForm;

typedef enum { DIALECT_NONE, DIALECT_AALPY, DIALECT_LEARNLIB } Dialect;
typedef enum { RANKDIR_LR, RANKDIR_TB, RANKDIR_RL, RANKDIR_BT } Rankdir;

/* In points; zero where no box is given. */
typedef struct {
    double width, height;
    double normal_text; /* the size beyond which text does not grow */
    bool title_apart;   /* the format sets the title itself, outside the box */
    bool part_of_page;  /* it is on paper, though it may be wider than high */
    bool any_height;    /* the height only says what shape to aim at */
    bool on_screen;     /* the reader's window decides the true size */
} FitBox;

#define POINTS_PER_MM (72 / 25.4)

typedef struct {
    FitBox fit;
    unsigned omitted; /* a set of FigureParts */
    AutomatonForm form;
    const char *only; /* a list of steps */
    ThemeName theme;
    bool follows_reader; /* where the format can, it turns dark if the reader prefers that */
    Language language;
    Rankdir rankdir;
    bool has_rankdir;   /* otherwise a diagram may read downwards where that suits its box */
    const char *engine; /* one of dot, neato, fdp, sfdp, circo and twopi */
    const char *font;   /* a family name, as typed: escape it where it goes */
    bool paints_text;   /* set by the format, as in its Format */
    const char *title;
    size_t dpi;
    const char *focus; /* a list of states */
    size_t depth;      /* around those */
    bool has_depth, brief;
    bool has_pages; /* the format can hold one figure after another */
    const char *place, *highlight;
    Dialect dialect;
    bool keep_positions, with_positions, split_edges, links;
} DrawOptions;

typedef struct {
    ReadOptions read;
    CommandOptions command;
    DrawOptions draw;
    const char *format;
    bool quiet, strict;
} Options;

#endif
