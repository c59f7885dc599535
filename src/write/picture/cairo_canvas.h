/* A canvas that paints through cairo and Pango, for PNG and PDF. */
#ifndef NERODE_WRITE_PICTURE_CAIRO_CANVAS_H
#define NERODE_WRITE_PICTURE_CAIRO_CANVAS_H

#include "layout/fonts_pango.h"
#include "write/picture/canvas.h"

typedef struct {
    Canvas canvas;
    cairo_t *cairo;
    bool is_in_link;
} CairoCanvas;

/* The arena takes over the surface. */
CairoCanvas cairo_canvas_new(Arena *arena, const DrawOptions *options, cairo_surface_t *surface);

/* The frames of the document as a sheet, or one of them alone. */
void paint_sheet(CairoCanvas *canvas, const Document *document);
void paint_page(CairoCanvas *canvas, const PlacedFrame *frame);

void check_cairo(Arena *arena, cairo_status_t status);

#endif
