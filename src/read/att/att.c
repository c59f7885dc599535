/* The AT&T text of OpenFst, foma and HFST: acceptors, and transducers as Mealy machines. */
#include "read/formats.h"

#include "base/utf8.h"
#include "read/att/lines.h"
#include "syntax/att_symbols.h"
#include "syntax/number.h"

#include <string.h>

/* Until all lines are read, a state is its number, or `numbered` plus its place among the other
 * names. A transition's symbol and output are places in `inputs` and `fourths`. */
typedef struct {
    Reading *reading;
    size_t line;
    uint32_t numbered;
    uint32_t highest; /* of the numbers */
    Names other_states;
    Names inputs, fourths;
    LIST(Transition) moves;
    Numbers finals;
    State start;
    size_t first_line_with[MOST_FIELDS + 1]; /* so many fields, or 0 */
    size_t weighted_line;
    LIST(size_t) input_lines, fourth_lines; /* where each first stands */
} AttReader;

static State state_in(AttReader *reader, const Fields *fields, size_t field) {
    enum { MOST_DIGITS = 9 };
    const char *text = fields->text[field];
    const size_t size = fields->size[field];
    if (size <= MOST_DIGITS && is_whole_number(text, size)) {
        uint32_t number = 0;
        for (size_t i = 0; i < size; i++) {
            number = 10 * number + (uint32_t)(text[i] - '0');
        }
        if (number < reader->numbered) {
            reader->highest = number > reader->highest ? number : reader->highest;
            return number;
        }
    }
    return reader->numbered + names_add_bytes(&reader->other_states, text, size);
}

/* Returns false for an infinite weight, which says that the line does not count. */
static bool take_weight(AttReader *reader, const Fields *fields) {
    const char *text = fields->text[fields->count - 1];
    const size_t size = fields->size[fields->count - 1];
    if (!is_weight(text, size)) {
        Arena *scratch = reader->reading->scratch;
        REFUSE(reader->reading, reader->line,
               "%s is no weight; a line of AT&T text is `from to input [output] [weight]` or "
               "`state [weight]`",
               quoted(scratch, text_slice(scratch, text, size)));
    }
    const bool is_infinite = *text == 'I' || *text == 'i';
    if (!is_infinite && reader->weighted_line == 0 && strspn(text, "0.,+-") < size) {
        reader->weighted_line = reader->line;
    }
    return !is_infinite;
}

static void take_line(AttReader *reader, const Fields *fields) {
    Reading *reading = reader->reading;
    if (fields->count > MOST_FIELDS) {
        REFUSE(reading, reader->line,
               "this line has more than %d fields; a move in AT&T text is `from to input [output] "
               "[weight]`",
               MOST_FIELDS);
    }
    const State from = state_in(reader, fields, 0);
    reader->start = reader->start == NONE ? from : reader->start;
    if (reader->first_line_with[fields->count] == 0) {
        reader->first_line_with[fields->count] = reader->line;
    }
    if ((fields->count == 2 || fields->count == MOST_FIELDS) && !take_weight(reader, fields)) {
        return;
    }
    if (fields->count < FEWEST_MOVE_FIELDS) {
        PUSH(reading->scratch, reader->finals, from);
        return;
    }
    Transition move = {.from = from, .to = state_in(reader, fields, 1), .output = NONE};
    move.symbol = names_add_bytes(&reader->inputs, fields->text[2], fields->size[2]);
    if (move.symbol == reader->input_lines.count) {
        PUSH(reading->scratch, reader->input_lines, reader->line);
    }
    if (fields->count > FEWEST_MOVE_FIELDS) {
        move.output = names_add_bytes(&reader->fourths, fields->text[3], fields->size[3]);
    }
    if (move.output == reader->fourth_lines.count) {
        PUSH(reading->scratch, reader->fourth_lines, reader->line);
    }
    PUSH(reading->arena, reader->moves, move);
}

static void take_lines(AttReader *reader, const char *text) {
    for (reader->line = 1; *text; reader->line++) {
        Fields fields;
        text = split_fields(text, &fields);
        if (fields.count == 1 && fields.size[0] == 2 && text_starts_with(fields.text[0], "--")) {
            if (text[strspn(text, " \t\n")] != '\0') {
                WARN(reader->reading, reader->line,
                     "only the first automaton is read; put the second in a file of its own");
            }
            return;
        }
        if (fields.count > 0) {
            take_line(reader, &fields);
        }
    }
}

/* OpenFst leaves out a weight of zero, so weights show in lines of three fields among those of
 * four, or in a decimal point. Only --kind tells whole weights on every line from outputs. */
