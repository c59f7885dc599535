/* The beginning and the end of reading, alike for every format: what flags and declarations say
 * about kind, alphabet, start and acceptance. */
#include "read/reading.h"

#include "read/compound_labels.h"
#include "read/symbols.h"
#include "syntax/state_list.h"
#include "syntax/stored_format.h"

void declare_kind(Reading *reading, const char *keyword) {
    const int kind = word_index(keyword, KIND_KEYWORDS);
    if (reading->flags->has_kind) {
        return;
    }
    if (kind < 0) {
        REFUSE(reading, reading->declared_on.kind,
               "the kind %s is unknown; use one of " KIND_KEYWORDS ", or --kind",
               quoted(reading->scratch, keyword));
    }
    reading->options.has_kind = true;
    reading->options.kind = (nerode_kind)kind;
}

void check_format_version(const Reading *reading, const char *version) {
    if (!text_equal(version, FORMAT_VERSION)) {
        REFUSE(reading, reading->declared_on.version,
               "this is in version %s of nerode's format; upgrade nerode to read it",
               quoted(reading->scratch, version));
    }
}

static size_t line_of_kind(const Reading *reading) {
    return reading->flags->has_kind ? 0 : reading->declared_on.kind;
}

Automaton *begin_automaton(Reading *reading, nerode_kind found) {
    const nerode_kind kind = reading->options.has_kind ? reading->options.kind : found;
    const bool compatible = kind == found || (kind <= NERODE_ENFA && found <= NERODE_ENFA) ||
                            (kind == NERODE_TWO_WAY && found == NERODE_MEALY);
    if (!compatible) {
        REFUSE(reading, line_of_kind(reading),
               "the content is of kind %s, not %s; correct or drop %s",
               found <= NERODE_ENFA ? "dfa or nfa" : kind_keyword(found), kind_keyword(kind),
               reading->flags->has_kind ? "--kind" : "the declared kind");
    }
    Automaton *automaton = automaton_new(reading->arena, kind);
    automaton->source = reading->name;
    index_declared_symbols(reading);
    names_add_all(&automaton->symbols, &reading->declared);
    reading->automaton = automaton;
    return automaton;
}

uint32_t output_of_move(Reading *reading, const char *output, size_t line) {
    if (reading->automaton->kind != NERODE_TWO_WAY) {
        return names_add(&reading->automaton->outputs, output);
    }
    if (is_one_of(output, "L|left|←|-1")) {
        return MOVE_LEFT;
    }
    if (!is_one_of(output, "R|right|→|+1")) {
        REFUSE(reading, line, "a two-way automaton moves L or R, not %s; write a/L or a/R",
               quoted(reading->scratch, output));
    }
    return MOVE_RIGHT;
}

static void override_role(const Reading *reading, const char *list, bool initial) {
    Automaton *automaton = reading->automaton;
    const bool by_flag = (initial ? reading->flags->start : reading->flags->accept) != NULL;
    const char *name =
        text_format(reading->scratch, "%s%s", by_flag ? "--" : "", initial ? "start" : "accept");
    const char *origin =
        by_flag ? name : text_format(reading->scratch, "the graph attribute `%s`", name);
    const size_t line = by_flag   ? 0
                        : initial ? reading->declared_on.start
                                  : reading->declared_on.accept;
    const Numbers states = resolve_states(reading->scratch, automaton, reading->node_ids, list,
                                          origin, location_at(reading, line));
    if (initial && states.count == 0) {
        REFUSE(reading, line, "%s names no state; give at least one", origin);
    }
    bool *chosen = NEW(reading->scratch, bool, state_count(automaton));
    for (size_t i = 0; i < states.count; i++) {
        chosen[states.items[i]] = true;
    }
    for (State q = 0; q < state_count(automaton); q++) {
        StateInfo *info = &automaton->info.items[q];
        *(initial ? &info->initial : &info->accepting) = chosen[q];
    }
    understood(reading, (Evidence){initial ? CLUE_START_GIVEN : CLUE_ACCEPT_GIVEN,
                                   *list ? list : "∅", name, by_flag ? CLUE_FLAG : CLUE_ATTRIBUTE});
}

static bool has_state_named_all(const Reading *reading) {
    const Automaton *automaton = reading->automaton;
    bool found = names_find(&automaton->states, "all") != NONE;
    for (State q = 0; reading->node_ids && q < state_count(automaton); q++) {
        found |= is_same_text(reading->node_ids[q], "all");
    }
    return found;
}

/* The author's double circles stay in the picture. */
static void accept_all(const Reading *reading) {
    Automaton *automaton = reading->automaton;
    Hints *hints = NULL;
    for (State q = 0; q < state_count(automaton); q++) {
        if (is_accepting(automaton, q)) {
            hints = hints
                        ? hints
                        : hints_extended(reading->arena, automaton->hints, state_count(automaton));
            hints->states[q].circled = true;
        }
        automaton->info.items[q].accepting = true;
    }
    automaton->hints = hints ? hints : automaton->hints;
    automaton->of_traces = true;
    const bool by_flag = reading->flags->accept != NULL;
    understood(reading, (Evidence){CLUE_ACCEPT_GIVEN, "all", by_flag ? "--accept" : "accept",
                                   by_flag ? CLUE_FLAG : CLUE_ATTRIBUTE});
}

