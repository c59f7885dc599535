/* Text that changes from one of Beamer's slides to the next. */
#ifndef NERODE_READ_TIKZ_OVERLAYS_H
#define NERODE_READ_TIKZ_OVERLAYS_H

#include "read/tikz/picture.h"
#include "syntax/tex_plain.h"

/* It is a doubt if an earlier slide shows something that the last one does not. */
PlainTex text_on_last_slide(Picture *picture, const char *tex, size_t line);

#endif
