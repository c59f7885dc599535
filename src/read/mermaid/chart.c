#include "read/mermaid/chart.h"

#include "base/utf8.h"
#include "model/limits.h"
#include "syntax/lists.h"

#include <string.h>

size_t chart_line(Chart *chart) {
    for (; chart->counted < chart->at; chart->counted++) {
        chart->line += *chart->counted == '\n';
    }
    return chart->line;
}

uint32_t chart_node(Chart *chart, const char *id) {
    const uint32_t index = names_add(&chart->ids, id);
    if (index == chart->nodes.count) {
        PUSH(chart->arena, chart->nodes, (ChartNode){.line = chart_line(chart), .frame = NONE});
    }
    return index;
}

void check_link_count(const Chart *chart, size_t count, size_t line) {
    if (count == LIMIT_MERMAID_LINKS) {
        fail_at(chart->arena, NERODE_ERROR_LIMIT, location_at(chart->reading, line),
                "the diagram has more than the limit of %d arrows; use DOT or a table",
                LIMIT_MERMAID_LINKS);
    }
}

void add_chart_link(Chart *chart, ChartLink link) {
    check_link_count(chart, chart->links.count, link.line);
    link.comment = chart->comment;
    PUSH(chart->arena, chart->links, link);
}

uint32_t open_frame(const Chart *chart) {
    const Numbers *open = &chart->open_frames;
    return open->count > 0 ? open->items[open->count - 1] : NONE;
}

void begin_frame(Chart *chart, uint32_t node) {
    chart->nodes.items[node].is_frame = true;
    PUSH(chart->arena, chart->open_frames, node);
}

bool lies_in_frame(Chart *chart, uint32_t node, uint32_t frame) {
    enum { DEEPEST = 200 };
    for (size_t depth = 0; node != frame && node != NONE; depth++) {
        if (depth == DEEPEST) {
            fail_at(chart->arena, NERODE_ERROR_LIMIT,
                    location_at(chart->reading, chart_line(chart)),
                    "subgraphs or states are nested deeper than the limit of %d; use fewer levels",
                    DEEPEST);
        }
        node = chart->nodes.items[node].frame;
    }
    return node == frame;
}

/* Unless it would come to lie within itself. */
void move_to_open_frame(Chart *chart, uint32_t node) {
    if (!lies_in_frame(chart, open_frame(chart), node)) {
        chart->nodes.items[node].frame = open_frame(chart);
    }
}

void refuse_statement(Chart *chart, const char *start, const char *example) {
    REFUSE(chart->reading, chart_line(chart), "%s is not understood; write a move as in `%s`",
           quoted(chart->arena, text_slice(chart->arena, start, strcspn(start, "\n"))), example);
}

static const char *after_spaces(const Chart *chart) {
    return chart->at + strspn(chart->at, " \t");
}

bool chart_take(Chart *chart, const char *literal) {
    const char *at = after_spaces(chart);
    if (!text_starts_with(at, literal)) {
        return false;
    }
    chart->at = at + strlen(literal);
    return true;
}

/* A state may be called `note` or `class` too, and then an arrow or a shape follows. */
bool chart_take_keyword(Chart *chart, const char *keywords) {
    const char *word = after_spaces(chart);
    const char *end = word + strspn(word, NAME_CHARACTERS);
    const char *next = end + strspn(end, " \t");
    const bool ends =
        strchr(" \t\n;", *end) && !text_starts_with(next, "--") && *next != '&' && *next != ':';
    if (!ends || !is_one_of(text_slice(chart->arena, word, (size_t)(end - word)), keywords)) {
        return false;
    }
    chart->at = next;
    return true;
}

const char *chart_take_until(Chart *chart, const char *closing) {
    const char *start = chart->at;
    const char *end = start;
    while (*end && !text_starts_with(end, closing)) {
        end++;
    }
    if (*end == '\0') {
        REFUSE(chart->reading, chart_line(chart), "what opens here is never closed by %s",
               quoted(chart->arena, closing));
    }
    chart->at = end + strlen(closing);
    return text_slice(chart->arena, start, (size_t)(end - start));
}

const char *chart_take_line(Chart *chart) {
    const size_t size = strcspn(chart->at, "\n");
    char *line = text_slice(chart->arena, chart->at, size);
    char *comment = strstr(line, " %%");
    chart->at += size;
    if (comment) {
        *comment = '\0';
    }
    line = trim(line);
    const char *entity = strrchr(line, '#') ? strrchr(line, '#') : strrchr(line, '&');
    const bool ends_entity = entity && entity[1 + strspn(entity + 1, NAME_CHARACTERS)] == ';';
    if (strlen(line) > 1 && text_ends_with(line, ";") && !ends_entity) {
        line[strlen(line) - 1] = '\0';
    }
    return line;
}

bool next_statement(Chart *chart) {
    chart->comment = NULL;
    for (;;) {
        const char *next = chart->at;
        const uint32_t point = utf8_next(&next);
        if (point == ';' || (point != 0 && is_blank(point))) {
            chart->at = next;
        } else if (chart_take(chart, "%%{")) {
            chart_take_until(chart, "}%%");
        } else if (chart_take(chart, "%%")) {
            const size_t size = strcspn(chart->at, "\n");
            chart->comment = without_entities(chart->arena, trimmed(chart->arena, chart->at, size));
            take_stamp_comment(chart->arena, &chart->stamp, chart->comment);
            chart->at += size;
        } else {
            return point != 0;
        }
    }
}

void end_chart_statement(Chart *chart, const char *start, const char *example) {
    const char *next = after_spaces(chart);
    if (!strchr("\n;", *next) && !text_starts_with(next, "%%")) {
        refuse_statement(chart, start, example);
    }
}
