/* The abbreviations of --brief, and their legend. */
#ifndef NERODE_EXPLAIN_ABRIDGE_BRIEF_NAMES_H
#define NERODE_EXPLAIN_ABRIDGE_BRIEF_NAMES_H

#include "explain/abridge/family.h"
#include "explain/names/short_names.h"

typedef struct {
    ShortNames abbreviated;
    Names all;      /* the states, symbols and outputs in the diagrams */
    Numbers styles; /* for each of them, its Style */
} BriefNames;

/* For the names in these diagrams. The larger they are, the shorter the forms. */
BriefNames brief_names_for(Arena *arena, const Families *families);

/* Shortens the tables and tapes of frames whose diagrams are brief already, and adds the legend. */
void abbreviate_frames(Explanation *explanation, const BriefNames *names);

#endif
