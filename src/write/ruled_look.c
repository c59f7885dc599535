#include "write/ruled_look.h"

static bool has_quiet_part(Rich text) {
    bool found = false;
    for (Span span; text && rich_next(&text, &span);) {
        found |= span.quiet;
    }
    return found;
}

Look ruled_cell_look(ThemeName theme, const Cell *cell) {
    /* An outline tells a ghost from what is only faint. */
    if (cell->role.emphasis == EMPHASIS_REMOVED) {
        Look ghost = look_of(theme, PART_EMPTY_CELL, cell->role);
        ghost.fill = NO_COLOUR;
        return ghost;
    }
    Look look = look_of(theme, PART_HEADER, cell->role);
    /* Where a mark is about some members of a set, they take its colour, as on an edge. */
    if (look.line != NO_COLOUR && has_quiet_part(cell->text)) {
        look.text = look.line;
    }
    return look;
}
