#include "write/formats.h"

#include <string.h>

#define FORMAT(format_name, ...) {.name = (format_name), __VA_ARGS__},
static const Format FORMATS[] = {
#include "write/formats.def"
};
#undef FORMAT

#define FORMAT(format_name, ...) "|" format_name
const char FORMAT_LIST[] =
#include "write/formats.def"
    ;

const Format *requested_format(Arena *arena, const char *name, const char *path) {
    const char *dot = path ? strrchr(path, '.') : NULL;
    const char *extension = dot ? dot + 1 : "";
    for (size_t i = 0; i < COUNT_OF(FORMATS); i++) {
        if (name ? is_one_of(name, FORMATS[i].name) : is_one_of(extension, FORMATS[i].extensions)) {
            return &FORMATS[i];
        }
    }
    if (is_one_of(extension, "jpg|jpeg|gif|webp|bmp|tif|tiff|eps|ps|tsv|xml|xlsx")) {
        fail(arena, NERODE_ERROR_USAGE, "nerode does not write .%s files; the formats are %s",
             extension, FORMAT_NAMES);
    }
    return NULL;
}

const Format *chosen_format(Arena *arena, const char *name, const char *path,
                            bool plain_automaton) {
    const Format *format = requested_format(arena, name, path);
    const Fallback wanted = plain_automaton ? FOR_PLAIN_AUTOMATA : FOR_THE_REST;
    for (size_t i = 0; !format && i < COUNT_OF(FORMATS); i++) {
        format = FORMATS[i].default_for == wanted ? &FORMATS[i] : NULL;
    }
    return format;
}

/* DOT can do both, and only as a figure does it hold a table. */
bool stores_automaton(const Format *format, const DrawOptions *options) {
    const bool draws_table = options->form != AS_DIAGRAM && format->figure.shows & ASPECT_DIAGRAMS;
    return format->automaton.write && !draws_table;
}

Writer writer_of(const Format *format, PlainResult plain, const DrawOptions *options) {
    if (plain.answer && format->answer.write) {
        return format->answer;
    }
    if (!plain.automaton || !stores_automaton(format, options)) {
        return format->figure;
    }
    return options->with_positions && format->positioned.write ? format->positioned
                                                               : format->automaton;
}

Writer writer_for(Arena *arena, const Format *format, const Report *report, nerode_view view,
                  const DrawOptions *options) {
    const bool plain = view == NERODE_VIEW_RESULT;
    const Writer writer = writer_of(
        format, (PlainResult){plain && report->answer, plain && report->automaton}, options);
    if (!writer.write) {
        fail(arena, NERODE_ERROR_USAGE,
             "%s holds only an automaton, and %s; try -T text or -T json", format->name,
             plain ? "this command gives none"
                   : "not --explain or --steps, nor an exercise or its solution");
    }
    return writer;
}
