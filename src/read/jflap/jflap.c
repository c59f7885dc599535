/* JFLAP files, versions 4 to 7. */
#include "read/formats.h"

#include "base/utf8.h"
#include "read/jflap/xml.h"
#include "read/symbols.h"
#include "syntax/lists.h"
#include "syntax/number.h"
#include "syntax/rich.h"
#include "syntax/symbol_lists.h"

#include <string.h>

typedef struct {
    Reading *reading;
    Names ids;
    bool warned_of_jflap;
    bool literal; /* written by nerode: each <read> is exactly one symbol */
    LIST(Point) positions;
} Jflap;

static const char *child_text(const Element *element, const char *name) {
    const Element *child = xml_child(element, name);
    return child ? child->text : "";
}

static nerode_kind kind_of(const Reading *reading, const Element *root) {
    if (text_equal(root->name, "svg")) {
        REFUSE(reading, root->line,
               "this is an SVG picture; give the file it was drawn from, or nerode's PNG");
    }
    if (!is_one_of(root->name, "structure")) {
        REFUSE(reading, root->line, "this XML is not a JFLAP file: its root is %s, not 'structure'",
               quoted(reading->scratch, root->name));
    }
    if (!xml_child(root, "type") && xml_attribute(root, "type")) {
        REFUSE(reading, root->line,
               "this is a JFLAP 8 file, which has another schema; save it from JFLAP 7");
    }
    const char *type = trim(text_copy(reading->scratch, child_text(root, "type")));
    const int index = word_index(type, "fa|mealy|moore");
    if (index < 0) {
        REFUSE(reading, root->line,
               "this JFLAP file is of type %s; nerode reads fa, mealy and moore",
               quoted(reading->scratch, type));
    }
    return (const nerode_kind[]){NERODE_DFA, NERODE_MEALY, NERODE_MOORE}[index];
}

static const char *as_typed(const Jflap *jflap, const char *text) {
    const char *tidy = trim(text_copy(jflap->reading->scratch, text));
    return jflap->literal || *tidy == '\0' ? text : tidy;
}

static void add_state(Jflap *jflap, const Element *element) {
    Reading *reading = jflap->reading;
    Automaton *automaton = reading->automaton;
    const char *id = xml_attribute(element, "id");
    const char *name = xml_attribute(element, "name");
    if (!id || names_add(&jflap->ids, as_typed(jflap, id)) != state_count(automaton)) {
        REFUSE(reading, element->line, "each state needs an id of its own");
    }
    name = name && (jflap->literal || *trim(text_copy(reading->scratch, name)))
               ? as_typed(jflap, name)
               : text_format(reading->scratch, "q%s", id);
    if (names_find(&automaton->states, name) != NONE) {
        WARN(reading, element->line,
             "two states are named %s, so the second gets a prime; rename it",
             quoted(reading->scratch, name));
    }
    StateInfo info = {.initial = xml_child(element, "initial") != NULL,
                      .accepting = xml_child(element, "final") != NULL};
    if (automaton->kind == NERODE_MOORE) {
        info.output =
            names_add(&automaton->outputs, as_typed(jflap, child_text(element, "output")));
    }
    note_state_line(jflap->reading, automaton_fresh_state(automaton, name, info), element->line);
    PUSH(reading->arena, jflap->positions,
         (Point){number_in(child_text(element, "x")), number_in(child_text(element, "y"))});
    if (info.initial && !reading->options.start && automaton->understood.count < 2) {
        understood(reading, (Evidence){.clue = CLUE_START_MARKED, .subject = name});
    }
}

static State end_of(const Jflap *jflap, const Element *transition, const char *end) {
    const char *id = trim(text_copy(jflap->reading->scratch, child_text(transition, end)));
    const State state = names_find(&jflap->ids, id);
    if (state == NONE) {
        REFUSE(jflap->reading, transition->line,
               "<%s> names the id %s, which no state has; correct it", end,
               quoted(jflap->reading->scratch, id));
    }
    return state;
}

