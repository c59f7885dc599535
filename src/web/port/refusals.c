#include "web/port/port.h"

#include "read/formats.h"
#include "write/document.h"

#include <string.h>

void refuse_in_port(Arena *arena, const char *what) {
    fail(arena, NERODE_ERROR_USAGE,
         "this WebAssembly build cannot %s; the native program nerode, built with `make`, can",
         what);
}

void write_pdf(const Document *document) {
    refuse_in_port(document->arena, "write PDF");
}

void write_png(const Document *document) {
    refuse_in_port(document->arena, "write PNG");
}

void write_apng(const Document *document) {
    write_png(document);
}

void read_png(Reading *reading, char *text) { /* NOLINT(readability-non-const-parameter) */
    (void)text;
    refuse_in_port(reading->scratch, "read PNG");
}
