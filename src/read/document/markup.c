/* Whether a text is LaTeX or Markdown. */
#include "read/document/pieces.h"

#include <string.h>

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
