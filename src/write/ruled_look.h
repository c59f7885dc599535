/* The cells of a ruled table are bare unless they are marked. */
#ifndef NERODE_WRITE_RULED_LOOK_H
#define NERODE_WRITE_RULED_LOOK_H

#include "write/theme.h"

Look ruled_cell_look(ThemeName theme, const Cell *cell);

#endif
