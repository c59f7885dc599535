/* Other words for the phrases that would be false of a figure without diagrams. */
#ifndef NERODE_EXPLAIN_TABLE_WORDING_H
#define NERODE_EXPLAIN_TABLE_WORDING_H

#include "explain/phrases.h"

Phrase phrase_for_form(Phrase phrase, AutomatonForm form);

#endif
