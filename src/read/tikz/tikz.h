/* TikZ pictures, with what the document around them has set. docs/input-tikz.md has the rules. */
#ifndef NERODE_READ_TIKZ_TIKZ_H
#define NERODE_READ_TIKZ_TIKZ_H

#include "read/formats.h"
#include "read/tex/comments.h"
#include "read/tex/definitions.h"
#include "read/tikz/settings.h"

struct Preamble {
    Definitions definitions;
    OwnComments comments;
    Settings settings;
};

/* The text is one \tikzset or \tikzstyle outside any picture. */
void take_tikz_styles(Reading *reading, Preamble *preamble, const char *text);

#endif
