/* What kind of machine the edge labels belong to, judged from all of them together. */
#include "read/diagram/diagram.h"

#include "base/utf8.h"
#include "read/symbols.h"
#include "syntax/lists.h"

#include <string.h>

typedef bool Pattern(Arena *arena, const char *line);

/* The distinct lines of the labels, other than ε. */
static Strings label_lines(const Reading *reading, const StateDiagram *diagram, bool whole) {
    Strings all = {0};
    for (size_t i = 0; i < diagram->labels.count; i++) {
        const DiagramLabel *label = &diagram->labels.items[i];
        const Strings lines = split_list(reading->scratch, label->text, whole ? "" : "\n");
        for (size_t j = 0; label->on_transition && j < lines.count; j++) {
            const char *epsilon = reading->options.epsilon;
            if (!spells_epsilon(lines.items[j]) &&
                !(epsilon && text_equal(epsilon, lines.items[j]))) {
                PUSH(reading->scratch, all, lines.items[j]);
            }
        }
    }
    return all;
}

static const char *first_that(Arena *arena, const Strings *lines, Pattern *pattern, bool matches) {
    for (size_t i = 0; i < lines->count; i++) {
        if (pattern(arena, lines->items[i]) == matches) {
            return lines->items[i];
        }
    }
    return NULL;
}

static bool all_match(Arena *arena, const Strings *lines, Pattern *pattern) {
    return lines->count > 0 && !first_that(arena, lines, pattern, false);
}

static bool has_slash(Arena *arena, const char *line) {
    return output_slash(arena, line) != NULL;
}

static bool is_pair(Arena *arena, const char *line) {
    const char *slash = output_slash(arena, line);
    return slash && slash[1] != '\0' && !strchr(", |", slash[1 + strspn(slash + 1, " ")]) &&
           !strchr(",|", slash[-1]);
}

static bool ends_in_direction(Arena *arena, const char *line) {
    const Strings items = split_list(arena, line, ",");
    return items.count >= 2 && utf8_is_one_character(items.items[items.count - 1]) &&
           strchr("LRS", *items.items[items.count - 1]);
}

static bool ends_in_left_or_right(Arena *arena, const char *line) {
    return ends_in_direction(arena, line) && !text_ends_with(line, "S");
}

/* a/X/aX, a,X→YX, 0/1,R and a,b;c */
static bool is_stack_or_tape_rule(Arena *arena, const char *line) {
    const bool rewrites = strstr(line + 1, "→") || strstr(line + 1, "->");
    const bool three_fields = split_list(arena, line, "/").count == 3 && !strpbrk(line, ",|; ");
    return three_fields || (rewrites && strchr(line, ',')) ||
           (strpbrk(line, "/;") && ends_in_direction(arena, line));
}

static bool has_weight(Arena *arena, const char *line) {
    (void)arena;
    const char *colon = strrchr(line, ':');
    const char *number = colon ? colon + 1 + strspn(colon + 1, " ") : line;
    const bool fraction = text_starts_with(number, "0.") && is_digit((unsigned char)number[2]);
    const bool bracketed =
        line[0] == '<' && is_digit((unsigned char)line[1 + (line[1] == '-')]) && strchr(line, '>');
    return fraction || bracketed;
}

static bool has_colon(Arena *arena, const char *line) {
    const char *colon = find_outside(arena, line, ":");
    const bool assigns = colon && colon[1] == '=' && colon[2] != '\0';
    return colon && colon > line && colon[1] != '\0' && !assigns;
}

static bool has_one_bar(Arena *arena, const char *line) {
    return split_list(arena, line, "|").count == 2;
}

/* a,Z/AZ: two inputs each, the second from another alphabet, which comes back after the slash. */
static bool pop_and_push(Arena *arena, const Strings *lines) {
    Names inputs = {.arena = arena};
    Strings tops = {0};
    bool pushed_back = false;
    for (size_t i = 0; i < lines->count; i++) {
        const char *slash = output_slash(arena, lines->items[i]);
        const size_t size = slash ? (size_t)(slash - lines->items[i]) : 0;
        const Strings left = split_list(arena, text_slice(arena, lines->items[i], size), ",");
        if (!slash || left.count != 2) {
            return false;
        }
        names_add(&inputs, left.items[0]);
        PUSH(arena, tops, left.items[1]);
        pushed_back |= strstr(slash, left.items[1]) || spells_epsilon(left.items[1]);
    }
    for (size_t i = 0; i < tops.count; i++) {
        if (!spells_epsilon(tops.items[i]) && names_find(&inputs, tops.items[i]) != NONE) {
            return false;
        }
    }
    return pushed_back && lines->count > 1;
}

