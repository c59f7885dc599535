/* The diagrams of a report that share a base. They must keep the same nodes and edges, so they are
 * abridged together. */
#ifndef NERODE_EXPLAIN_ABRIDGE_FAMILY_H
#define NERODE_EXPLAIN_ABRIDGE_FAMILY_H

#include "explain/explanation.h"

typedef struct {
    Diagram *diagram;
    bool shown;          /* a base need not be */
    const Table *legend; /* of the moves that are not drawn, or NULL */
} Member;

typedef struct {
    LIST(Member) members;  /* the base comes first */
    const Diagram *source; /* the base as the command made it */
    const bool *in_view;   /* for each node of that, or NULL for all */
    bool says_else;
    Rich unsaid_output; /* that of the labels that give none, or NULL */
} Family;

typedef LIST(Family) Families;

/* The frames are given copies of their diagrams, which can be changed through the families. */
Families gather_families(Explanation *explanation);

/* The family of a diagram of the frames, and in `member` its entry there. */
Family *family_of(const Families *families, const Diagram *diagram, const Member **member);

size_t states_in_view(const Family *family);

static inline Diagram *base_of(const Family *family) {
    return family->members.items[0].diagram;
}

static inline bool is_in_view(const Family *family, uint32_t node) {
    return !family->in_view || family->in_view[node];
}

/* By a step, or by the author. */
static inline bool is_pointed_at(const Edge *edge) {
    return edge->role.emphasis == EMPHASIS_FOCUS || edge->role.emphasis >= EMPHASIS_HIGHLIGHT ||
           edge->role.emphasis == EMPHASIS_NEW;
}

/* Whether the role says that only one of two automata has this, or that they differ in it. */
static inline bool marks_difference(Role role) {
    return role.emphasis == EMPHASIS_ONLY_FIRST || role.emphasis == EMPHASIS_ONLY_SECOND ||
           role.emphasis == EMPHASIS_CHANGED;
}

#endif
