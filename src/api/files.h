/* Writing files so that a failure or an interrupt leaves earlier ones whole and nothing stray. */
#ifndef NERODE_API_FILES_H
#define NERODE_API_FILES_H

#include "base/buffer.h"

typedef struct {
    const char *path; /* "-" is standard output */
    Buffer bytes;
} OutputFile;

/* Standard output, a device or a pipe: something that is written in place. */
bool is_stream(const char *path);
bool is_terminal(const char *path);

/* False for NULL, and if the environment asks for no colour. */
bool is_colour_terminal(const char *path);

/* No file is replaced before all the new ones are complete. */
void write_files(Arena *arena, const OutputFile *files, size_t count);

#endif
