/* The author's styles as the attributes that read/dot takes back. Each accepts NULL as no style. */
#ifndef NERODE_WRITE_DATA_DOT_STYLE_H
#define NERODE_WRITE_DATA_DOT_STYLE_H

#include "write/data/dot_text.h"

void add_style(Attributes *list, const AuthorStyle *style, ThemeName theme, LookPart part);

/* Only the tooltip and the link. */
void add_notes_of_style(Attributes *list, const AuthorStyle *style);

#endif
