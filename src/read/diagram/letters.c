/* The symbols and outputs on one edge. */
#include "read/diagram/diagram.h"

#include "read/symbols.h"
#include "syntax/lists.h"

#include <string.h>

enum { SHORT_PAIR = 6, LONG_PAIR = 200 };

static void add_letters(Reading *reading, const char *inputs, bool split, uint32_t output,
                        Letters *letters) {
    const Numbers symbols =
        read_symbols(reading, inputs, split && !reading->options.no_split, letters->line);
    for (size_t i = 0; i < symbols.count; i++) {
        PUSH(reading->scratch, *letters, (Letter){symbols.items[i], output});
    }
}

/* `mark` parts the inputs from the output; without one, the output is empty. That is a guess only
 * if the kind is one too. */
static void add_pair(Reading *reading, const char *text, const char *mark, Letters *letters) {
    Arena *scratch = reading->scratch;
    if (!mark && reading->automaton->kind == NERODE_MEALY && !reading->options.has_kind &&
        names_find(&reading->automaton->outputs, "") == NONE) {
        WARN(reading, letters->line,
             "the label %s has no output, so its move writes nothing; write it as in a/0, or a/'' "
             "for no output",
             quoted(scratch, text));
    }
    const char *inputs = mark ? text_slice(scratch, text, (size_t)(mark - text)) : text;
    const char *output = mark ? trimmed(scratch, mark + 1, strlen(mark + 1)) : "";
    output = unquoted(scratch, unwrapped(scratch, output));
    add_letters(reading, inputs, true, output_of_move(reading, output, letters->line), letters);
}

static bool all_are_pairs(Arena *arena, const Strings *pieces, size_t longest) {
    for (size_t i = 0; i < pieces->count; i++) {
        const char *slash = output_slash(arena, pieces->items[i]);
        if (!slash || strlen(pieces->items[i]) > longest ||
            (longest != SIZE_MAX && slash[1] == '\0')) {
            return false;
        }
    }
    return pieces->count > 1;
}

/* In "a,b/x, c/y,z" a pair ends at the first comma after its slash, if another slash follows. */
static Strings split_at_commas(Arena *arena, const char *text) {
    const bool *enclosed = enclosed_bytes(arena, text);
    Strings pairs = {0};
    const char *start = text;
    const char *cut = NULL;
    bool in_output = false;
    for (const char *at = text; *at; at++) {
        if (enclosed[at - text]) {
            continue;
        }
        if (*at == '/' && cut) {
            PUSH(arena, pairs, trimmed(arena, start, (size_t)(cut - start)));
            start = cut + 1;
            cut = NULL;
        }
        in_output |= *at == '/' && at > text;
        if (in_output && !cut && (*at == ',' || *at == '\n')) {
            cut = at;
        }
    }
    PUSH(arena, pairs, trimmed(arena, start, strlen(start)));
    return pairs;
}

/* An output may hold bars and spaces, so those part only short pairs, as in "a/0 | b/1". */
static Strings split_pairs(Arena *arena, const char *line) {
    const Strings pairs = split_at_commas(arena, line);
    for (const char *separator = ";| "; pairs.count == 1 && *separator; separator++) {
        const Strings pieces = split_list(arena, line, (const char[]){*separator, '\0'});
        if (all_are_pairs(arena, &pieces, *separator == ';' ? LONG_PAIR : SHORT_PAIR)) {
            return pieces;
        }
    }
    return pairs;
}

/* One at a time if `apart`; else the whole label, which is then only wrapped. */
static Strings lines_of(Arena *arena, const char *text, bool apart) {
    Strings lines = split_list(arena, text, apart ? "\n" : "");
    if (lines.count == 0) {
        PUSH(arena, lines, "");
    }
    return lines;
}

