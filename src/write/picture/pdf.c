/* PDF through cairo: vector, with real text, and a cropped page for each frame. */
#include "layout/page/trim.h"
#include "write/picture/cairo_canvas.h"
#include "write/picture/foreign_sink.h"

#include <cairo-pdf.h>

/* The longest side of a page that viewers open. */
static const double LARGEST_PAGE = 14400;

static cairo_status_t take_bytes(void *sink, const unsigned char *bytes, unsigned size) {
    return sink_append(sink, bytes, size) ? CAIRO_STATUS_SUCCESS : CAIRO_STATUS_NO_MEMORY;
}

/* A surface that is destroyed after a failure still writes its ending. */
static void close_sink(void *sink) {
    ((ForeignSink *)sink)->out = NULL;
}

void write_pdf(const Document *document) {
    Arena *arena = arena_child(document->arena);
    const Size size = {document->placed[0].width, document->placed[0].height};
    const double scale =
        least(document->placed->scale, LARGEST_PAGE / most(size.width, size.height));
    ForeignSink *sink = NEW(arena, ForeignSink, 1);
    cairo_surface_t *surface = cairo_pdf_surface_create_for_stream(
        take_bytes, sink, size.width * scale, size.height * scale);
    CairoCanvas canvas = cairo_canvas_new(arena, document->options, surface);
    arena_defer(arena, close_sink, sink);
    sink->out = document->out;
    cairo_pdf_surface_restrict_to_version(surface, CAIRO_PDF_VERSION_1_5);
    cairo_pdf_surface_set_metadata(surface, CAIRO_PDF_METADATA_TITLE, document_title(document));
    cairo_pdf_surface_set_metadata(surface, CAIRO_PDF_METADATA_CREATOR, "nerode");
    /* Fixed, so that the same input gives the same bytes. */
    cairo_pdf_surface_set_metadata(surface, CAIRO_PDF_METADATA_CREATE_DATE, "2000-01-01T00:00:00Z");
    cairo_scale(canvas.cairo, scale, scale);
    for (size_t i = 0; i < document->frame_count; i++) {
        const PlacedFrame *page = trimmed_step(arena, &document->placed[i]);
        cairo_pdf_surface_set_size(surface, page->width * scale, page->height * scale);
        paint_page(&canvas, page);
        cairo_show_page(canvas.cairo);
    }
    cairo_surface_finish(surface);
    check_cairo(arena, sink->failed ? CAIRO_STATUS_NO_MEMORY : cairo_surface_status(surface));
    arena_free(arena);
}
