#include "explain/verdicts.h"

#include "base/utf8.h"
#include "explain/compose.h"
#include "explain/words.h"
#include "transform/reach.h"

#include <string.h>

/* If some state of an automaton rejects, it is a finding that no word ends there. */
static bool is_unmarked(const Automaton *automaton, Extreme extreme) {
    return extreme == ACCEPTS_NOTHING ? !automaton->meant_empty
                                      : automaton->accepting_count == state_count(automaton);
}

void report_empty_verdict(Explanation *explanation, Extreme extreme, const char *verdict,
                          const Automaton *const *given, size_t count) {
    Arena *arena = explanation->arena;
    const bool nothing = extreme == ACCEPTS_NOTHING;
    value_set(arena, &explanation->report.data, "vacuous",
              value_text(nothing ? "nothing" : "everything"));
    bool trivial = true;
    bool unmarked = true;
    for (size_t i = 0; i < count; i++) {
        if (!given[i]->source || !is_unmarked(given[i], extreme)) {
            return;
        }
        trivial &= state_count(given[i]) == 1 && (!nothing || given[i]->transitions.count == 0);
        unmarked &= given[i]->accepting_count == 0;
    }
    if (trivial) {
        return;
    }
    const Location where = count == 1 ? location_of(given[0]) : (Location){0};
    if (nothing) {
        warn_at(arena, where,
                "%s, so %s; --accept all asks about the words that can be followed, and `nerode "
                "diff` compares the moves",
                unmarked ? "no state accepts" : "no accepting state can be reached", verdict);
    } else {
        warn_at(arena, where, "every word is accepted, so %s; `nerode diff` compares the moves",
                verdict);
    }
}

static bool has_only_bare_arrows(const Automaton *automaton) {
    return is_acceptor(automaton) && automaton->symbols.count == 0 &&
           (automaton->accepting_count == 0 || accepts_by_default(automaton));
}

bool have_only_bare_arrows(const Automaton *first, const Automaton *second) {
    return has_only_bare_arrows(first) && has_only_bare_arrows(second) &&
           (first->accepting_count > 0) == (second->accepting_count > 0) &&
           first->transitions.count + second->transitions.count > 0;
}

void add_remark(Explanation *explanation, Rich remark) {
    Report *report = &explanation->report;
    report->remark =
        report->remark ? text_format(explanation->arena, "%s\n%s", report->remark, remark) : remark;
}

void show_remark(Explanation *explanation) {
    Report *report = &explanation->report;
    if (report->remark && report->answer) {
        report->answer = text_format(explanation->arena, "%s\n%s", report->answer,
                                     rich_plain(explanation->arena, report->remark));
    }
    if (report->remark && report->frames.count > 0 && explanation->view != NERODE_VIEW_EXERCISE) {
        const bool has_summary_first =
            explanation->input_count > 2 && explanation->view != NERODE_VIEW_STEPS;
        add_paragraph(explanation,
                      &report->frames.items[has_summary_first ? 0 : report->frames.count - 1],
                      report->remark);
    }
}

/* ---- Statecharts ---- */

static const char *first_line(Arena *arena, const char *text) {
    return text_slice(arena, text, strcspn(text, "\n"));
}

/* A group that has more than a name may have an action. */
static void gather_wordy_groups(Arena *arena, const Hints *hints, Names *names) {
    for (uint32_t i = 0; hints && i < hints->group_count; i++) {
        if (strpbrk(hints->groups[i].label, "\n/")) {
            names_add(names, first_line(arena, hints->groups[i].label));
        }
    }
}

/* The names of the groups around a state, from the inside. */
static const char *groups_around(Arena *arena, const Automaton *automaton, State state) {
    const Hints *hints = automaton->hints;
    Buffer path = {.arena = arena};
    for (uint32_t group = hints ? hints->states[state].group : 0; group > 0;
         group = hints->groups[group - 1].parent) {
        put_format(&path, "%s\n", first_line(arena, hints->groups[group - 1].label));
    }
    return buffer_text(&path);
}

static const char *text_of_state(const Automaton *automaton, State state) {
    const char *text = automaton->hints ? automaton->hints->states[state].text : NULL;
    return text ? text : state_name(automaton, state);
}

