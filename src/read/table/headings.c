#include "read/table/headings.h"

#include "base/utf8.h"
#include "syntax/lists.h"
#include "syntax/table_marks.h"

#include <ctype.h>
#include <string.h>

/* How a heading can begin. The longest phrase that fits wins. */
static const char *const PHRASES[] = {
    [HEADING_SYMBOL] = "",
    [HEADING_STATE] = "state|states|present state|present states|current state|current states|"
                      "present|current|old state|from|from state|source|source state|src|ps|"
                      "in state|state name|state id|dfa state|dfa states|nfa state|nfa states|"
                      "estado|estados|estado actual|estado atual|estado presente|origen|"
                      "zustand|zustände|état|états|État|États|stato|stati|состояние|Состояние|状态",
    [HEADING_NEXT] = "next|next state|next states|new state|to|to state|target|target state|"
                     "destination|destination state|dest|dst|ns|goto|go to|transition|transitions|"
                     "estado siguiente|siguiente|siguiente estado|próximo estado|destino|"
                     "folgezustand|état suivant|État suivant",
    [HEADING_INPUT] = "input|inputs|input symbol|input symbols|symbol|symbols|sym|on|event|events|"
                      "trigger|read|reads|label|letter|char|character|alphabet|condition|"
                      "entrada|entradas|símbolo|simbolo|evento|eingabe|entrée",
    [HEADING_OUTPUT] = "output|outputs|out|output symbol|present output|o/p|action|actions|"
                       "salida|salidas|saída|ausgabe|sortie|uscita",
    [HEADING_ACCEPTING] = "accept|accepts|accepting|accepted|acceptance|final|finals|is final|"
                          "is accepting|is accept|aceptación|acepta|estado final|endzustand",
    [HEADING_INITIAL] = "start|starting|initial|is start|is initial|inicial|inicio|estado inicial|"
                        "startzustand",
    [HEADING_REMARK] = "remark|remarks|comment|comments|description|meaning|note|notes|name|"
                       "explanation|interpretation|invariant|purpose|significado|descripción|"
                       "comentario|comentarios|observaciones|nota|notas|bedeutung",
    [HEADING_NUMBER] = "#|no|no.|nr|nr.|n°|nº|№|number|index|row|id|s.no|s.no.|sl no|sl. no.",
    [HEADING_STEP] = "step|time|clock|cycle|paso|schritt",
    [HEADING_STORAGE] = "write|move|direction|tape|stack|push|pop|top of stack|pila|cinta",
};

/* Between a phrase and its symbol, as in "Next state for input 0". */
static const char FILLERS[] = "for|on|of|when|if|with|at|under|input|symbol|reading|con|para|si|"
                              "entrada|bei|/output|/outputs|,output|,z|/z|and output";

static bool is_joiner(char c) {
    return c == ' ' || c == '_' || c == '-';
}

static bool starts_word(const char *at) {
    const uint32_t point = utf8_next(&at);
    return is_letter(point) || is_digit(point);
}

/* What follows the phrase, or NULL. Case and spaces do not matter, so "NextState" fits too. */
static const char *after_phrase(const char *text, const char *phrase) {
    for (const char *first = phrase; *phrase != '\0' && *phrase != '|'; phrase++) {
        const bool spaced = *phrase == ' ' || (phrase > first && strchr("/,", phrase[-1]));
        while (spaced && is_joiner(*text)) {
            text++;
        }
        if (*phrase != ' ' && tolower((unsigned char)*text++) != tolower((unsigned char)*phrase)) {
            return NULL;
        }
    }
    return starts_word(text) ? NULL : text + strspn(text, " ");
}

static const char *after_longest(const char *text, const char *phrases) {
    const char *longest = NULL;
    for (const char *phrase = phrases; *phrase; phrase += *phrase == '|') {
        const char *rest = after_phrase(text, phrase);
        if (rest && (!longest || rest > longest)) {
            longest = rest;
        }
        phrase += strcspn(phrase, "|");
    }
    return longest;
}

static const char *without_parentheses(Arena *arena, const char *text) {
    const size_t size = strlen(text);
    return size > 2 && text[0] == '(' && text[size - 1] == ')' ? trimmed(arena, text + 1, size - 2)
                                                               : text;
}

/* "x=0", or "= 0" after the word input. */
static void take_assignment(Arena *arena, Heading *heading) {
    const char *text = heading->symbol;
    const char *sign = strchr(text, '=');
    const char *value = sign ? sign + 1 + strspn(sign + 1, " ") : "";
    if (*value == '\0' || strchr(value, '=') || (sign > text && strchr("<>!:", sign[-1])) ||
        (sign == text && heading->kind == HEADING_SYMBOL)) {
        return;
    }
    heading->variable = trimmed(arena, text, (size_t)(sign - text));
    heading->symbol = value;
}

