/* AT&T text, in the one form that OpenFst, foma and HFST all read: four fields parted by tabs, and
 * the start as state 0. States lose their names. A fifth field is there only to settle a doubt. */
#include "syntax/att_symbols.h"
#include "syntax/number.h"
#include "write/document.h"

#include <string.h>

typedef struct {
    const Automaton *automaton;
    Buffer *out;
    const char **symbols, **outputs;
    State start; /* NONE where a new state stands for several */
    bool has_weights;
} AttWriter;

static const char **fields_of(Arena *arena, const Names *names) {
    const char **fields = NEW(arena, const char *, names->count);
    for (uint32_t id = 0; id < names->count; id++) {
        fields[id] = att_field(arena, names_at(names, id));
    }
    return fields;
}

static void require_fit(Arena *arena, const AttWriter *writer) {
    const Automaton *automaton = writer->automaton;
    if (automaton->kind == NERODE_MOORE || automaton->kind == NERODE_TWO_WAY) {
        const bool moore = automaton->kind == NERODE_MOORE;
        fail(arena, NERODE_ERROR_USAGE, "AT&T text cannot hold a %s; convert it with `nerode %s`",
             moore ? "Moore machine" : "two-way automaton", moore ? "to-mealy" : "one-way");
    }
    const char *misfit = NULL;
    for (uint32_t id = 0; id < automaton->symbols.count; id++) {
        misfit = writer->symbols[id] ? misfit : symbol_name(automaton, id);
    }
    for (uint32_t id = 0; id < automaton->outputs.count; id++) {
        misfit = writer->outputs[id] ? misfit : output_name(automaton, id);
    }
    if (misfit) {
        fail(arena, NERODE_ERROR_USAGE,
             "AT&T text cannot hold the symbol %s; use -T dot or -T json", quoted(arena, misfit));
    }
}

/* Such a fourth field would be taken for the weight of an acceptor, unless a weight follows it. */
static bool outputs_look_like_weights(const Automaton *automaton) {
    bool has_fraction = false;
    for (size_t i = 0; is_transducer(automaton) && i < automaton->transitions.count; i++) {
        const char *output = output_name(automaton, automaton->transitions.items[i].output);
        if (!may_be_att_weight(output)) {
            return false;
        }
        has_fraction |= strchr(output, '.') != NULL;
    }
    return has_fraction;
}

/* An acceptor is written with each label twice, and nothing else tells the two apart. */
static bool looks_like_acceptor(const Automaton *automaton) {
    for (size_t i = 0; i < automaton->transitions.count; i++) {
        const Transition *move = &automaton->transitions.items[i];
        const char *input = move->symbol == EPSILON ? "" : symbol_name(automaton, move->symbol);
        if (!text_equal(input, output_name(automaton, move->output))) {
            return false;
        }
    }
    return true;
}

static void warn_of_mealy_losses(Arena *arena, const Automaton *automaton) {
    if (looks_like_acceptor(automaton)) {
        warn_at(arena, location_of(automaton),
                "each output is the same as its input, so in AT&T text this Mealy machine is an "
                "acceptor; read it back with --kind mealy, or use -T dot or -T json");
    }
    if (automaton->accepting_count == state_count(automaton) && automaton->initial_count == 1) {
        warn_at(arena, location_of(automaton),
                "every state accepts, which in AT&T text is a Mealy machine without accepting "
                "states; to keep them use -T dot or -T json");
    }
}

/* The start comes first, and the others keep their order. */
static uint32_t number_of(const AttWriter *writer, State state) {
    return state == writer->start ? 0 : state + (state < writer->start);
}

static void put_move(const AttWriter *writer, uint32_t from, uint32_t to, const char *input,
                     const char *output) {
    put_whole_number(writer->out, from);
    put_char(writer->out, '\t');
    put_whole_number(writer->out, to);
    put_char(writer->out, '\t');
    put_text(writer->out, input);
    put_char(writer->out, '\t');
    put_text(writer->out, output);
    put_text(writer->out, writer->has_weights ? "\t0\n" : "\n");
}

/* These programs translate only words that end in a final state, and a Mealy machine all. */
static bool is_final(const Automaton *automaton, State state) {
    return is_accepting(automaton, state) ||
           (is_transducer(automaton) && automaton->accepting_count == 0);
}

static void put_state(const AttWriter *writer, State state) {
    const Automaton *automaton = writer->automaton;
    const Moves moves = moves_from(automaton, state);
    for (const Transition *move = moves.begin; move < moves.end; move++) {
        const char *input = move->symbol == EPSILON ? ATT_EPSILON : writer->symbols[move->symbol];
        put_move(writer, number_of(writer, state), number_of(writer, move->to), input,
                 is_transducer(automaton) ? writer->outputs[move->output] : input);
    }
    if (is_final(automaton, state)) {
        put_whole_number(writer->out, number_of(writer, state));
        put_char(writer->out, '\n');
    }
}

/* The first line names the start, so it must have one. */
static void put_start(const AttWriter *writer) {
    const Automaton *automaton = writer->automaton;
    const size_t before = writer->out->size;
    if (writer->start != NONE) {
        put_state(writer, writer->start);
    }
    for (State q = 0; writer->start == NONE && q < state_count(automaton); q++) {
        if (is_initial(automaton, q)) {
            put_move(writer, 0, number_of(writer, q), ATT_EPSILON, ATT_EPSILON);
        }
    }
    if (writer->out->size == before) {
        put_move(writer, 0, 0, ATT_EPSILON, ATT_EPSILON);
    }
}

/* For the --isymbols and --osymbols of OpenFst. */
static void attach_symbol_table(const Document *document, const AttWriter *writer) {
    Names fields = {.arena = document->arena};
    names_add(&fields, ATT_EPSILON);
    for (uint32_t id = 0; id < writer->automaton->symbols.count; id++) {
        names_add(&fields, writer->symbols[id]);
    }
    for (uint32_t id = 0; id < writer->automaton->outputs.count; id++) {
        names_add(&fields, writer->outputs[id]);
    }
    Attachment table = {text_format(document->arena, "%s.att.syms", document->stem),
                        {.arena = document->arena}};
    for (uint32_t id = 0; id < fields.count; id++) {
        put_format(&table.bytes, "%s\t%u\n", names_at(&fields, id), id);
    }
    PUSH(document->arena, *document->attachments, table);
}

void write_att(const Document *document) {
    const Automaton *automaton = document->report->automaton;
    const AttWriter writer = {automaton,
                              document->out,
                              fields_of(document->arena, &automaton->symbols),
                              fields_of(document->arena, &automaton->outputs),
                              automaton->initial_count == 1 ? automaton->start : NONE,
                              outputs_look_like_weights(automaton)};
    require_fit(document->arena, &writer);
    if (is_transducer(automaton)) {
        warn_of_mealy_losses(document->arena, automaton);
    }
    put_start(&writer);
    for (State q = 0; q < state_count(automaton); q++) {
        if (q != writer.start) {
            put_state(&writer, q);
        }
    }
    if (document->stem) {
        attach_symbol_table(document, &writer);
    }
}
