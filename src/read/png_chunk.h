/* What reading and writing PNG share. */
#ifndef NERODE_READ_PNG_CHUNK_H
#define NERODE_READ_PNG_CHUNK_H

#include <png.h>

/* The iTXt chunk that holds a picture's automaton, as JSON. */
#define PNG_AUTOMATON_KEY "nerode:automaton"

/* libpng's own handlers print to standard error. */
void on_png_error(png_structp png, png_const_charp message);
void on_png_warning(png_structp png, png_const_charp message);

#endif
