/* A plain automaton as DOT: tidy enough to edit, and it reads back with nothing lost. */
#include "syntax/hint_text.h"
#include "syntax/lists.h"
#include "syntax/stored_format.h"
#include "write/data/arrows.h"
#include "write/data/dot_dialect.h"
#include "write/data/dot_hints.h"
#include "write/data/dot_style.h"

typedef struct {
    Arena *arena;
    Buffer *out;
    const Automaton *automaton;
    const DrawOptions *options;
    bool for_learners; /* one edge for each symbol, as AALpy and LearnLib want it */
    bool has_classes;
    Labeller labeller;
    bool *named_by_id;   /* otherwise a state gets a made-up ID, and its name goes in its label */
    Symbol symbols_seen; /* NONE once they no longer come in the alphabet's order */
} DotWriter;

static void put_id(const DotWriter *writer, State state) {
    if (writer->named_by_id[state]) {
        put_dot_id(writer->out, state_name(writer->automaton, state));
    } else {
        put_format(writer->out, writer->for_learners ? "s%u" : "__s%u", state);
    }
}

static Attributes new_attributes(const DotWriter *writer) {
    return (Attributes){.out = writer->out, .quotes_numbers = writer->for_learners};
}

static void add_class_colour(Attributes *list, ThemeName theme, uint32_t group) {
    const Look look = look_of(theme, PART_NODE, (Role){.group = group});
    add_word(list, "style", "filled");
    add_colour(list, "fillcolor", look.fill);
    if (look.text != theme_ink(theme)) {
        add_word(list, "fontcolor", "white");
    }
}

/* The colours of classes and highlights take the place of the author's. */
static void add_authors_state(const DotWriter *writer, Attributes *list, const StateHint *hint) {
    if (writer->has_classes || hint->highlighted) {
        add_notes_of_style(list, hint->style);
    } else {
        add_style(list, hint->style, writer->options->theme, PART_NODE);
    }
    if (hint->text) {
        add_text(list, "shown", hint->text);
    }
}

static void add_shape(const DotWriter *writer, Attributes *list, State state, bool record) {
    const Automaton *automaton = writer->automaton;
    const bool circled =
        writer->for_learners ? is_accepting(automaton, state) : is_circled(automaton, state);
    const AuthorStyle *style =
        automaton->hints && !writer->for_learners ? automaton->hints->states[state].style : NULL;
    const char *shape = record ? "record" : style ? outline_name(style->outline) : NULL;
    if (shape || circled) {
        add_word(list, "shape", shape ? shape : "doublecircle");
    }
    if (record) {
        add_word(list, "style", "rounded");
    }
    if (shape && circled) {
        add_number(list, "peripheries", 2);
    }
}

static void put_state(const DotWriter *writer, State state, uint32_t group) {
    const Automaton *automaton = writer->automaton;
    Attributes list = new_attributes(writer);
    bool record = false;
    put_text(writer->out, "  ");
    put_id(writer, state);
    if (writer->for_learners) {
        record =
            add_learner_state_label(&list, automaton, state, state_label(&writer->labeller, state),
                                    writer->options->dialect);
    } else if (automaton->kind == NERODE_MOORE || !writer->named_by_id[state]) {
        add_text(&list, "label", state_label(&writer->labeller, state));
    }
    add_shape(writer, &list, state, record);
    if (group > 0 && !record) {
        add_class_colour(&list, writer->options->theme, group);
    }
    if (automaton->hints && !writer->for_learners) {
        add_authors_state(writer, &list, &automaton->hints->states[state]);
    }
    add_state_hints(&list, automaton->hints, state, writer->options->theme);
    end_statement(&list);
}

/* LearnLib knows only the marker __start0, so for it all start arrows leave that one. */
static void put_starts(const DotWriter *writer) {
    uint32_t count = 0;
    for (State q = 0; q < state_count(writer->automaton); q++) {
        if (!is_initial(writer->automaton, q)) {
            continue;
        }
        const uint32_t marker = writer->for_learners ? 0 : count;
        if (marker == count++) {
            Attributes look = new_attributes(writer);
            put_format(writer->out, "  __start%u", marker);
            add_text(&look, "label", "");
            add_word(&look, "shape", "none");
            add_number(&look, "width", 0);
            add_number(&look, "height", 0);
            end_statement(&look);
        }
        Attributes list = new_attributes(writer);
        put_format(writer->out, "  __start%u -> ", marker);
        put_id(writer, q);
        const Hints *hints = writer->automaton->hints;
        if (hints && hints->states[q].start.text && !writer->for_learners) {
            add_text(&list, "label", hints->states[q].start.text);
            add_style(&list, hints->states[q].start.style, writer->options->theme, PART_EDGE);
        }
        add_start_hint(&list, hints, q);
        end_statement(&list);
    }
}

