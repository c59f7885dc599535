/* --brief, --focus and --as. They work on finished frames, so they apply to every command and view.
 */
#ifndef NERODE_EXPLAIN_ABRIDGE_ABRIDGE_H
#define NERODE_EXPLAIN_ABRIDGE_ABRIDGE_H

#include "explain/explanation.h"

/* For frames that are to be drawn. Without --brief, a note says if they would gain much from it. */
void abridge_frames(Explanation *explanation);

#endif