/* In a finite automaton JFLAP reads several letters one after another. */
static void add_word(Jflap *jflap, Transition move, const char *word) {
    Arena *scratch = jflap->reading->scratch;
    Automaton *automaton = jflap->reading->automaton;
    const Point from = jflap->positions.items[move.from];
    const Point to = jflap->positions.items[move.to];
    const char *origin = state_name(automaton, move.from);
    const State target = move.to;
    const char *stem = rich_plain(scratch, rich_clipped(scratch, origin, 40));
    const size_t length = utf8_count(word);
    for (size_t i = 1; i <= length; i++, move.from = move.to) {
        const char *letter = word;
        utf8_next(&word);
        move.symbol = names_add_bytes(&automaton->symbols, letter, (size_t)(word - letter));
        move.to = target;
        if (i < length) {
            const double part = (double)i / (double)length;
            move.to = automaton_fresh_state(automaton, text_format(scratch, "%s.%zu", stem, i),
                                            (StateInfo){0});
            PUSH(automaton->arena, jflap->positions,
                 (Point){from.x + (to.x - from.x) * part, from.y + (to.y - from.y) * part - 60});
        }
        automaton_add(automaton, move);
    }
}

/* Our reading is what the author meant, but a course may mark the file with JFLAP itself. */
static void warn_that_jflap_differs(Jflap *jflap, size_t line, const char *text, const char *ours,
                                    const char *theirs) {
    if (!jflap->warned_of_jflap) {
        jflap->warned_of_jflap = true;
        WARN(jflap->reading, line, "%s is taken as %s, though JFLAP itself reads it as %s",
             quoted(jflap->reading->scratch, text), ours, theirs);
    }
}

/* The one form of brackets that JFLAP knows: [x-y], with any two characters. */
static bool expand_jflap_range(Arena *arena, const char *item, Strings *symbols) {
    const char *at = item + (*item == '[');
    const uint32_t first = utf8_next(&at);
    const bool has_dash = utf8_next(&at) == '-';
    const uint32_t last = utf8_next(&at);
    if (*item != '[' || !has_dash || !text_equal(at, "]")) {
        return false;
    }
    Buffer range = {.arena = arena};
    put_char(&range, '\'');
    put_codepoint(&range, first);
    put_text(&range, "'-'");
    put_codepoint(&range, last);
    put_char(&range, '\'');
    return expand_range(arena, range.data, symbols);
}

/* Nothing, if the item is no class. */
static Strings class_in(Jflap *jflap, const char *item, size_t line) {
    Arena *scratch = jflap->reading->scratch;
    Strings symbols = {0};
    if (expand_jflap_range(scratch, item, &symbols) || !strchr(item, '[')) {
        return symbols;
    }
    const bool is_acceptors = is_acceptor(jflap->reading->automaton);
    if (!is_acceptors) {
        expand_range(scratch, item, &symbols);
    } else if (*item == '[' && text_ends_with(item, "]")) {
        symbols = symbols_of_class(scratch, text_slice(scratch, item + 1, strlen(item) - 2));
    }
    if (is_acceptors) {
        warn_that_jflap_differs(jflap, line, item,
                                symbols.count > 0 ? "any one of its symbols" : "it stands",
                                "the range from the first character after the [ to the third; give "
                                "each symbol a transition of its own");
    }
    return symbols;
}

static void add_item(Jflap *jflap, Transition move, const char *item, size_t line) {
    const Reading *reading = jflap->reading;
    Automaton *automaton = reading->automaton;
    const bool whole = jflap->literal || reading->options.no_split;
    const bool named = reading->options.epsilon && text_equal(item, reading->options.epsilon);
    Strings symbols = whole || named ? (Strings){0} : class_in(jflap, item, line);
    if (*item == '\0' || named ||
        (!jflap->literal && utf8_is_one_character(item) && take_epsilon(reading, item))) {
        move.symbol = EPSILON;
        automaton_add(automaton, move);
    } else if (symbols.count == 0 && (whole || !is_acceptor(automaton))) {
        PUSH(reading->scratch, symbols, item);
    } else if (symbols.count == 0) {
        add_word(jflap, move, item);
    }
    for (size_t i = 0; i < symbols.count; i++) {
        move.symbol = names_add(&automaton->symbols, symbols.items[i]);
        automaton_add(automaton, move);
    }
}