static void note_symbol(DotWriter *writer, Symbol symbol) {
    if (symbol != EPSILON && writer->symbols_seen != NONE && symbol >= writer->symbols_seen) {
        writer->symbols_seen = symbol == writer->symbols_seen ? symbol + 1 : NONE;
    }
}

static Attributes begin_edge(const DotWriter *writer, const Transition *move) {
    put_text(writer->out, "  ");
    put_id(writer, move->from);
    put_text(writer->out, " -> ");
    put_id(writer, move->to);
    return new_attributes(writer);
}

static void put_strand(DotWriter *writer, const Strand *strand) {
    const Automaton *automaton = writer->automaton;
    const Transition *first = strand->moves.begin;
    const WrittenEdge *written = strand->written;
    const char *label = strand_label(&writer->labeller, strand);
    for (const Transition *move = first; move < strand->moves.end; move++) {
        note_symbol(writer, move->symbol);
    }
    Attributes list = begin_edge(writer, first);
    if (writer->for_learners) {
        add_learner_edge_label(&list, automaton, first, label, writer->options->dialect);
    } else if (*label) {
        add_text(&list, "label", label);
    }
    if (written && *label) {
        add_word(&list, "written", "true");
        writer->symbols_seen = written->move_count > 1 ? NONE : writer->symbols_seen;
    }
    if (written && *written->text && !line_starts(writer->arena, written)) {
        add_text(&list, "shown", written->text);
    }
    const EdgeHint *hint = find_edge_hint(automaton->hints, first->from, first->to);
    if (hint && hint->highlighted) {
        add_notes_of_style(&list, strand->style);
    } else {
        add_style(&list, strand->style, writer->options->theme, PART_EDGE);
    }
    add_edge_hints(&list, automaton->hints, first->from, first->to, writer->options->theme);
    end_statement(&list);
}

static void put_edge(void *data, const Transition *moves, size_t count) {
    DotWriter *writer = data;
    const Moves arc = {moves, moves + count};
    if (writer->for_learners || !find_edge_hint(writer->automaton->hints, moves->from, moves->to)) {
        put_strand(writer, &(Strand){.moves = arc});
        return;
    }
    const Strands strands = strands_of(writer->arena, writer->automaton, arc);
    for (size_t i = 0; i < strands.count; i++) {
        put_strand(writer, &strands.items[i]);
    }
}

static void put_graph_text(const DotWriter *writer, const char *name, const char *text) {
    put_format(writer->out, "  %s=", name);
    if (writer->for_learners) {
        put_unnoticed_string(writer->out, text, writer->options->dialect);
    } else {
        put_dot_string(writer->out, text);
    }
    put_text(writer->out, ";\n");
}

static void put_looks(const DotWriter *writer) {
    static const char *const parts[] = {"graph", "node", "edge"};
    const DrawOptions *options = writer->options;
    const Colour ink = theme_ink(options->theme);
    for (size_t i = 0; i < COUNT_OF(parts); i++) {
        if (options->font) {
            put_format(writer->out, "  %s [fontname=\"%s\"];\n", parts[i], options->font);
        }
        if (options->theme == THEME_DARK) {
            put_format(writer->out, "  %s [%s=\"#%06x\", fontcolor=\"#%06x\"];\n", parts[i],
                       i == 0 ? "bgcolor" : "color", i == 0 ? theme_paper(THEME_DARK) : ink, ink);
        }
    }
}

static void put_heading(const DotWriter *writer) {
    const DrawOptions *options = writer->options;
    const char *grid = grid_text(writer->arena, writer->automaton);
    const char *quote = writer->for_learners ? "\"" : "";
    Buffer *out = writer->out;
    put_format(out, "digraph automaton {\n  nerode=%s" FORMAT_VERSION "%s;\n", quote, quote);
    put_format(out, "  kind=\"%s\";\n  rankdir=%s;\n  node [shape=circle];\n",
               kind_keyword(writer->automaton->kind), rankdir_name(options->rankdir));
    if (options->engine) {
        put_format(out, "  layout=%s;\n", options->engine);
    }
    if (pins_are_points(writer->automaton->hints)) {
        put_format(out, "  inputscale=%s72%s;\n", quote, quote);
    }
    if (grid) {
        put_graph_text(writer, "place", grid);
    }
    const char *title = title_to_store(writer->arena, writer->automaton, options);
    if (title && !writer->for_learners) {
        put_text(out, "  labelloc=t;\n");
        put_graph_text(writer, "label", title);
    }
    put_looks(writer);
}

