#include "write/formats.h"

#include <string.h>

static const Format FORMATS[] = {
    {.name = "dot",
     .extensions = "dot|gv",
     .draws = true,
     .automaton = {write_dot, NEEDS_REPORT},
     .figure = {write_dot_figure, NEEDS_PLACES}},
    {.name = "svg", .extensions = "svg", .draws = true, .figure = {write_svg, NEEDS_PLACES}},
    {.name = "png",
     .extensions = "png",
     .binary = true,
     .draws = true,
     .rasterizes = true,
     .figure = {write_png, NEEDS_PLACES}},
    {.name = "pdf",
     .extensions = "pdf",
     .binary = true,
     .draws = true,
     .figure = {write_pdf, NEEDS_PLACES}},
    {.name = "apng",
     .extensions = "apng",
     .binary = true,
     .draws = true,
     .rasterizes = true,
     .figure = {write_apng, NEEDS_PLACES}},
    {.name = "tikz", .extensions = "tikz|pgf", .draws = true, .figure = {write_tikz, NEEDS_PLACES}},
    {.name = "tex", .extensions = "tex", .draws = true, .figure = {write_tex, NEEDS_PLACES}},
    {.name = "html", .extensions = "html|htm", .draws = true, .figure = {write_html, NEEDS_PLACES}},
    {.name = "md",
     .extensions = "md|markdown",
     .draws = true,
     .figure = {write_markdown, NEEDS_PLACES}},
    {.name = "text",
     .extensions = "txt|text",
     .automaton = {write_table, NEEDS_REPORT},
     .answer = {write_answer, NEEDS_REPORT},
     .figure = {write_text, NEEDS_FRAMES}},
    {.name = "json",
     .extensions = "json",
     .automaton = {write_json, NEEDS_REPORT},
     .answer = {write_json, NEEDS_REPORT},
     .figure = {write_json, NEEDS_FRAMES}},
    {.name = "csv", .extensions = "csv", .automaton = {write_csv, NEEDS_REPORT}},
    {.name = "jff", .extensions = "jff", .draws = true, .automaton = {write_jff, NEEDS_PLACES}},
};

const Format *requested_format(Arena *arena, const char *name, const char *path) {
    const char *dot = path ? strrchr(path, '.') : NULL;
    const char *extension = dot ? dot + 1 : "";
    for (size_t i = 0; i < COUNT_OF(FORMATS); i++) {
        if (name ? is_one_of(name, FORMATS[i].name) : is_one_of(extension, FORMATS[i].extensions)) {
            return &FORMATS[i];
        }
    }
    if (is_one_of(extension, "jpg|jpeg|gif|webp|bmp|tif|tiff|eps|ps|tsv|xml|xlsx")) {
        fail(arena, NERODE_ERROR_USAGE,
             "nerode does not write .%s files; the formats are " FORMAT_NAMES, extension);
    }
    return NULL;
}

const Format *default_format(bool plain_automaton) {
    return &FORMATS[word_index(plain_automaton ? "dot" : "text", FORMAT_NAMES)];
}

Writer writer_for(Arena *arena, const Format *format, const Report *report, nerode_view view) {
    if (view == NERODE_VIEW_RESULT && report->answer && format->answer.write) {
        return format->answer;
    }
    if (view == NERODE_VIEW_RESULT && report->automaton && format->automaton.write) {
        return format->automaton;
    }
    if (!format->figure.write) {
        fail(arena, NERODE_ERROR_USAGE,
             "%s holds only an automaton, and %s; try -T text or -T json", format->name,
             view == NERODE_VIEW_RESULT ? "this command gives none" : "not --explain or --steps");
    }
    return format->figure;
}
