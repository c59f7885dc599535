/* Which nodes of a picture are states, and which of its lines are moves. */
#ifndef NERODE_READ_TIKZ_ROLES_H
#define NERODE_READ_TIKZ_ROLES_H

#include "read/diagram/drawn.h"
#include "read/formats.h"
#include "read/tikz/picture.h"

typedef struct {
    StateDiagram diagram;
    Numbers drawn_as;   /* the picture's node for each state; these are the diagram's first nodes */
    uint32_t *state_of; /* for each node of the picture, or NONE */
    Numbers moves;      /* the strokes between states */
    Signs signs;        /* that this is an automaton */
} Roles;

/* Turns each stroke to run the way that it points. */
Roles find_roles(Picture *picture);

/* groups.c */
void add_groups_of_picture(const Picture *picture, Roles *roles);

/* hints.c: the author's places, bends and sides. */
const Hints *hints_of_picture(const Picture *picture, const Roles *roles, const State *states);

#endif
