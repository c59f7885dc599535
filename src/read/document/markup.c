/* Whether a text is LaTeX or Markdown. */
#include "read/document/pieces.h"

#include <string.h>

static bool has_line_starting(const char *text, const char *start) {
    for (const char *at = text; (at = strstr(at, start)) != NULL; at++) {
        const char *before = at;
        while (before > text && before[-1] == ' ') {
            before--;
        }
        if (before == text || before[-1] == '\n') {
            return true;
        }
    }
    return false;
}

/* One that begins as ours do, whatever TeX or Markdown its names may hold. */
static bool is_plain_table(const Reading *reading, const char *text) {
    return (text_starts_with(text, "state") || text_starts_with(text, "δ")) &&
           table_signs(reading, text) != SIGNS_NONE;
}

/* DOT, JSON and the rest may hold TeX in their labels, so their own signs come first. */
Markup markup_of(const Reading *reading, const char *text) {
    const char *dot = strrchr(reading->name, '.');
    const char *extension = dot ? dot + 1 : "";
    if (is_one_of(extension, "csv|tsv") || certain_input_format(reading, text)) {
        return NO_DOCUMENT;
    }
    if (is_one_of(extension, "tex|ltx|tikz|pgf")) {
        return LATEX;
    }
    if (is_one_of(extension, "md|markdown|mdx|qmd|rmd")) {
        return MARKDOWN;
    }
    if (is_plain_table(reading, text)) {
        return NO_DOCUMENT;
    }
    const bool fenced = has_line_starting(text, "```") || has_line_starting(text, "~~~");
    if (!fenced || has_line_starting(text, "\\documentclass")) {
        if (tikz_signs(reading, text) != SIGNS_NONE || strstr(text, "\\begin{tabular") ||
            strstr(text, "\\begin{array}") || strstr(text, "\\begin{dot2tex}") ||
            has_line_starting(text, "\\digraph") || has_line_starting(text, "\\neatograph")) {
            return LATEX;
        }
    }
    return fenced || strstr(text, "\n\n|") ? MARKDOWN : NO_DOCUMENT;
}

Signs tikz_signs(const Reading *reading, const char *text) {
    const bool found = strstr(text, "\\begin{tikzpicture}") || strstr(text, "\\documentclass") ||
                       has_line_starting(text, "\\node") || has_line_starting(text, "\\tikz");
    return found && !is_plain_table(reading, text) ? SIGNS_LIKELY : SIGNS_NONE;
}