/* "a -> x" as "a / x". */
static const char *with_slashes_for_arrows(Arena *arena, const char *text) {
    static const char *const arrows[] = {"->", "=>", "→", "↦"};
    char *copy = text_copy(arena, text);
    for (size_t i = 0; i < COUNT_OF(arrows) && *copy; i++) {
        for (char *at = strstr(copy + 1, arrows[i]); at; at = strstr(at, arrows[i])) {
            memset(at, ' ', strlen(arrows[i]));
            *at = '/';
        }
    }
    return copy;
}

static void add_pairs(Reading *reading, const char *text, Letters *letters) {
    Arena *scratch = reading->scratch;
    if (reading->options.no_split) {
        const char *slash = output_slash(scratch, text);
        add_pair(reading, text, slash ? slash : strpbrk(text, ":|"), letters);
        return;
    }
    if (!output_slash(scratch, text) && !find_outside(scratch, text, ":")) {
        text = with_slashes_for_arrows(scratch, text);
    }
    const bool has_slash = output_slash(scratch, text) != NULL;
    Strings lines = lines_of(scratch, text, true);
    if (has_slash && !all_are_pairs(scratch, &lines, SIZE_MAX)) {
        lines = lines_of(scratch, text, false);
    }
    for (size_t i = 0; i < lines.count; i++) {
        char *line = text_copy(scratch, lines.items[i]);
        const char *marks = find_outside(scratch, line, ":") ? ":" : "|";
        const bool *enclosed = enclosed_bytes(scratch, line);
        for (char *at = line + (*line != '\0'); !has_slash && (at = strpbrk(at, marks)) != NULL;
             at++) {
            *at = (char)(enclosed[at - line] ? *at : '/');
        }
        if (i + 1 < lines.count && text_ends_with(line, ",") && !text_ends_with(line, "/,")) {
            line[strlen(line) - 1] = '\0';
        }
        const Strings pairs = split_pairs(scratch, line);
        for (size_t j = 0; j < pairs.count; j++) {
            add_pair(reading, pairs.items[j], output_slash(scratch, pairs.items[j]), letters);
        }
    }
}

/* "a,L", "a,b,R" or "(a,L), (b,R)": each direction closes a pair. */
static void add_directions(Reading *reading, const char *text, Letters *letters) {
    Arena *scratch = reading->scratch;
    char *bare = text_copy(scratch, text);
    for (char *at = bare; *text == '(' && text[1] != ',' && (at = strpbrk(at, "()")) != NULL;) {
        *at = ' ';
    }
    const Strings items = split_list(scratch, bare, ",;\n");
    size_t first = 0;
    for (size_t i = 1; i < items.count; i++) {
        if (i > first && (is_one_of(items.items[i], "L|R") || i + 1 == items.count)) {
            for (; first < i; first++) {
                add_letters(reading, items.items[first], true,
                            output_of_move(reading, items.items[i], letters->line), letters);
            }
            first = i + 1;
        }
    }
    if (first < items.count || items.count == 0) {
        REFUSE(reading, letters->line, "the label %s has no direction; write a/L or a/R",
               quoted(scratch, text));
    }
}

Letters read_label(Reading *reading, const DiagramLabel *label, LabelStyle style) {
    const char *text = label->text;
    Letters letters = {.line = label->line};
    if (style == LABELS_SPACED) {
        add_spaced_letters(reading, text, &letters);
    } else if (style == LABELS_LISTS) {
        add_letters(reading, text, true, 0, &letters);
    } else if (style == LABELS_LINES) {
        const Strings lines = lines_of(reading->scratch, text, true);
        for (size_t i = 0; i < lines.count; i++) {
            add_letters(reading, lines.items[i], false, 0, &letters);
        }
    } else if (style == LABELS_TWO_LINES) {
        add_pair(reading, text, strchr(text, '\n'), &letters);
    } else if (style == LABELS_DIRECTIONS && !output_slash(reading->scratch, text)) {
        add_directions(reading, text, &letters);
    } else {
        add_pairs(reading, text, &letters);
    }
    return letters;
}