static bool fourth_is_weight(const AttReader *reader) {
    const ReadOptions *options = &reader->reading->options;
    bool all_weights = reader->first_line_with[MOST_FIELDS] == 0;
    bool has_fraction = false;
    for (uint32_t id = 0; id < reader->fourths.count; id++) {
        const char *text = names_at(&reader->fourths, id);
        all_weights = all_weights && is_weight(text, strlen(text));
        has_fraction |= strchr(text, '.') && names_find(&reader->inputs, text) == NONE;
    }
    if (reader->first_line_with[3] > 0 && reader->fourths.count > 0 && !all_weights) {
        REFUSE(reader->reading, reader->first_line_with[3],
               "this move has no output, though others have; give it one, or " ATT_EPSILON);
    }
    const bool wants_acceptor = options->has_kind && options->kind <= NERODE_ENFA;
    return all_weights && (reader->first_line_with[3] > 0 || has_fraction || wants_acceptor);
}

/* An acceptor is printed with each label twice. */
static bool outputs_repeat_inputs(const AttReader *reader) {
    uint32_t *as_input = NEW(reader->reading->scratch, uint32_t, reader->fourths.count);
    for (uint32_t id = 0; id < reader->fourths.count; id++) {
        as_input[id] = names_find(&reader->inputs, names_at(&reader->fourths, id));
    }
    for (size_t i = 0; i < reader->moves.count; i++) {
        const Transition *move = &reader->moves.items[i];
        if (move->output == NONE || as_input[move->output] != move->symbol) {
            return false;
        }
    }
    return true;
}

static nerode_kind kind_of(AttReader *reader) {
    const ReadOptions *options = &reader->reading->options;
    if (outputs_repeat_inputs(reader)) {
        return options->has_kind && options->kind == NERODE_MEALY ? NERODE_MEALY : NERODE_DFA;
    }
    if (!fourth_is_weight(reader)) {
        return NERODE_MEALY;
    }
    for (uint32_t id = 0; id < reader->fourths.count && reader->weighted_line == 0; id++) {
        reader->weighted_line =
            number_in(names_at(&reader->fourths, id)) == 0 ? 0 : reader->first_line_with[4];
    }
    return NERODE_DFA;
}

static const char *number_as_name(Buffer *name, uint32_t number) {
    buffer_truncate(name, 0);
    put_whole_number(name, number);
    return name->data;
}

/* Names the states that occur, numbers first and in their order, and returns the state of each. */
static const State *add_states(const AttReader *reader) {
    Automaton *automaton = reader->reading->automaton;
    const size_t count = (size_t)reader->numbered + reader->other_states.count;
    State *state_of = NEW(reader->reading->scratch, State, count);
    state_of[reader->start] = true;
    for (size_t i = 0; i < reader->moves.count; i++) {
        state_of[reader->moves.items[i].from] = state_of[reader->moves.items[i].to] = true;
    }
    for (size_t i = 0; i < reader->finals.count; i++) {
        state_of[reader->finals.items[i]] = true;
    }
    names_reserve(&automaton->states, reader->highest < reader->moves.count ? reader->highest : 0);
    Buffer name = {.arena = reader->reading->scratch};
    for (uint32_t number = 0; number <= reader->highest; number++) {
        if (state_of[number]) {
            names_expect(&automaton->states, number_as_name(&name, number + NAMES_LOOKAHEAD));
            state_of[number] = automaton_state(automaton, number_as_name(&name, number));
        }
    }
    for (uint32_t id = 0; id < reader->other_states.count; id++) {
        state_of[reader->numbered + id] =
            automaton_state(automaton, names_at(&reader->other_states, id));
    }
    return state_of;
}

static const char *symbol_in(const Reading *reading, const char *field) {
    const bool is_epsilon = reading->options.epsilon && text_equal(field, reading->options.epsilon);
    return is_epsilon ? "" : att_symbol(reading->scratch, field);
}

static void add_moves(AttReader *reader, const State *state_of) {
    Reading *reading = reader->reading;
    Automaton *automaton = reading->automaton;
    const bool has_outputs = has_move_outputs(automaton);
    Symbol *symbol_of = NEW(reading->scratch, Symbol, reader->inputs.count);
    uint32_t *output_of = NEW(reading->scratch, uint32_t, reader->fourths.count);
    for (uint32_t id = 0; id < reader->inputs.count; id++) {
        const char *name = symbol_in(reading, names_at(&reader->inputs, id));
        symbol_of[id] = *name ? names_add(&automaton->symbols, name) : EPSILON;
        if (is_one_of(name, "@_IDENTITY_SYMBOL_@|@_UNKNOWN_SYMBOL_@") && !automaton->guard) {
            automaton->guard = symbol_name(automaton, symbol_of[id]);
        }
    }
    for (uint32_t id = 0; has_outputs && id < reader->fourths.count; id++) {
        output_of[id] = output_of_move(reading, symbol_in(reading, names_at(&reader->fourths, id)),
                                       reader->fourth_lines.items[id]);
    }
    for (size_t i = 0; i < reader->moves.count; i++) {
        Transition *move = &reader->moves.items[i];
        *move = (Transition){state_of[move->from], symbol_of[move->symbol], state_of[move->to],
                             has_outputs ? output_of[move->output] : 0};
    }
    automaton->transitions.items = reader->moves.items;
    automaton->transitions.count = reader->moves.count;
    automaton->transitions.capacity = reader->moves.capacity;
}