static void take_accepting_states(const Reading *reading) {
    if (text_equal(reading->options.accept, "all") && !has_state_named_all(reading)) {
        accept_all(reading);
        return;
    }
    override_role(reading, reading->options.accept, false);
    reading->automaton->of_traces = false;
    reading->automaton->meant_empty =
        !is_transducer(reading->automaton) && !*reading->options.accept;
}

void note_state_line(Reading *reading, State state, size_t line) {
    while (reading->lines.count <= state) {
        PUSH(reading->arena, reading->lines, 0);
    }
    if (reading->lines.items[state] == 0 && line > 0) {
        reading->lines.items[state] = (uint32_t)line_in_file(reading, line);
    }
}

static void keep_lines(Reading *reading) {
    if (reading->lines.count > 0) {
        note_state_line(reading, state_count(reading->automaton) - 1, 0);
        reading->automaton->lines = reading->lines.items;
    }
}

static void choose_start(const Reading *reading) {
    Automaton *automaton = reading->automaton;
    const Guess guess = guess_start(reading);
    const State start = guess.state;
    automaton->info.items[start].initial = true;
    if (reading->drawn && automaton->hints && !guess.is_customary) {
        Hints *hints = hints_copy(reading->arena, automaton->hints);
        hints->states[start].start.guessed = true;
        automaton->hints = hints;
    }
    WARN(reading, 0, "no start state is marked, so %s is taken (%s); --start settles it",
         quoted(reading->scratch, state_name(automaton, start)), guess.reason);
    understood(reading,
               (Evidence){.clue = CLUE_START_GUESSED, .subject = state_name(automaton, start)});
}

/* A range in the declared alphabet is one symbol after all, if the file has it as one. Returns how
 * many symbols are declared. */
static uint32_t settle_alphabet(const Reading *reading) {
    Automaton *automaton = reading->automaton;
    const Names old = automaton->symbols;
    automaton->symbols = declared_alphabet(reading->arena, reading, &old);
    const uint32_t declared = automaton->symbols.count;
    for (Symbol symbol = reading->declared.count; symbol < old.count; symbol++) {
        names_add(&automaton->symbols, names_at(&old, symbol));
    }
    for (size_t i = 0; i < automaton->transitions.count; i++) {
        Symbol *symbol = &automaton->transitions.items[i].symbol;
        *symbol =
            *symbol < old.count ? names_add(&automaton->symbols, names_at(&old, *symbol)) : *symbol;
    }
    return declared;
}

static void check_alphabet(const Reading *reading) {
    const uint32_t declared = settle_alphabet(reading);
    if (reading->automaton->symbols.count > declared) {
        WARN(reading, 0,
             "the symbol %s is not in the declared alphabet, and is added; list it in %s",
             quoted(reading->scratch, symbol_name(reading->automaton, declared)),
             reading->flags->alphabet ? "--alphabet" : "the file's alphabet or in --alphabet");
    }
}

static void check_kind(const Reading *reading) {
    const Automaton *automaton = reading->automaton;
    const bool declared = reading->options.has_kind;
    if (automaton->kind == NERODE_TWO_WAY && !automaton->deterministic) {
        REFUSE(reading, line_of_kind(reading), "a two-way automaton must be deterministic, but %s",
               nondeterminism_cause(reading->scratch, automaton));
    }
    if (declared && automaton->kind != reading->options.kind) {
        REFUSE(reading, line_of_kind(reading),
               "this is not of kind %s: %s; mend that, or use --kind %s",
               kind_keyword(reading->options.kind),
               nondeterminism_cause(reading->scratch, automaton), kind_keyword(automaton->kind));
    }
    if (declared) {
        understood(reading, (Evidence){.clue = reading->flags->has_kind ? CLUE_KIND_GIVEN
                                                                        : CLUE_KIND_DECLARED,
                                       .subject = kind_keyword(automaton->kind)});
    } else if (automaton->kind == NERODE_MEALY && automaton->outputs.count == 2 &&
               names_find(&automaton->outputs, "L") != NONE &&
               names_find(&automaton->outputs, "R") != NONE) {
        WARN(reading, 0,
             "the only outputs are L and R: if this is a two-way automaton, use --kind "
             "2dfa; --kind mealy keeps this reading");
    }
}

void finish_reading(Reading *reading) {
    Automaton *automaton = reading->automaton;
    if (state_count(automaton) == 0) {
        REFUSE(reading, 0, "there are no states, so this is not an automaton");
    }
    if (reading->bare_labels.count > 0 || reading->bits > 0) {
        resolve_compound_labels(reading);
    }
    if (reading->options.alphabet && automaton->bits == 0) {
        automaton->alphabet_declared = true;
        check_alphabet(reading);
    }
    expand_every_symbol(reading);
    if (reading->options.start) {
        override_role(reading, reading->options.start, true);
    }
    if (reading->options.accept) {
        take_accepting_states(reading);
    }
    automaton->meant_empty |= reading->meant_empty && !reading->options.accept;
    keep_lines(reading);
    const nerode_kind kind = automaton->kind;
    automaton_finish(automaton);
    if (automaton->initial_count == 0) {
        choose_start(reading);
        automaton->kind = kind;
        automaton_finish(automaton);
    }
    check_kind(reading);
}
