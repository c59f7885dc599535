/* What gives LaTeX away, and what only looks like it. */
#include "read/document/pieces.h"

#include <string.h>

bool has_line_starting(const char *text, const char *start) {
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

bool is_plain_table(const Reading *reading, const char *text) {
    return (text_starts_with(text, "state") || text_starts_with(text, "δ")) &&
           table_signs(reading, text) != SIGNS_NONE;
}

Signs tikz_signs(const Reading *reading, const char *text) {
    const bool found = strstr(text, "\\begin{tikzpicture}") || strstr(text, "\\documentclass") ||
                       has_line_starting(text, "\\node") || has_line_starting(text, "\\tikz");
    return found && !is_plain_table(reading, text) ? SIGNS_LIKELY : SIGNS_NONE;
}