static bool warn_of_other_machine(const Reading *reading, const Strings *lines) {
    Arena *scratch = reading->scratch;
    const char *weighted = first_that(scratch, lines, has_weight, true);
    const bool stack =
        all_match(scratch, lines, is_stack_or_tape_rule) || pop_and_push(scratch, lines);
    if (stack || weighted) {
        WARN(reading, 0,
             "labels such as %s look like those of a %s, and are taken as plain symbols; "
             "--kind settles it",
             quoted(scratch, stack ? lines->items[0] : weighted),
             stack ? "pushdown automaton or Turing machine"
                   : "weighted or probabilistic automaton");
    }
    return stack || weighted;
}

static bool any_accepts(const StateDiagram *diagram) {
    for (size_t i = 0; i < diagram->nodes.count; i++) {
        const DiagramNode *node = &diagram->nodes.items[i];
        if (node->double_outline || node->role == NODE_FINAL_MARKER) {
            return true;
        }
    }
    return false;
}

/* HTML labels of two lines each, unless the first lines are pairs themselves. */
static bool are_two_lines(Arena *arena, const StateDiagram *diagram) {
    bool some_without_pair = false;
    for (size_t i = 0; i < diagram->labels.count; i++) {
        const DiagramLabel *label = &diagram->labels.items[i];
        const Strings lines = split_list(arena, label->text, "\n");
        if (label->on_transition && (!label->html || lines.count != 2)) {
            return false;
        }
        some_without_pair |=
            label->on_transition && !has_slash(arena, lines.items[0]) && *lines.items[1] != '/';
    }
    return some_without_pair;
}

static void warn_of_near_misses(const Reading *reading, const StateDiagram *diagram,
                                const Strings *labels) {
    Arena *scratch = reading->scratch;
    const char *pair = first_that(scratch, labels, is_pair, true);
    if (pair) {
        WARN(reading, 0,
             "the label %s has an output but %s has none, so both are taken as plain "
             "symbols; --kind mealy or --kind nfa settles it",
             quoted(scratch, pair), quoted(scratch, first_that(scratch, labels, has_slash, false)));
    } else if (all_match(scratch, labels, ends_in_left_or_right)) {
        WARN(reading, 0,
             "every label ends in a direction, which is taken as a symbol; for a "
             "two-way automaton use --kind 2dfa");
    } else if (all_match(scratch, labels, ends_in_direction)) {
        WARN(reading, 0,
             "every label ends in a direction, which is taken as a symbol, since a two-way "
             "automaton cannot stay (S); --kind nfa confirms that");
    } else if (all_match(scratch, labels, has_colon) ||
               (!any_accepts(diagram) && all_match(scratch, labels, has_one_bar))) {
        WARN(reading, 0,
             "labels such as %s are taken as plain symbols; if they hold outputs, use "
             "--kind mealy",
             quoted(scratch, labels->items[0]));
    }
}

LabelStyle choose_label_style(const Reading *reading, const StateDiagram *diagram) {
    Arena *scratch = reading->scratch;
    if (are_spaced_lists(reading, diagram)) {
        return LABELS_SPACED;
    }
    if (reading->options.has_kind && reading->options.kind == NERODE_MEALY) {
        return are_two_lines(scratch, diagram) ? LABELS_TWO_LINES : LABELS_PAIRS;
    }
    if (reading->options.has_kind) {
        return reading->options.kind == NERODE_TWO_WAY ? LABELS_DIRECTIONS : LABELS_LISTS;
    }
    const Strings lines = label_lines(reading, diagram, false);
    const Strings labels = label_lines(reading, diagram, true);
    if (!any_accepts(diagram) && are_two_lines(scratch, diagram)) {
        return LABELS_TWO_LINES;
    }
    const bool pairs = all_match(scratch, &labels, has_slash);
    const bool maybe_other = !pairs || !first_that(scratch, &lines, has_weight, true);
    if (maybe_other && warn_of_other_machine(reading, &lines)) {
        return LABELS_LINES;
    }
    if (pairs) {
        return LABELS_PAIRS;
    }
    warn_of_near_misses(reading, diagram, &labels);
    return LABELS_LISTS;
}
