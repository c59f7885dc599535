/* How a file was understood, as facts. Their wording is in the catalogues of explain/. */
#ifndef NERODE_MODEL_EVIDENCE_H
#define NERODE_MODEL_EVIDENCE_H

typedef enum {
    CLUE_DOT,
    CLUE_JSON,
    CLUE_JFLAP,
    CLUE_TABLE,
    CLUE_TIKZ,
    CLUE_MERMAID,
    CLUE_NAMES_SHOWN,
    CLUE_NAMES_IDS,
    CLUE_START_ARROW,
    CLUE_START_ATTRIBUTE,
    CLUE_START_BOLD,
    CLUE_START_ROW,
    CLUE_START_MARKED,
    CLUE_START_GIVEN,
    CLUE_START_GUESSED,
    CLUE_ACCEPT_ARROW,
    CLUE_ACCEPT_OUTLINE,
    CLUE_ACCEPT_GIVEN,
    CLUE_KIND_GIVEN,
    CLUE_KIND_DECLARED,
    CLUE_LISTS,
    CLUE_LINES,
    CLUE_PAIRS,
    CLUE_TWO_LINES,
    CLUE_DIRECTIONS,
    CLUE_UNSPLIT,
    CLUE_WORDS,
    CLUE_STATE_OUTPUTS,
    CLUE_DECORATION,
    CLUE_ROW_PER_MOVE,
    CLUE_STATES_ACROSS,
    CLUE_MATRIX,
    CLUE_START_COLUMN,
    CLUE_ACCEPT_COLUMN,
    CLUE_OUTPUT_COLUMN,
    CLUE_REMARK_COLUMN,
    CLUE_ATT,
    CLUE_START_FIRST_LINE,
    CLUE_SPACED,
    CLUE_PATTERNS,
    CLUE_JUNCTION,
    CLUE_FROM_GROUP,
    CLUE_START_NAMED,
    /* These only qualify the others. */
    CLUE_UNSEEN_NODE,
    CLUE_POINT_NODE,
    CLUE_TEXT_NODE,
    CLUE_NODE,
    CLUE_FLAG,
    CLUE_ATTRIBUTE,
    CLUE_COMMAS,
    CLUE_SEMICOLONS,
    CLUE_TABS,
    CLUE_BARS,
    CLUE_SPACES,
    CLUE_AMPERSANDS,
    CLUE_COUNT
} Clue;

/* The clue's phrase says which of the other members it needs: {0}, {1} and {2}. */
typedef struct {
    Clue clue;
    const char *subject, *source;
    Clue qualifier;
} Evidence;

#endif
