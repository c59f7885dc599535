/* A plain automaton as a Mermaid flowchart, which unlike a state diagram has double circles. */
#include "base/utf8.h"
#include "write/data/arrows.h"
#include "write/data/dot_text.h"
#include "write/document.h"

#include <string.h>

/* Mermaid refuses more, unless the page that embeds it says otherwise. */
enum { MOST_MERMAID_EDGES = 500, MOST_MERMAID_CHARACTERS = 50000 };
enum { LONGEST_ID = 20 };

typedef struct {
    Buffer *out;
    Labeller labeller;
    Names ids; /* those of the states first, in their order */
    size_t link_count;
    Buffer highlighted_links;
} MermaidWriter;

static bool is_alphanumeric(char c) {
    const uint32_t point = (unsigned char)c;
    return point < 0x80 && (is_digit(point) || is_letter(point));
}

/* Mermaid reads a label as Markdown, HTML and mathematics, and looks in the whole line for
 * directives and for "direction TB". */
static bool stays_text(const char *text, const char *at, uint32_t point) {
    const bool first = at == text || at[-1] == '\n';
    if (point >= 0x80) {
        return !is_blank(point) && !is_control(point);
    }
    if (point == ' ') {
        return !first && at[-1] != ' ' && !strchr("TBRL", at[1]);
    }
    if (point == '_' || point == '-' || point == '+') {
        return !first && is_alphanumeric(at[-1]) && is_alphanumeric(at[1]);
    }
    if (point == ')') {
        return *text == '(' && at[1] == '\0';
    }
    return is_alphanumeric(*at) || strchr(",/'{}?(", (int)point);
}

static void put_escaped(Buffer *out, const char *text) {
    for (const char *next = text; *next;) {
        const char *at = next;
        const uint32_t point = utf8_next(&next);
        if (point == '\n') {
            put_text(out, "<br>");
        } else if (stays_text(text, at, point)) {
            put_codepoint(out, point);
        } else {
            put_format(out, "#%u;", point);
        }
    }
}

/* Mermaid looks for directives before it takes the comments out. */
static void put_comment(Buffer *out, const char *text) {
    while (*text) {
        const uint32_t point = utf8_next(&text);
        if (point == '%' || point == '#' || (point != ' ' && is_blank(point))) {
            put_format(out, "#%u;", point);
        } else {
            put_codepoint(out, point);
        }
    }
    put_char(out, '\n');
}

/* Letters and then digits, unless Mermaid or JavaScript has its own use for the word. */
static bool can_be_id(const char *name) {
    static const char keywords[] =
        "end|graph|flowchart|subgraph|direction|style|class|classDef|linkStyle|click|call|href|"
        "default|interpolate|accTitle|accDescr|v|o|x|TB|TD|BT|LR|RL|BR";
    const size_t letters = strspn(name, "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ");
    const size_t size = letters + strspn(name + letters, "0123456789");
    const bool built_in =
        is_one_of(name, "constructor|toString|valueOf|root") || strstr(name, "direction");
    return letters > 0 && name[size] == '\0' && size <= LONGEST_ID && !built_in &&
           !is_one_of(name, keywords);
}

static uint32_t add_numbered_id(Names *ids, const Names *taken, const char *stem, uint32_t number) {
    const char *id = text_format(ids->arena, "%s%u", stem, number);
    while (names_find(taken, id) != NONE) {
        id = text_format(ids->arena, "%s_", id);
    }
    return names_add(ids, id);
}

static void put_states(MermaidWriter *writer) {
    const Automaton *automaton = writer->labeller.automaton;
    for (State q = 0; q < state_count(automaton); q++) {
        if (can_be_id(state_name(automaton, q))) {
            names_add(&writer->ids, state_name(automaton, q));
        } else {
            add_numbered_id(&writer->ids, &automaton->states, "s", q);
        }
        const bool accepting = is_circled(automaton, q);
        put_format(writer->out, "    %s%s\"", names_at(&writer->ids, q), accepting ? "(((" : "((");
        put_escaped(writer->out, unmistakable_state_label(&writer->labeller, q));
        put_text(writer->out, accepting ? "\")))\n" : "\"))\n");
    }
}

