/* Wrapping and measuring rich text. */
#ifndef NERODE_LAYOUT_TYPESET_H
#define NERODE_LAYOUT_TYPESET_H

#include "layout/fonts.h"
#include "layout/geometry.h"

typedef struct {
    Arena *arena;
    Fonts *fonts;
    const DrawOptions *options;
} Typesetter;

typedef struct {
    double size;
    double width; /* at which lines wrap */
    Align align;
    bool bold;
    bool hanging;     /* the rest of a wrapped line is indented */
    bool parts_lists; /* a list that is longer than a line is broken at its commas */
} TextStyle;

/* With its top left corner at the origin. NULL and "" give no lines. */
PlacedText typeset(const Typesetter *setter, Rich text, TextStyle style);

/* The centre of its box, unless that was fitted to the ink. */
Point centre_of_lines(const PlacedText *text);

/* A lone mark of punctuation, which would pass for dirt unless it is set bold. */
bool is_speck(const Typesetter *setter, Rich text);

void move_text(PlacedText *text, Point by);

/* Centres it vertically in the box, and aligns it there. */
void put_text_in(PlacedText *text, Box box);

#endif
