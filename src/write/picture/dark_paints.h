/* The colours that a painting has in the dark theme, for a file that holds both. */
#ifndef NERODE_WRITE_PICTURE_DARK_PAINTS_H
#define NERODE_WRITE_PICTURE_DARK_PAINTS_H

#include "write/picture/canvas.h"

typedef struct {
    Colour fill, line;
} Paint;

typedef void Painter(Canvas *canvas, const void *subject);

/* One for each shape and each part of a line of text, in the order in which they are painted. That
 * order is the same in every theme. */
const Paint *dark_paints(const Canvas *light, Painter *paint, const void *subject);

#endif
