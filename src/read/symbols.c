#include "read/symbols.h"

#include "base/utf8.h"
#include "syntax/bit_patterns.h"
#include "syntax/ellipses.h"
#include "syntax/label_ranges.h"
#include "syntax/lists.h"
#include "syntax/symbol_lists.h"

#include <string.h>

bool take_epsilon(const Reading *reading, const char *item) {
    reading->automaton->uses_lambda |= spells_lambda(item);
    return spells_epsilon(item) ||
           (reading->options.epsilon && text_equal(item, reading->options.epsilon));
}

Names declared_alphabet(Arena *arena, const Reading *reading, const Names *whole) {
    const char *list = reading->options.alphabet ? reading->options.alphabet : "";
    const Strings listed = reading->flags->alphabet ? read_alphabet(reading->scratch, list, whole)
                                                    : read_symbol_list(reading->scratch, list);
    Names alphabet = {.arena = arena};
    for (size_t i = 0; i < listed.count; i++) {
        names_add(&alphabet, listed.items[i]);
    }
    return alphabet;
}

void index_declared_symbols(Reading *reading) {
    reading->declared = declared_alphabet(reading->scratch, reading, NULL);
}

bool is_declared_symbol(const Reading *reading, const char *name) {
    return names_find(&reading->declared, name) != NONE;
}

static bool is_formula(const char *text) {
    const bool has_operand = strpbrk(text, "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ");
    const char *negation = strchr(text, '!');
    const bool negates = negation && (is_letter((unsigned char)negation[1]) || negation[1] == '(');
    return has_operand &&
           (negates || strstr(text, " & ") || strstr(text, "&&") || strstr(text, "||") ||
            strstr(text, "¬") || strstr(text, "∧") || strstr(text, "∨"));
}

static bool is_guard(const char *symbol) {
    const bool excludes = (*symbol && strchr("^~", *symbol) && symbol[1] != '\0') ||
                          text_starts_with(symbol, "[^") || text_starts_with(symbol, "not ") ||
                          text_starts_with(symbol, "Σ");
    return excludes || is_formula(symbol) ||
           is_one_of(symbol, "other|others|otherwise|else|default|any|anything|otro|otros") ||
           text_equal(symbol, "DEF");
}

void note_guard(const Reading *reading, const char *symbol) {
    if (!reading->automaton->guard && is_guard(symbol)) {
        reading->automaton->guard = text_copy(reading->arena, symbol);
    }
}

/* [0-25] is also the class of 0, 1, 2 and 5, and [a-c][x-z] also a word of two letters. */
static void warn_of_doubtful_range(const Reading *reading, const char *item, size_t line) {
    const bool is_also_class = strlen(item) == strlen("[0-25]") && item[0] == '[' &&
                               item[2] == '-' && is_digit((unsigned char)item[1]) &&
                               item[1] + 1 < item[3];
    if (is_also_class || strstr(item, "][")) {
        WARN(reading, line, "%s is taken as %s; a list with commas settles it",
             quoted(reading->scratch, item),
             is_also_class ? "a range of numbers, not of digits" : "any one symbol of its classes");
    }
}

/* A symbol that the alphabet declares is itself, and so is one that we could have stored bare. */
static bool expand_any_range(const Reading *reading, const char *item, size_t line,
                             Strings *names) {
    Arena *scratch = reading->scratch;
    Strings characters = {0};
    const bool is_plain_range = expand_range(scratch, item, &characters);
    const bool may_be_range = reading->label_rules == LABELS_BY_PEOPLE ||
                              (reading->label_rules == LABELS_OF_FIGURE && is_drawn_range(item));
    const bool is_declared = names_find(&reading->automaton->symbols, item) != NONE;
    if (!is_plain_range && (!may_be_range || is_declared)) {
        return false;
    }
    if (expand_label_range(scratch, item, names)) {
        warn_of_doubtful_range(reading, item, line);
        return true;
    }
    *names = characters;
    return is_plain_range && !is_too_wide_range(item);
}

static void add_symbol(Reading *reading, const char *item, bool split, size_t line,
                       Numbers *symbols) {
    Names *alphabet = &reading->automaton->symbols;
    const uint32_t before = alphabet->count;
    const char *name = split ? unquoted(reading->scratch, item) : item;
    const Symbol symbol = names_add(alphabet, name);
    PUSH(reading->scratch, *symbols, symbol);
    if (symbol == before && split && name == item && reading->label_rules == LABELS_BY_PEOPLE &&
        (!utf8_is_one_character(name) || is_ellipsis(name) || is_one_of(name, "*|-"))) {
        PUSH(reading->scratch, reading->bare_labels, (BareLabel){symbol, line});
    }
    note_guard(reading, item);
}

/* For a label of a person's. */
static const char *as_meant(const Reading *reading, const char *item, size_t line) {
    if (is_quoted(item) || names_find(&reading->automaton->symbols, item) != NONE) {
        return item;
    }
    const char *class = class_without_bars(reading->scratch, item);
    if (class) {
        WARN(
            reading, line,
            "the bars in %s are taken to part its symbols; use commas, or put '|' beside the class",
            quoted(reading->scratch, item));
    }
    return class ? class : with_plain_blanks(reading->scratch, item);
}

