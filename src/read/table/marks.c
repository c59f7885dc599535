#include "read/table/marks.h"

#include "base/utf8.h"
#include "syntax/lists.h"
#include "syntax/symbols.h"

#include <string.h>

static const char START_WORDS[] = "start|starting|initial|init|inicial|inicio|startzustand";
static const char ACCEPT_WORDS[] = "accept|accepts|accepting|accepted|final|aceptación|acepta|"
                                   "endzustand";
static const char NEUTRAL_WORDS[] = "state|estado|and|y|de|-|–|—|normal|regular|intermediate|dead|"
                                    "trap|sink|reject|rejecting|non-final|non-accepting|trampa|"
                                    "sumidero";

static const char *const START_SIGNS[] = {"▷", "▶", "►", "⊳", "▸", "➜", "➡", "⟹", "↦", "—>", "⮕"};
/* Before the name or after it. TeX leaves a ^ before a raised sign. */
static const char *const ACCEPT_SIGNS[] = {"^{⋆}", "^{∗}", "^*", "*", "∗", "⋆", "★",
                                           "☆",    "✱",    "＊", "✓", "✔", "✅"};

/* The selector that asks for a sign in colour comes with it from many keyboards. */
static const char *skip_blanks(const char *at) {
    enum { EMOJI_SELECTOR = 0xFE0F };
    for (const char *next = at; *at; at = next) {
        const uint32_t point = utf8_next(&next);
        if (!is_blank(point) && point != EMOJI_SELECTOR) {
            break;
        }
    }
    return at;
}

static bool take_sign(const char **at, const char *const *signs, size_t count) {
    for (size_t i = 0; i < count; i++) {
        if (text_starts_with(*at, signs[i])) {
            *at = skip_blanks(*at + strlen(signs[i]));
            return true;
        }
    }
    return false;
}

static const char *skip_signs(const char *cell, Marks *marks) {
    for (;;) {
        cell = skip_marks(cell, marks);
        if (take_sign(&cell, START_SIGNS, COUNT_OF(START_SIGNS))) {
            marks->initial = true;
        } else if (take_sign(&cell, ACCEPT_SIGNS, COUNT_OF(ACCEPT_SIGNS))) {
            marks->accepting = true;
        } else {
            return cell;
        }
    }
}

bool take_marks(Arena *arena, const char *cell, Marks *marks) {
    Marks found = *marks;
    for (const char *at = cell + strspn(cell, " ,/&()[]"); *at; at += strspn(at, " ,/&()[]")) {
        at = skip_signs(at, &found);
        const char *word = text_slice(arena, at, strcspn(at, " ,/&()[]"));
        at += strlen(word);
        if (is_one_of(word, START_WORDS)) {
            found.initial = true;
        } else if (is_one_of(word, ACCEPT_WORDS) || text_equal(word, "F")) {
            found.accepting = true;
        } else if (*word && !is_one_of(word, NEUTRAL_WORDS)) {
            return false;
        }
    }
    *marks = found;
    return true;
}

static const char *without_sign_after(Arena *arena, const char *name, const char *sign,
                                      Marks *marks) {
    if (!text_ends_with(name, sign) || text_equal(name, sign)) {
        return name;
    }
    marks->accepting = true;
    return trimmed(arena, name, strlen(name) - strlen(sign));
}

/* "(start) q0", "start: q0" and "start → q0". */
static const char *without_words_before(Arena *arena, const char *name, Marks *marks) {
    const char *end = *name == '(' ? strchr(name, ')') : strchr(name, ':');
    const char *rest = end ? skip_blanks(end + 1) : strstr(name, "→");
    if (rest && *rest &&
        take_marks(arena, text_slice(arena, name, (size_t)((end ? end : rest) - name)), marks)) {
        return skip_signs(rest, marks);
    }
    return name;
}

/* "q0 (start)" and "q2 [final]". */
static const char *without_words_after(Arena *arena, const char *name, Marks *marks) {
    const char *open = NULL;
    if (text_ends_with(name, ")") || text_ends_with(name, "]")) {
        open = strrchr(name, text_ends_with(name, ")") ? '(' : '[');
    }
    if (open && open > name && strlen(open) > 2 && take_marks(arena, open, marks)) {
        return trimmed(arena, name, (size_t)(open - name));
    }
    return name;
}

static bool is_plain_word(const char *text) {
    for (; *text; text++) {
        const char lower = (char)(*text | ' ');
        if (!is_digit((unsigned char)*text) && (lower < 'a' || lower > 'z') && *text != '_') {
            return false;
        }
    }
    return true;
}

const char *without_marks(Arena *arena, const char *cell, Marks *marks) {
    const char *name = is_plain_word(cell) ? cell : skip_signs(cell, marks);
    if (is_plain_word(name) || is_quoted(name)) {
        return name;
    }
    name = without_words_after(arena, without_words_before(arena, name, marks), marks);
    for (size_t i = 0; i < COUNT_OF(ACCEPT_SIGNS); i++) {
        name = without_sign_after(arena, name, ACCEPT_SIGNS[i], marks);
    }
    return name;
}

Answer answer_in(Arena *arena, const char *cell) {
    const char *selector = strstr(cell, "\uFE0F");
    const size_t size = selector ? (size_t)(selector - cell) : strcspn(cell, " ,(");
    const char *word = text_slice(arena, cell, size);
    Marks marks = {0};
    if (is_one_of(word, "x|×|f")) {
        return ANSWER_CROSS;
    }
    if (is_one_of(word, "yes|y|true|t|1|+|☑|√|•|sí|Sí|si|ja|oui|sim|да|Да|是")) {
        return ANSWER_YES;
    }
    if (is_one_of(word, "no|n|not|false|0|✗|✘|✕|❌|☐|nein|non|não|нет|Нет|否")) {
        return ANSWER_NO;
    }
    if (take_marks(arena, cell, &marks)) {
        return marks.initial || marks.accepting ? ANSWER_YES : ANSWER_NO;
    }
    return means_no_move(cell) ? ANSWER_NO : ANSWER_NONE;
}

bool means_no_move(const char *cell) {
    return is_no_move(cell) ||
           is_one_of(cell,
                     "Φ|ϕ|φ|ф|Ф|ɸ|𝜙|\\phi|$\\phi$|$\\emptyset$|phi|---|{∅}|{Φ}|{ϕ}|{φ}|[]|⊥|/|"
                     "none|nowhere|null|nil|n/a|empty|undefined|"
                     "dead|trap|error|err|reject|invalid");
}

bool stands_for_omission(const char *cell) {
    return is_ellipsis(cell) || is_one_of(cell, "⋮|⋯|. . .");
}