/* What the states and edges do not show. */
static void put_declarations(const DotWriter *writer, Rich remark) {
    const Automaton *automaton = writer->automaton;
    const char *accept = accept_text(writer->arena, automaton);
    if (writer->for_learners) {
        return;
    }
    if (remark) {
        put_format(writer->out, "  // %s\n",
                   unwrapped(writer->arena, rich_plain(writer->arena, remark)));
    }
    if (accept) {
        put_graph_text(writer, "accept", accept);
    }
    if (automaton->meant_empty) {
        put_text(writer->out, "  meant_empty=true;\n");
    }
    if (pattern_width(automaton) > 0) {
        put_format(writer->out, "  bits=%u;\n", automaton->bits);
    }
}

/* A cluster would take its attributes from the one around it, so it sets them all. */
static void put_groups(const DotWriter *writer, uint32_t outer, int depth) {
    const Hints *hints = writer->automaton->hints;
    for (uint32_t group = outer + 1; group <= hints->group_count; group++) {
        const StateGroup *own = &hints->groups[group - 1];
        if (own->parent != outer || !group_holds_state(hints, group)) {
            continue;
        }
        Attributes list = new_attributes(writer);
        put_format(writer->out, "%*ssubgraph cluster_%u {\n%*sgraph", 2 * depth, "", group,
                   2 * depth + 2, "");
        add_text(&list, "label", own->label);
        if (outer > 0) {
            put_text(writer->out,
                     ", style=\"\", color=\"\", fontcolor=\"\", tooltip=\"\", URL=\"\"");
        }
        add_style(&list, own->style, writer->options->theme, PART_GROUP);
        end_statement(&list);
        for (State q = 0; q < hints->state_count; q++) {
            if (hints->states[q].group == group) {
                put_format(writer->out, "%*s", 2 * depth + 2, "");
                put_id(writer, q);
                put_text(writer->out, ";\n");
            }
        }
        put_groups(writer, group, depth + 1);
        put_format(writer->out, "%*s}\n", 2 * depth, "");
    }
}

static void put_ranks(const DotWriter *writer) {
    const Hints *hints = writer->automaton->hints;
    uint32_t *rank_of = NEW(writer->arena, uint32_t, hints->state_count);
    for (State q = 0; q < hints->state_count; q++) {
        rank_of[q] = hints->states[q].rank;
    }
    const Groups ranks =
        groups_by_key(writer->arena, rank_of, hints->state_count, last_rank(hints) + 1);
    for (uint32_t rank = 1; rank < ranks.count; rank++) {
        if (group_size(&ranks, rank) < 2) {
            continue;
        }
        put_text(writer->out, "  {rank=same");
        for (uint32_t i = 0; i < group_size(&ranks, rank); i++) {
            put_text(writer->out, "; ");
            put_id(writer, group_members(&ranks, rank)[i]);
        }
        put_text(writer->out, "}\n");
    }
}

void write_dot(const Document *document) {
    Arena *arena = document->arena;
    const Automaton *automaton = automaton_to_store(document);
    const Dialect dialect = document->options->dialect;
    DotWriter writer = {.arena = arena,
                        .out = document->out,
                        .automaton = automaton,
                        .options = document->options,
                        .for_learners = document->options->split_edges || dialect != DIALECT_NONE,
                        .labeller = new_labeller(arena, automaton),
                        .named_by_id = NEW(arena, bool, state_count(automaton))};
    if (dialect != DIALECT_NONE) {
        check_dialect(arena, automaton, dialect);
    }
    for (State q = 0; document->report->groups && q < state_count(automaton); q++) {
        writer.has_classes |= document->report->groups[q] > 0;
    }
    put_heading(&writer);
    put_declarations(&writer, document->report->remark);
    put_char(writer.out, '\n');
    for (State q = 0; q < state_count(automaton); q++) {
        writer.named_by_id[q] =
            !writer.for_learners && can_be_dot_id(arena, state_name(automaton, q));
        put_state(&writer, q, document->report->groups ? document->report->groups[q] : 0);
    }
    /* LearnLib gives a node that is named again the default shape, so it would no longer accept. */
    if (automaton->hints && !writer.for_learners) {
        put_groups(&writer, 0, 1);
        put_ranks(&writer);
    }
    put_char(writer.out, '\n');
    put_starts(&writer);
    visit_arrows(arena, automaton, writer.for_learners, put_edge, &writer);
    /* Only where the edges do not show it. */
    if (writer.symbols_seen != automaton->symbols.count &&
        (writer.for_learners || pattern_width(automaton) == 0)) {
        put_char(writer.out, '\n');
        put_graph_text(&writer, "alphabet", alphabet_list(arena, automaton));
    }
    put_text(writer.out, "}\n");
}