/* A transducer in which every state is final translates every word, as a Mealy machine does. */
static void mark_states(const AttReader *reader, const State *state_of) {
    Automaton *automaton = reader->reading->automaton;
    uint32_t accepting = 0;
    for (size_t i = 0; i < reader->finals.count; i++) {
        StateInfo *info = &automaton->info.items[state_of[reader->finals.items[i]]];
        accepting += !info->accepting;
        info->accepting = true;
    }
    for (State q = 0;
         is_transducer(automaton) && accepting == state_count(automaton) && q < accepting; q++) {
        automaton->info.items[q].accepting = false;
    }
    automaton->info.items[state_of[reader->start]].initial = true;
}

/* Without a table of symbols OpenFst prints numbers, and 0 for the empty word. Binary words are
 * more likely than words of one letter. */
static bool zero_may_be_epsilon(const AttReader *reader) {
    const ReadOptions *options = &reader->reading->options;
    bool all_numbers =
        names_find(&reader->inputs, "0") != NONE && !options->epsilon && !options->alphabet;
    bool has_more_than_bits = false;
    for (uint32_t id = 0; id < reader->inputs.count; id++) {
        const char *text = names_at(&reader->inputs, id);
        all_numbers = all_numbers && is_whole_number(text, strlen(text));
        has_more_than_bits |= !is_one_of(text, "0|1");
    }
    return all_numbers && has_more_than_bits;
}

/* @P.FEATURE.VALUE@ and its kin read nothing: they set and test a memory beside the states. */
static void warn_of_flags(const AttReader *reader) {
    const Reading *reading = reader->reading;
    for (uint32_t id = 0; id < reader->input_lines.count && !reading->options.alphabet; id++) {
        const char *text = names_at(&reader->inputs, id);
        if (text[0] == '@' && text[1] && strchr("PNRDCUE", text[1]) && text[2] == '.' &&
            text_ends_with(text, "@")) {
            WARN(reading, reader->input_lines.items[id],
                 "the flag diacritic %s is taken as a plain symbol; remove the flags with foma's "
                 "`eliminate flags`, or confirm it with --alphabet",
                 quoted(reading->scratch, text));
            return;
        }
    }
}

static void warn_of_doubts(const AttReader *reader) {
    const Reading *reading = reader->reading;
    const Automaton *automaton = reading->automaton;
    const bool guesses_transducer = is_transducer(automaton) && !reading->options.has_kind;
    if (reader->weighted_line > 0) {
        WARN(reading, reader->weighted_line,
             "the weights are left out, since nerode has no weighted automata; `fstmap "
             "--map_type=rmweight` removes them");
    }
    if (zero_may_be_epsilon(reader)) {
        WARN(reading, 0,
             "the label 0 is taken as a symbol, though OpenFst means the empty word by it; "
             "%s settles it",
             guesses_transducer ? "--alphabet, or --epsilon 0 with --kind mealy,"
                                : "--epsilon 0 or --alphabet");
    }
    for (size_t i = 0; guesses_transducer && i < automaton->transitions.count; i++) {
        if (automaton->transitions.items[i].symbol == EPSILON) {
            WARN(reading, 0,
                 "this transducer has moves that read nothing, so it is no true Mealy machine; "
                 "--kind mealy confirms that it is read as one");
            return;
        }
    }
}

void read_att(Reading *reading, char *text) {
    /* States are numbered without large gaps, so the size of the text bounds their numbers. */
    enum { SPARE_NUMBERS = 1024, BYTES_FOR_A_STATE = 4 };
    AttReader reader = {.reading = reading,
                        .numbered = (uint32_t)(strlen(text) / BYTES_FOR_A_STATE + SPARE_NUMBERS),
                        .other_states = {.arena = reading->scratch},
                        .inputs = {.arena = reading->scratch},
                        .fourths = {.arena = reading->scratch},
                        .start = NONE};
    take_lines(&reader, text);
    if (reader.start == NONE) {
        REFUSE(reading, 0, "there are no states, so this is not an automaton");
    }
    const Automaton *automaton = begin_automaton(reading, kind_of(&reader));
    const State *state_of = add_states(&reader);
    add_moves(&reader, state_of);
    mark_states(&reader, state_of);
    warn_of_flags(&reader);
    warn_of_doubts(&reader);
    understood(reading, (Evidence){.clue = CLUE_ATT});
    if (!reading->options.start) {
        understood(reading, (Evidence){.clue = CLUE_START_FIRST_LINE,
                                       .subject = state_name(automaton, state_of[reader.start])});
    }
}