static void put_starts(MermaidWriter *writer) {
    const Automaton *automaton = writer->labeller.automaton;
    for (State q = 0; q < state_count(automaton); q++) {
        if (is_initial(automaton, q)) {
            const uint32_t marker = add_numbered_id(&writer->ids, &automaton->states, "start",
                                                    (uint32_t)writer->link_count++);
            const char *id = names_at(&writer->ids, marker);
            put_format(writer->out, "    %s(( )) --> %s\n    style %s fill:none,stroke:none\n", id,
                       names_at(&writer->ids, q), id);
        }
    }
}

static void put_link(void *data, const Transition *moves, size_t count) {
    MermaidWriter *writer = data;
    const EdgeHint *hint =
        find_edge_hint(writer->labeller.automaton->hints, moves->from, moves->to);
    put_format(writer->out, "    %s -->|\"", names_at(&writer->ids, moves->from));
    put_escaped(writer->out, arrow_label(&writer->labeller, moves, count));
    put_format(writer->out, "\"| %s\n", names_at(&writer->ids, moves->to));
    if (hint && hint->highlighted) {
        put_format(&writer->highlighted_links, "%s%zu",
                   writer->highlighted_links.size > 0 ? "," : "", writer->link_count);
    }
    writer->link_count++;
}

static void put_highlights(const MermaidWriter *writer, ThemeName theme) {
    const Hints *hints = writer->labeller.automaton->hints;
    const Colour colour = look_of(theme, PART_EDGE, (Role){.emphasis = EMPHASIS_HIGHLIGHT}).line;
    for (State q = 0; hints && q < hints->state_count; q++) {
        if (hints->states[q].highlighted) {
            put_format(writer->out, "    style %s stroke:#%06x,stroke-width:3px\n",
                       names_at(&writer->ids, q), colour);
        }
    }
    if (writer->highlighted_links.size > 0) {
        put_format(writer->out, "    linkStyle %s stroke:#%06x,stroke-width:3px\n",
                   writer->highlighted_links.data, colour);
    }
}

/* The front matter is YAML, and Mermaid finds directives in it too. */
static void put_yaml_string(Buffer *out, const char *text) {
    put_char(out, '"');
    while (*text) {
        const uint32_t point = utf8_next(&text);
        if (is_control(point) || (point < 0x80 && strchr("\"\\%<", (int)point))) {
            put_format(out, "\\x%02x", point);
        } else {
            put_codepoint(out, point);
        }
    }
    put_text(out, "\"\n");
}

/* Without a theme of its own, a diagram follows the light or dark page that it is on. */
static void put_front_matter(Arena *arena, Buffer *out, const DrawOptions *options) {
    if (!options->title && options->theme == THEME_COLOR) {
        return;
    }
    put_text(out, "---\n");
    if (options->title) {
        put_text(out, "title: ");
        put_yaml_string(out, rich_display(arena, options->title));
    }
    if (options->theme != THEME_COLOR) {
        put_format(out, "config:\n  theme: %s\n",
                   options->theme == THEME_DARK ? "dark" : "neutral");
    }
    put_text(out, "---\n");
}

void write_mermaid(const Document *document) {
    Arena *arena = document->arena;
    const Automaton *automaton = document->report->automaton;
    Buffer *out = document->out;
    MermaidWriter writer = {.out = out,
                            .labeller = new_labeller(arena, automaton),
                            .ids = {.arena = arena},
                            .highlighted_links = {.arena = arena}};
    put_front_matter(arena, out, document->options);
    put_format(out, "flowchart %s\n", rankdir_name(document->options->rankdir));
    const Strings comments = stamp_comments(arena, stamp_for(&writer.labeller));
    for (size_t i = 0; i < comments.count; i++) {
        put_text(out, "    %% ");
        put_comment(out, comments.items[i]);
    }
    put_states(&writer);
    put_starts(&writer);
    visit_arrows(arena, automaton, false, put_link, &writer);
    put_highlights(&writer, document->options->theme);
    if (writer.link_count > MOST_MERMAID_EDGES || out->size > MOST_MERMAID_CHARACTERS) {
        warn_at(arena, location_of(automaton),
                "Mermaid draws at most %d arrows and %d characters unless it is set up for more, "
                "and this has %zu and %zu; for a picture write SVG",
                MOST_MERMAID_EDGES, MOST_MERMAID_CHARACTERS, writer.link_count, out->size);
    }
}
