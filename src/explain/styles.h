/* The author's styles in finished frames. */
#ifndef NERODE_EXPLAIN_STYLES_H
#define NERODE_EXPLAIN_STYLES_H

#include "explain/explanation.h"

/* Where a figure's own colours and dashes mean something, the author's give way. */
void show_styles(Explanation *explanation);

#endif
