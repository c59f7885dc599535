/* Colours and links as files spell them. */
#ifndef NERODE_SYNTAX_STYLE_TEXT_H
#define NERODE_SYNTAX_STYLE_TEXT_H

#include "model/style.h"

/* #rgb, #rrggbb, either with an opacity, or a name of CSS or X11. What is transparent is a colour,
 * but is not `given`. Returns false if the text is no colour. */
bool read_colour(Arena *arena, const char *text, Tint *tint);

/* Each from 0 to 1. */
Colour colour_of_channels(double red, double green, double blue);

Colour mixed(Colour a, Colour b, double part_of_b);

/* The address if it is http, https or relative, or Doxygen's \ref NAME. Otherwise NULL. */
const char *safe_link(const char *text);

static inline bool is_doxygen_link(const char *link) {
    return *link == '\\';
}

#endif
