/* Themes: how roles look. Colour is never the only sign, so weight and dashes say the same. */
#ifndef NERODE_WRITE_THEME_H
#define NERODE_WRITE_THEME_H

#include "explain/frame.h"
#include "model/options.h"

typedef struct {
    Colour fill, line, text;
    double weight;       /* of the line */
    bool dashed, dotted; /* what is dotted is dashed too */
} Look;

typedef enum { PART_NODE, PART_EDGE, PART_CELL, PART_EMPTY_CELL, PART_HEADER, PART_GROUP } LookPart;

Colour theme_paper(ThemeName theme);
Colour theme_ink(ThemeName theme);
Colour theme_rule(ThemeName theme); /* for lines that only divide */

/* For the symbols of a marked arrow that the mark is not about. */
Colour theme_quiet(ThemeName theme);

Look look_of(ThemeName theme, LookPart part, Role role);

/* For a file that another program draws. In the theme for colour it stays the author's, with
 * legible text, and in the others it is as our pictures have it. */
AuthorStyle style_in_theme(const AuthorStyle *style, ThemeName theme, LookPart part);

/* From 1 for one colour to 21 for black on white. */
double contrast_of(Colour a, Colour b);

/* Of the box around the answer that ends a working. */
Look answer_look(ThemeName theme);

/* "focus", "new", "removed" or "faint", for style sheets and TikZ; NULL for the others. */
const char *emphasis_name(Emphasis emphasis);

#endif
