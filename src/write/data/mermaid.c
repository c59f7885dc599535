/* A plain automaton as a Mermaid flowchart, which unlike a state diagram has double circles. */
#include "base/utf8.h"
#include "syntax/lists.h"
#include "syntax/style_text.h"
#include "write/data/arrows.h"
#include "write/data/dot_text.h"
#include "write/document.h"

#include <string.h>

/* Mermaid refuses more, unless the page that embeds it says otherwise. */
enum { MOST_MERMAID_EDGES = 500, MOST_MERMAID_CHARACTERS = 50000 };
enum { LONGEST_ID = 20, INDENT = 4 };

typedef struct {
    Buffer *out;
    Labeller labeller;
    Names ids; /* those of the states first, in their order */
    size_t link_count;
    ThemeName theme;
    Buffer highlighted_links;
    Buffer styles; /* the statements, which come last */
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

static void put_tint(Buffer *css, const char *property, Tint tint) {
    if (tint.given) {
        put_format(css, ",%s:#%06x", property, tint.colour);
    }
}

/* Bold is thinner than a highlight, by which the reader tells them apart. */
static void add_style(MermaidWriter *writer, const char *id, const AuthorStyle *style,
                      LookPart part) {
    static const char *const dashes[] = {[DASH_NONE] = "",
                                         [DASH_DASHED] = ",stroke-dasharray:6 4",
                                         [DASH_DOTTED] = ",stroke-dasharray:2 3"};
    if (!style) {
        return;
    }
    const AuthorStyle own = style_in_theme(style, writer->theme, part);
    Buffer css = {.arena = writer->styles.arena};
    put_tint(&css, "fill", part == PART_EDGE ? (Tint){0} : own.fill);
    put_tint(&css, "stroke", own.line);
    put_tint(&css, "color", own.text);
    put_format(&css, "%s%s", dashes[own.dash], own.bold ? ",stroke-width:2.5px" : "");
    if (css.size > 0) {
        put_format(&writer->styles, "    %s %s %s\n", part == PART_EDGE ? "linkStyle" : "style", id,
                   css.data + 1);
    }
}

/* Mermaid has a tooltip only with a link or the name of a function, which need not exist. */
static void add_click(Buffer *out, const char *id, const AuthorStyle *style) {
    const bool linked = style->link && !is_doxygen_link(style->link) && !strstr(style->link, "%%");
    if (linked) {
        put_format(out, "    click %s href \"%s\"", id, style->link);
    } else if (style->tooltip) {
        put_format(out, "    click %s nerodeTooltip", id);
    }
    if (style->tooltip) {
        put_text(out, " \"");
        put_escaped(out, style->tooltip);
        put_char(out, '"');
    }
    put_text(out, linked || style->tooltip ? "\n" : "");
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
        const StateHint *hint = automaton->hints ? &automaton->hints->states[q] : &(StateHint){0};
        const char *label = unmistakable_state_label(&writer->labeller, q);
        const bool wrapped =
            hint->text && text_equal(unwrapped(writer->ids.arena, hint->text), label);
        put_escaped(writer->out, wrapped ? hint->text : label);
        put_text(writer->out, accepting ? "\")))\n" : "\"))\n");
        if (hint->style) {
            add_style(writer, names_at(&writer->ids, q), hint->highlighted ? NULL : hint->style,
                      PART_NODE);
            add_click(&writer->styles, names_at(&writer->ids, q), hint->style);
        }
    }
}

static void put_groups(MermaidWriter *writer, uint32_t outer, int indent) {
    const Automaton *automaton = writer->labeller.automaton;
    const Hints *hints = automaton->hints;
    for (uint32_t group = outer + 1; hints && group <= hints->group_count; group++) {
        const StateGroup *own = &hints->groups[group - 1];
        if (own->parent != outer || !group_holds_state(hints, group)) {
            continue;
        }
        const uint32_t id = add_numbered_id(&writer->ids, &automaton->states, "group", group);
        put_format(writer->out, "%*ssubgraph %s [\"", indent, "", names_at(&writer->ids, id));
        put_escaped(writer->out, own->label);
        put_text(writer->out, *own->label ? "\"]\n" : " \"]\n");
        add_style(writer, names_at(&writer->ids, id), own->style, PART_GROUP);
        for (State q = 0; q < hints->state_count; q++) {
            if (hints->states[q].group == group) {
                put_format(writer->out, "%*s%s\n", indent + INDENT, "", names_at(&writer->ids, q));
            }
        }
        put_groups(writer, group, indent + INDENT);
        put_format(writer->out, "%*send\n", indent, "");
    }
}

