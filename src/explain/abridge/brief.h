/* A family of diagrams in shorthand: with "else", with fewer arrows and with short names. */
#ifndef NERODE_EXPLAIN_ABRIDGE_BRIEF_H
#define NERODE_EXPLAIN_ABRIDGE_BRIEF_H

#include "explain/abridge/family.h"
#include "explain/names/short_names.h"

/* Each member gets the legend of what it leaves undrawn. An edge that a step points at is drawn in
 * that step all the same, and a state that is still being built has its moves spelled out. */
void make_brief(const Explanation *explanation, const ShortNames *short_names, Family *family);

#endif