/* States go by the first lines of their names. Under that, authors write actions. */
static void remark_on_states(Explanation *explanation, const Automaton *first,
                             const Automaton *second) {
    Arena *arena = explanation->arena;
    Names heads = {.arena = arena};
    State *owners = NEW(arena, State, state_count(second));
    for (State q = 0; q < state_count(second); q++) {
        const uint32_t known = heads.count;
        const uint32_t head = names_add(&heads, first_line(arena, text_of_state(second, q)));
        owners[head] = head == known ? q : NONE;
    }
    Strings moved = {0};
    Strings reworded = {0};
    for (State q = 0; q < state_count(first); q++) {
        const char *name = first_line(arena, text_of_state(first, q));
        const State other =
            names_find(&heads, name) == NONE ? NONE : owners[names_find(&heads, name)];
        if (other != NONE &&
            !text_equal(groups_around(arena, first, q), groups_around(arena, second, other))) {
            PUSH(arena, moved, styled(arena, STYLE_NAME, name));
        }
        if (other != NONE && !text_equal(state_name(first, q), state_name(second, other))) {
            PUSH(arena, reworded, styled(arena, STYLE_NAME, name));
        }
    }
    if (moved.count > 0) {
        add_remark(explanation, SAY(explanation, REGROUPED_LEFT_OUT, listed(explanation, &moved),
                                    number(explanation, moved.count)));
    }
    if (reworded.count > 0) {
        add_remark(explanation,
                   SAY(explanation, STATE_TEXT_LEFT_OUT, listed(explanation, &reworded)));
    }
}

void remark_on_statecharts(Explanation *explanation, const Automaton *first,
                           const Automaton *second) {
    Arena *arena = explanation->arena;
    Names wordy = {.arena = arena};
    gather_wordy_groups(arena, first->hints, &wordy);
    gather_wordy_groups(arena, second->hints, &wordy);
    Strings names = {0};
    for (uint32_t i = 0; i < wordy.count; i++) {
        PUSH(arena, names,
             SAY(explanation, QUOTED, styled(arena, STYLE_SYMBOL, names_at(&wordy, i))));
    }
    if (names.count > 0) {
        add_remark(explanation, SAY(explanation, GROUP_TEXT_LEFT_OUT, listed(explanation, &names),
                                    number(explanation, names.count)));
    }
    /* A format that cannot hold groups has not changed them. */
    if (first->hints && second->hints) {
        remark_on_states(explanation, first, second);
    }
}

/* ---- Names ---- */

/* Unlike q0, s_12 or {A,B}, such a name says what the state is for. */
static bool is_word(const char *name) {
    static const char DIGITS[] = "0123456789₀₁₂₃₄₅₆₇₈₉";
    const char *rest = name;
    size_t letters = 0;
    for (const char *next = rest; is_letter(utf8_next(&next)); rest = next) {
        letters++;
    }
    rest += strspn(rest, "_ ");
    const bool is_numbered = *rest && rest[strspn(rest, DIGITS)] == '\0';
    return letters > 1 && !is_numbered;
}

static State namesake(const Automaton *automaton, State state, const Automaton *other) {
    return names_find(&other->states, state_name(automaton, state));
}

/* The state that the second has in place of the move's target, or NONE. */
static State target_instead(const Automaton *first, const Transition *move,
                            const Automaton *second) {
    const State from = namesake(first, move->from, second);
    const State to = namesake(first, move->to, second);
    const Symbol symbol = move->symbol == EPSILON
                              ? EPSILON
                              : names_find(&second->symbols, symbol_name(first, move->symbol));
    if (to == NONE || has_move(second, from, symbol, to)) {
        return NONE;
    }
    const Moves others = moves_on(second, from, symbol);
    for (const Transition *other = others.begin; other < others.end; other++) {
        const State known = namesake(second, other->to, first);
        if (known != NONE && !has_move(first, move->from, move->symbol, known)) {
            return other->to;
        }
    }
    return NONE;
}

void remark_on_names(Explanation *explanation, const Automaton *const sides[2],
                     const char *const names[2]) {
    const Automaton *first = sides[0];
    Search reached = {0}; /* most machines have no such move, and need no search */
    for (size_t i = 0; i < first->transitions.count; i++) {
        const Transition *move = &first->transitions.items[i];
        const State instead =
            is_word(state_name(first, move->to)) ? target_instead(first, move, sides[1]) : NONE;
        if (instead == NONE) {
            continue;
        }
        reached = reached.wave ? reached : search_from_start(explanation->arena, first);
        if (reached.wave[move->from] != NONE) {
            add_remark(explanation,
                       SAY(explanation, NAMES_LEFT_OUT,
                           SAY(explanation, QUOTED, symbol_text(explanation, first, move->symbol)),
                           state_text(explanation, first, move->from),
                           state_text(explanation, first, move->to), names[0],
                           state_text(explanation, sides[1], instead), names[1]));
            return;
        }
    }
}

void remark_on_inaccessible(Explanation *explanation, const Automaton *const sides[2],
                            const char *const names[2]) {
    for (size_t side = 0; side < 2; side++) {
        const Automaton *automaton = sides[side];
        Search reached = search_from_start(explanation->arena, automaton);
        const Numbers states = states_not_found(explanation->arena, automaton, &reached);
        search_release(&reached);
        bool is_named = false;
        for (size_t i = 0; i < states.count && !is_named; i++) {
            is_named = is_word(state_name(automaton, states.items[i]));
        }
        if (states.count > 0 && (is_named || accepts_by_default(automaton))) {
            add_remark(explanation, SAY(explanation, INACCESSIBLE_LEFT_OUT,
                                        state_list(explanation, automaton, &states), names[side]));
        }
    }
}