static void add_transition(Jflap *jflap, const Element *element) {
    Reading *reading = jflap->reading;
    Transition move = {.from = end_of(jflap, element, "from"), .to = end_of(jflap, element, "to")};
    if (has_move_outputs(reading->automaton)) {
        move.output = output_of_move(reading, as_typed(jflap, child_text(element, "transout")),
                                     element->line);
    }
    const char *typed = child_text(element, "read");
    const char *text = as_typed(jflap, typed);
    Strings items = {0};
    if (!jflap->literal && !reading->options.no_split) {
        items = split_list(reading->scratch, text, ",");
    }
    if (items.count > 1) {
        warn_that_jflap_differs(jflap, element->line, text, "a list",
                                "one word; give each symbol a transition of its own");
    } else if (!jflap->literal && utf8_is_one_character(text) && spells_epsilon(text) &&
               !reading->options.epsilon) {
        warn_that_jflap_differs(jflap, element->line, text, "the empty word",
                                "a letter; leave the field empty, or confirm it with --epsilon");
    } else if (!text_equal(text, typed)) {
        warn_that_jflap_differs(jflap, element->line, typed, quoted(reading->scratch, text),
                                "a word with the blanks in it; remove them");
    }
    if (items.count == 0) {
        add_item(jflap, move,
                 strchr(text, '\n') && !jflap->literal && !*trim(text_copy(reading->scratch, text))
                     ? ""
                     : text,
                 element->line);
    }
    for (size_t i = 0; i < items.count; i++) {
        add_item(jflap, move, items.items[i], element->line);
    }
}

/* What JFLAP has no place for is in an element of our own, which JFLAP passes over. */
static bool take_declarations(Reading *reading, const Element *ours) {
    if (!ours) {
        return false;
    }
    const char *version = xml_attribute(ours, "version");
    const char *kind = xml_attribute(ours, "kind");
    reading->label_rules = LABELS_STORED;
    reading->declared_on.version = reading->declared_on.kind = ours->line;
    check_format_version(reading, version ? version : "");
    if (kind) {
        declare_kind(reading, kind);
    }
    if (!reading->options.alphabet) {
        reading->options.alphabet = xml_attribute(ours, "alphabet");
    }
    return true;
}

Signs jflap_signs(const Reading *reading, const char *text) {
    (void)reading;
    text += strspn(text, " \t\n");
    if (text_starts_with(text, "<?xml") || text_starts_with(text, "<structure") ||
        text_starts_with(text, "<svg") || text_starts_with(text, "<!DOCTYPE")) {
        return SIGNS_CERTAIN;
    }
    return text_starts_with(text, "<!--") ? SIGNS_LIKELY : SIGNS_NONE;
}

static const Hints *recorded_positions(const Jflap *jflap) {
    Hints *hints = hints_new(jflap->reading->arena, (uint32_t)jflap->positions.count);
    for (State q = 0; q < jflap->positions.count; q++) {
        if (is_position(jflap->positions.items[q])) {
            hints->states[q].kind = POSITION_RECORDED;
            hints->states[q].position = jflap->positions.items[q];
        }
    }
    return hints;
}

void read_jflap(Reading *reading, char *text) {
    const Element *root = parse_xml(reading, text);
    const nerode_kind kind = kind_of(reading, root);
    Jflap jflap = {.reading = reading, .ids = {.arena = reading->scratch}};
    jflap.literal = take_declarations(reading, xml_child(root, "nerode"));
    Automaton *automaton = begin_automaton(reading, kind);
    understood(reading, (Evidence){.clue = CLUE_JFLAP});
    const Element *wrapper = xml_child(root, "automaton");
    const Element *first = (wrapper ? wrapper : root)->first_child;
    for (const Element *element = first; element; element = element->next) {
        if (is_one_of(element->name, "state|block")) {
            add_state(&jflap, element);
        }
    }
    for (const Element *element = first; element; element = element->next) {
        if (is_one_of(element->name, "transition")) {
            add_transition(&jflap, element);
        }
    }
    if (state_count(automaton) > jflap.ids.count) {
        understood(reading, (Evidence){.clue = CLUE_WORDS});
    }
    automaton->hints = recorded_positions(&jflap);
}