static void add_class(const Reading *reading, const char *class, Numbers *symbols) {
    Arena *scratch = reading->scratch;
    const Strings names =
        symbols_of_class(scratch, text_slice(scratch, class + 1, strlen(class) - 2));
    for (size_t i = 0; i < names.count; i++) {
        const char *name = names.items[i];
        PUSH(scratch, *symbols,
             take_epsilon(reading, name) ? EPSILON : names_add(&reading->automaton->symbols, name));
    }
}

/* Whether 0-1 is a range shows only once all labels are known. */
static bool may_be_pattern(const Reading *reading, const char *item) {
    return has_free_bits(item) && (reading->bits > 0 || (reading->label_rules == LABELS_BY_PEOPLE &&
                                                         !is_declared_symbol(reading, item)));
}

static void add_item(Reading *reading, const char *item, bool split, size_t line,
                     Numbers *symbols) {
    Arena *scratch = reading->scratch;
    Strings names = {0};
    const bool had_bars = strchr(item, '|') != NULL;
    if (split && reading->label_rules == LABELS_BY_PEOPLE) {
        item = as_meant(reading, item, line);
    }
    if (take_epsilon(reading, item) || *unquoted(scratch, item) == '\0') {
        PUSH(scratch, *symbols, EPSILON);
    } else if (had_bars && !strchr(item, '|') && item[1] != '^') {
        add_class(reading, item, symbols);
    } else if (split && spells_every_symbol(item)) {
        PUSH(scratch, *symbols, EVERY_SYMBOL);
    } else if (split && !may_be_pattern(reading, item) &&
               expand_any_range(reading, item, line, &names)) {
        for (size_t i = 0; i < names.count; i++) {
            PUSH(scratch, *symbols, names_add(&reading->automaton->symbols, names.items[i]));
        }
    } else {
        add_symbol(reading, item, split, line, symbols);
    }
}

/* The commas of Chinese, Japanese and Arabic, where they stand between two items. */
static const char *with_plain_commas(Arena *arena, const char *text) {
    static const char *const commas[] = {"，", "、", "،", "､", "﹐"};
    const bool *enclosed = NULL;
    char *copy = NULL;
    for (size_t i = 0; i < COUNT_OF(commas) && *text; i++) {
        const size_t size = strlen(commas[i]);
        for (const char *at = strstr(text + 1, commas[i]); at; at = strstr(at + size, commas[i])) {
            enclosed = enclosed ? enclosed : enclosed_bytes(arena, text);
            copy = copy ? copy : text_copy(arena, text);
            const char after = at[size + strspn(at + size, " ")];
            if (!enclosed[at - text] && after != '\0' && after != ',') {
                memset(copy + (at - text), ' ', size);
                copy[at - text] = ',';
            }
        }
    }
    return copy ? copy : text;
}

static Strings items_of_label(const Reading *reading, const char *text, size_t line) {
    Arena *scratch = reading->scratch;
    const Names *known = &reading->automaton->symbols;
    const bool by_people =
        reading->label_rules == LABELS_BY_PEOPLE && names_find(known, text) == NONE;
    if (by_people && strchr(text, '\n') && is_declared_symbol(reading, unwrapped(scratch, text))) {
        return (Strings){0};
    }
    const char *list = by_people ? with_plain_commas(scratch, text) : text;
    bool uneven = false;
    const Strings typed = split_list(scratch, list, is_formula(list) ? ",\n" : ",\n|");
    const Strings items =
        fill_ellipses(scratch, by_people ? with_plain_ellipses(scratch, typed) : typed, &uneven);
    if (uneven) {
        WARN(reading, line,
             "the ellipsis in %s is taken to go in steps of one, since no other step fits; write "
             "the symbols out, or give a range",
             quoted(scratch, text));
    }
    return items;
}

Numbers read_symbols(Reading *reading, const char *text, bool split, size_t line) {
    Arena *scratch = reading->scratch;
    Strings items = split ? items_of_label(reading, text, line) : (Strings){0};
    if (items.count == 0) {
        PUSH(scratch, items, unwrapped(scratch, trimmed(scratch, text, strlen(text))));
    }
    Numbers symbols = {0};
    for (size_t i = 0; i < items.count; i++) {
        add_item(reading, items.items[i], split, line, &symbols);
    }
    return symbols;
}

void expand_every_symbol(const Reading *reading) {
    Automaton *automaton = reading->automaton;
    for (size_t i = 0; i < automaton->transitions.count; i++) {
        Transition move = automaton->transitions.items[i];
        if (move.symbol != EVERY_SYMBOL) {
            continue;
        }
        if (automaton->symbols.count == 0) {
            WARN(reading, 0,
                 "Σ is taken as one symbol, since no other is named; --alphabet settles it");
            names_add(&automaton->symbols, "Σ");
        }
        automaton->transitions.items[i].symbol = 0;
        for (move.symbol = 1; move.symbol < automaton->symbols.count; move.symbol++) {
            automaton_add(automaton, move);
        }
        check_transitions(automaton);
    }
}
