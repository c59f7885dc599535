/* Formats for automata that nerode does not read, so that it can say which one a file is in. */
#include "read/formats.h"

#include <string.h>

/* A format is recognized by lines near the top that begin in these ways. */
static const struct {
    const char *line, *second_line, *what;
} FOREIGN[] = {
    {".i ", ".o ", "a state table in KISS2"},
    {".start_kiss", NULL, "a state table in KISS2"},
    {"@startuml", NULL, "a PlantUML diagram"},
    {"<scxml", NULL, "an SCXML statechart"},
    {"HOA: v", NULL, "an ω-automaton in the HOA format"},
    {"never {", NULL, "a never claim of Spin"},
    {"des (", "(", "a transition system in the Aldebaran format"},
    {"Ops ", "Automaton ", "an automaton in the Timbuk format"},
    {"@NFA", NULL, "an automaton in the text format of FAdo or Mata"},
    {"@DFA", NULL, "an automaton in the text format of FAdo or Mata"},
    {"##foma-net", NULL, "a network that foma saved, not its `write att` text"},
    {"<graphml", NULL, "a GraphML drawing"},
    {"<mxfile", NULL, "a draw.io drawing"},
};

/* NULL if there is none. */
static const char *line_beginning(const char *text, const char *beginning) {
    enum { LINES_LOOKED_AT = 40 };
    for (size_t line = 0; *text && line < LINES_LOOKED_AT; line++) {
        text += strspn(text, " \t\n");
        if (text_starts_with(text, beginning)) {
            return text;
        }
        /* An XML declaration need not have a line of its own. */
        text += strcspn(text, text_starts_with(text, "<?") ? ">" : "\n");
        text += *text != '\0';
    }
    return NULL;
}

void refuse_foreign_format(const Reading *reading, const char *text) {
    for (size_t i = 0; i < COUNT_OF(FOREIGN); i++) {
        const char *sign = line_beginning(text, FOREIGN[i].line);
        if (sign && (!FOREIGN[i].second_line || line_beginning(text, FOREIGN[i].second_line))) {
            REFUSE(reading, line_of(text, sign), "this is %s, which nerode does not read; %s",
                   FOREIGN[i].what, READABLE_FORMATS);
        }
    }
}
