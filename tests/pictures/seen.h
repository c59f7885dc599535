/* What a reader sees in the picture of one frame, whatever its format, and the comparison of that
 * with the frame. Positions and line breaks play no part in it. */
#ifndef NERODE_TESTS_PICTURES_SEEN_H
#define NERODE_TESTS_PICTURES_SEEN_H

#include "pictures/shapes.h"

typedef struct {
    const char *state;
    Point centre; /* in any unit, with y growing downwards */
} SeenPlace;

typedef struct {
    Arena *arena;
    /* The format sets mathematics in its own way, so only letters, digits and the commonest signs
     * are compared. */
    bool typeset;
    Strings facts; /* one for each state, edge, cell and visit of the head */
    Buffer words;  /* all the text */
    Strings
        prose; /* lines of the title and the sentence with their spaces, if the format sets them */
    LIST(SeenPlace) places;
} Seen;

/* A state's text is its name and then its output. */
void see_state(Seen *seen, const char *text, bool initial, bool accepting, Look look);
void see_edge(Seen *seen, const char *from, const char *to, const char *label, Look look);
void see_words(Seen *seen, const char *text);
void see_place(Seen *seen, const char *state, Point centre);

Point place_of(const Seen *seen, const char *state);

/* These are seen only in SVG. A visit has `before` whole cells of the tape to its left. */
void see_cell(Seen *seen, const char *text, Look look);
void see_visit(Seen *seen, const char *state, size_t before, HeadPlace place);
void see_note(Seen *seen, const char *state, const char *note);

/* The panels under `root`. Fails on an arrow that is malformed or does not join two states. */
void see_svg(Seen *seen, const Shape *root);

/* A stretch of TeX with one picture in it. Colours and styles are looked up in `document`. */
void see_tex(Seen *seen, const char *stretch, const char *document, ThemeName theme);

typedef struct {
    const char *name; /* of the case, for messages */
    ThemeName theme;
    bool tables_are_text;     /* and so have no cells to see */
    bool summary_may_do;      /* in place of the sentence */
    bool only_words_are_seen; /* and no states or edges */
} Expectation;

/* Fails, listing what is missing and what is too much, unless the picture shows the frame. */
void check_seen(const Seen *seen, const Frame *frame, Expectation expectation);

#endif