static void put_arrow(MermaidWriter *writer, const char *label, State to) {
    put_text(writer->out, *label ? " -->|\"" : " -->");
    put_escaped(writer->out, label);
    put_format(writer->out, "%s %s\n", *label ? "\"|" : "", names_at(&writer->ids, to));
}

static void put_starts(MermaidWriter *writer) {
    const Automaton *automaton = writer->labeller.automaton;
    for (State q = 0; q < state_count(automaton); q++) {
        if (is_initial(automaton, q)) {
            const uint32_t marker = add_numbered_id(&writer->ids, &automaton->states, "start",
                                                    (uint32_t)writer->link_count++);
            const char *id = names_at(&writer->ids, marker);
            const char *caption = automaton->hints ? automaton->hints->states[q].start.text : NULL;
            put_format(writer->out, "    %s(( ))", id);
            put_arrow(writer, caption ? caption : "", q);
            put_format(writer->out, "    style %s fill:none,stroke:none\n", id);
        }
    }
}

/* Returns what the link shows. The comment says how to read that, if its lines break a move. */
static const char *put_as_written(MermaidWriter *writer, const Strand *strand) {
    Arena *arena = writer->labeller.arena;
    const char *text = strand->written->text;
    const char *label = strand_label(&writer->labeller, strand);
    const bool differs = *text && !line_starts(arena, strand->written);
    put_text(writer->out, "    %% " AS_WRITTEN_COMMENT);
    put_text(writer->out, differs ? "; " : "");
    put_comment(writer->out, differs ? exact_comment(arena, unwrapped(arena, text), label) : "");
    return differs || !*text ? text : label;
}

static void put_link(MermaidWriter *writer, const Strand *strand, bool highlighted) {
    const Transition *move = strand->moves.begin;
    const char *label =
        strand->written ? put_as_written(writer, strand) : strand_label(&writer->labeller, strand);
    put_format(writer->out, "    %s", names_at(&writer->ids, move->from));
    put_arrow(writer, label, move->to);
    if (highlighted) {
        put_format(&writer->highlighted_links, "%s%zu",
                   writer->highlighted_links.size > 0 ? "," : "", writer->link_count);
    } else if (strand->style) {
        add_style(writer, text_format(writer->ids.arena, "%zu", writer->link_count), strand->style,
                  PART_EDGE);
    }
    writer->link_count++;
}

static void put_links(void *data, const Transition *moves, size_t count) {
    MermaidWriter *writer = data;
    const Automaton *automaton = writer->labeller.automaton;
    const Moves arc = {moves, moves + count};
    const EdgeHint *hint = find_edge_hint(automaton->hints, moves->from, moves->to);
    if (!hint) {
        put_link(writer, &(Strand){.moves = arc}, false);
        return;
    }
    const Strands strands = strands_of(writer->labeller.arena, automaton, arc);
    for (size_t i = 0; i < strands.count; i++) {
        put_link(writer, &strands.items[i], hint->highlighted);
    }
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
static void put_front_matter(Buffer *out, const char *title, const DrawOptions *options) {
    if (!title && options->theme == THEME_COLOR) {
        return;
    }
    put_text(out, "---\n");
    if (title) {
        put_text(out, "title: ");
        put_yaml_string(out, title);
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
                            .theme = document->options->theme,
                            .highlighted_links = {.arena = arena},
                            .styles = {.arena = arena}};
    put_front_matter(out, title_to_store(arena, automaton, document->options), document->options);
    put_format(out, "flowchart %s\n", rankdir_name(document->options->rankdir));
    const Strings comments = stamp_comments(arena, stamp_for(&writer.labeller));
    for (size_t i = 0; i < comments.count; i++) {
        put_text(out, "    %% ");
        put_comment(out, comments.items[i]);
    }
    put_states(&writer);
    put_groups(&writer, 0, INDENT);
    put_starts(&writer);
    visit_arrows(arena, automaton, false, put_links, &writer);
    put_text(out, buffer_text(&writer.styles));
    put_highlights(&writer, document->options->theme);
    if (writer.link_count > MOST_MERMAID_EDGES || out->size > MOST_MERMAID_CHARACTERS) {
        warn_at(arena, location_of(automaton),
                "Mermaid draws at most %d arrows and %d characters unless it is set up for more, "
                "and this has %zu and %zu; for a picture write SVG",
                MOST_MERMAID_EDGES, MOST_MERMAID_CHARACTERS, writer.link_count, out->size);
    }
}