/* What follows the phrase of a heading that may wrap a symbol. */
static void take_symbol(Arena *arena, Heading *heading, const char *rest) {
    const char *next = rest;
    do {
        const bool is_last_word = *next == '\0' && !strchr("/,", *rest) && !strchr(rest, ' ');
        if (is_last_word) {
            break;
        }
        rest = next + (strlen(next) > 1 && strchr(":_", *next));
        rest = without_parentheses(arena, rest + strspn(rest, " "));
        next = after_longest(rest, FILLERS);
    } while (next);
    heading->symbol = *rest ? rest : NULL;
    if (heading->symbol) {
        take_assignment(arena, heading);
    }
}

/* δ(q,a) and λ(q,a), where the last of two arguments is the symbol. A remark in parentheses may
 * follow. */
static bool take_function(Arena *arena, Heading *heading) {
    const char *open = strchr(heading->text, '(');
    if (!open || !text_ends_with(open, ")")) {
        return false;
    }
    const char *name = trimmed(arena, heading->text, (size_t)(open - heading->text));
    const bool moves =
        text_starts_with(name, "δ") || is_one_of(name, "Δ|𝛿|delta|d|f|t|move|goto|next|dtran");
    const char *close = strstr(open, ") (");
    const char *list = close ? text_slice(arena, open, (size_t)(close + 1 - open)) : open;
    const Strings arguments = split_list(arena, without_parentheses(arena, list), ",");
    if (arguments.count > 2 || (!moves && !is_one_of(name, "λ|ω|γ|g")) ||
        (moves && arguments.count != 2)) {
        return false;
    }
    heading->kind = moves ? HEADING_NEXT : HEADING_OUTPUT;
    heading->symbol = arguments.count == 2 ? arguments.items[1] : NULL;
    return true;
}

/* As in "State (q)", "State q", "State \ Input" and "Final state?". */
static bool only_decorates(const char *rest) {
    const char *after_state = after_longest(rest, "state|states");
    rest = after_state ? after_state : rest;
    return !starts_word(rest) || (utf8_is_one_character(rest) && !is_digit((unsigned char)*rest));
}

static HeadingKind find_phrase(const char *text, const char **rest) {
    HeadingKind kind = HEADING_SYMBOL;
    for (size_t i = 0; i < COUNT_OF(PHRASES); i++) {
        const char *after = after_longest(text, PHRASES[i]);
        if (after && (kind == HEADING_SYMBOL || after > *rest)) {
            kind = (HeadingKind)i;
            *rest = after;
        }
    }
    return kind;
}

Heading parse_heading(Arena *arena, const char *text) {
    enum { LONGEST_HEADING = 200 };
    Heading heading = {HEADING_SYMBOL, text, *text ? text : NULL, ""};
    if (text_equal(text, "F")) {
        heading.kind = HEADING_ACCEPTING;
    }
    if (!*text || is_quoted(text) || heading.kind != HEADING_SYMBOL ||
        strlen(text) > LONGEST_HEADING || take_function(arena, &heading)) {
        return heading;
    }
    const char *rest = text;
    heading.kind = find_phrase(text + (text_starts_with(text, "¿") ? strlen("¿") : 0), &rest);
    if (heading.kind == HEADING_STATE && strchr(rest, '=')) {
        heading.kind = HEADING_NEXT;
    }
    if (heading.kind >= HEADING_NEXT && heading.kind <= HEADING_OUTPUT) {
        take_symbol(arena, &heading, rest);
    } else if (heading.kind == HEADING_SYMBOL) {
        take_assignment(arena, &heading);
    } else if (heading.kind != HEADING_REMARK && heading.kind != HEADING_STORAGE &&
               !only_decorates(rest)) {
        heading.kind = HEADING_SYMBOL;
    } else if (heading.kind == HEADING_STATE) {
        heading.symbol = NULL;
    }
    return heading;
}

bool is_corner_heading(Arena *arena, const char *text) {
    /* The letter may share the corner with that of the alphabet, as in Q\Σ. */
    const char *letter = trimmed(arena, text, strcspn(text, "\\/"));
    return is_corner(text) || text_starts_with(text, "𝛿") || is_one_of(letter, "q|s") ||
           parse_heading(arena, text).kind == HEADING_STATE;
}

bool is_group_heading(Heading heading) {
    return heading.kind >= HEADING_NEXT && heading.kind <= HEADING_OUTPUT &&
           (!heading.symbol ||
            (heading.kind != HEADING_NEXT && !*heading.variable && strchr(heading.text, '(')));
}
