#include "syntax/tex_plain.h"

#include "base/utf8.h"
#include "syntax/lists.h"
#include "syntax/tex_commands.h"
#include "syntax/tex_cursor.h"

#include <stdlib.h>
#include <string.h>

/* Each level of arguments may copy those inside it, so this also bounds the time. */
enum { DEEPEST_GROUP = 50 };

static const char DIGITS[] = "0123456789";

/* Types out what the TeX shows. */
typedef struct {
    TexCursor in;
    Location where;
    Buffer out;
    const char *unknown;
    size_t depth;
    size_t vectors; /* open matrices, whose rows make one symbol together */
    bool quoting;   /* after ``, so that '' is no pair of primes */
} Typist;

static void take_token(Typist *typist, TexMode *mode);

static void put_space(Typist *typist) {
    const Buffer *out = &typist->out;
    if (out->size > 0 && !strchr(" \n", out->data[out->size - 1])) {
        put_char(&typist->out, ' ');
    }
}

static void put_line_break(Typist *typist) {
    if (typist->vectors > 0) {
        put_space(typist);
        return;
    }
    if (typist->out.size > 0 && typist->out.data[typist->out.size - 1] == ' ') {
        buffer_truncate(&typist->out, typist->out.size - 1);
    }
    put_char(&typist->out, '\n');
}

/* A group, or else one token. */
static void take_argument(Typist *typist, TexMode mode) {
    if (++typist->depth > DEEPEST_GROUP) {
        fail_at(typist->in.arena, NERODE_ERROR_LIMIT, typist->where,
                "the TeX of a name or label is nested deeper than the limit of %d", DEEPEST_GROUP);
    }
    tex_skip_blanks(&typist->in);
    if (*typist->in.at == '{') {
        typist->in.at++;
        while (*typist->in.at && *typist->in.at != '}') {
            take_token(typist, &mode);
        }
        typist->in.at += *typist->in.at == '}';
    } else if (*typist->in.at && *typist->in.at != '}') {
        take_token(typist, &mode);
    }
    typist->depth--;
}

/* The text of an argument, which is left out of the result. */
static const char *argument_text(Typist *typist, TexMode mode) {
    const size_t start = typist->out.size;
    take_argument(typist, mode);
    const char *text =
        trimmed(typist->in.arena, buffer_text(&typist->out) + start, typist->out.size - start);
    buffer_truncate(&typist->out, start);
    return text;
}

static void drop_argument(Typist *typist) {
    const char *unknown = typist->unknown;
    argument_text(typist, TEX_TEXT);
    typist->unknown = unknown;
}

static void drop_option(Typist *typist, char opener, const char *ends) {
    if (*typist->in.at == opener) {
        const char *end = typist->in.at + 1 + strcspn(typist->in.at + 1, ends);
        typist->in.at = *end == ends[0] ? end + 1 : typist->in.at;
    }
}

static void take_arguments(Typist *typist, const char *pattern, TexMode mode) {
    for (; *pattern; pattern++) {
        if (*pattern == 't' || *pattern == 'm') {
            take_argument(typist, *pattern == 't' ? TEX_TEXT : TEX_MATHS);
        } else if (*pattern == 'k') {
            take_argument(typist, mode);
        } else if (*pattern == 'd') {
            drop_argument(typist);
        } else if (*pattern == '[') {
            drop_option(typist, '[', "][");
        } else if (*pattern == '<') {
            drop_option(typist, '<', "><${");
        } else if (*pattern == '*' || *pattern == '.') {
            typist->in.at += *typist->in.at == *pattern;
        } else {
            put_char(&typist->out, *pattern);
        }
    }
}

/* Over each letter, so that a bar over a word covers it. */
static void take_accent(Typist *typist, const char *accent, TexMode mode) {
    const char *text = argument_text(typist, mode);
    if (*text == '\0' && text_equal(accent, "\u0302")) {
        put_char(&typist->out, '^');
    } else if (*text == '\0' && text_equal(accent, "\u0303")) {
        put_char(&typist->out, '~');
    }
    const bool alone = utf8_is_one_character(text);
    while (*text) {
        const uint32_t point = utf8_next(&text);
        put_codepoint(&typist->out, point);
        put_text(&typist->out, alone || is_letter(point) ? accent : "");
    }
}

static bool is_word(const char *text) {
    while (*text) {
        const uint32_t point = utf8_next(&text);
        if (!is_letter(point) && !is_digit(point)) {
            return false;
        }
    }
    return true;
}

/* Whether the text so far ends in a word of one letter. */
static bool ends_in_one_letter(const Buffer *out) {
    size_t letters = 0;
    for (size_t end = out->size; end > 0 && letters < 2; letters++) {
        do {
            end--;
        } while (end > 0 && ((unsigned char)out->data[end] & 0xC0) == 0x80);
        const uint32_t point = utf8_next(&(const char *){out->data + end});
        if (!is_letter(point)) {
            break;
        }
    }
    return letters == 1;
}

/* q'_0 is q0', as q_0' is. */
static bool put_subscript_number(Buffer *out, const char *digits) {
    enum { MOST_PRIMES = 4 };
    Buffer stem = *out;
    while (stem.size > 0 && stem.data[stem.size - 1] == '\'' &&
           out->size - stem.size < MOST_PRIMES) {
        stem.size--;
    }
    if (!ends_in_one_letter(&stem)) {
        return false;
    }
    const size_t primes = out->size - stem.size;
    buffer_truncate(out, stem.size);
    put_text(out, digits);
    put_repeated(out, '\'', primes);
    return true;
}

static void take_script(Typist *typist, char mark) {
    static const char *const raised[] = {"⁰", "¹", "²", "³", "⁴", "⁵", "⁶", "⁷", "⁸", "⁹"};
    const char *text = argument_text(typist, TEX_MATHS);
    const bool number = text[strspn(text, DIGITS)] == '\0';
    if (mark == '_' && number && put_subscript_number(&typist->out, text)) {
        return;
    }
    if (mark == '^' && number) {
        for (; *text; text++) {
            put_text(&typist->out, raised[*text - '0']);
        }
    } else if (mark == '^' && is_one_of(text, "+|∘")) {
        put_text(&typist->out, *text == '+' ? "⁺" : "°");
    } else if (*text == '\0' || (mark == '^' && text[strspn(text, "'*")] == '\0')) {
        put_text(&typist->out, text);
    } else if (is_word(text)) {
        put_format(&typist->out, "%c%s", mark, text);
    } else {
        put_format(&typist->out, "%c{%s}", mark, text);
    }
}

static void take_environment(Typist *typist, bool begins, TexMode *mode) {
    const char *name = argument_text(typist, TEX_TEXT);
    const int vector = word_index(name, "bmatrix|bsmallmatrix|pmatrix|psmallmatrix");
    if (vector >= 0 && begins) {
        put_char(&typist->out, "[[(("[vector]);
        typist->vectors++;
    } else if (vector >= 0 && typist->vectors > 0) {
        put_char(&typist->out, "]]))"[vector]);
        typist->vectors--;
    } else if (begins && is_one_of(name, "array|subarray|tabular|minipage|varwidth")) {
        take_arguments(typist, "[d", *mode);
    } else if (text_equal(name, "math")) {
        *mode = begins ? TEX_MATHS : TEX_TEXT;
    }
}

static void take_verbatim(Typist *typist) {
    const char *text = typist->in.at + (*typist->in.at == '*');
    const char *end = *text && utf8_is_valid(text, 1) ? strchr(text + 1, *text) : NULL;
    if (end) {
        put_bytes(&typist->out, text + 1, (size_t)(end - text - 1));
        typist->in.at = end + 1;
    }
}

/* \char34. In the typewriter font, place 18 holds the grave accent. */
static void take_character_code(Typist *typist) {
    enum { GRAVE = 18 };
    char *end = NULL;
    const long code = strtol(typist->in.at, &end, 10);
    typist->in.at = end;
    if (code == GRAVE || (code >= ' ' && code <= '~')) {
        put_char(&typist->out, (char)(code == GRAVE ? '`' : code));
    }
}

/* {\tiny[U+4E2D]}, which is how put_tex() shows a character that the fonts lack. */
static bool take_code_point(Typist *typist) {
    static const char opening[] = "{\\tiny[U+";
    enum { FIRST_SURROGATE = 0xD800, LAST_SURROGATE = 0xDFFF, LAST_POINT = 0x10FFFF };
    if (!text_starts_with(typist->in.at, opening)) {
        return false;
    }
    char *end = NULL;
    const long point = strtol(typist->in.at + strlen(opening), &end, 16);
    const bool valid =
        point > 0 && point <= LAST_POINT && (point < FIRST_SURROGATE || point > LAST_SURROGATE);
    if (!valid || !text_starts_with(end, "]}")) {
        return false;
    }
    put_codepoint(&typist->out, (uint32_t)point);
    typist->in.at = end + strlen("]}");
    return true;
}

static void keep_unknown(Typist *typist, const char *command, TexMode mode) {
    typist->unknown = typist->unknown ? typist->unknown : command;
    put_text(&typist->out, command);
    while (*typist->in.at == '{') {
        take_arguments(typist, "{k}", mode);
    }
    if (is_tex_letter(*typist->in.at)) {
        put_space(typist);
    }
}

/* One that the tables cannot describe. */
static void take_special(Typist *typist, const char *command, TexMode *mode) {
    if (is_one_of(command, "\\(|\\[|\\)|\\]")) {
        *mode = strchr("([", command[1]) ? TEX_MATHS : TEX_TEXT;
    } else if (text_equal(command, "\\\\")) {
        take_arguments(typist, "*", *mode);
        if (typist->in.at[0] == '[' && strchr("-.0123456789", typist->in.at[1])) {
            take_arguments(typist, "[", *mode);
        }
        /* Our pictures indent a line that only continues the one before. */
        if (!text_starts_with(typist->in.at, "{}~~~")) {
            put_line_break(typist);
        }
    } else if (text_equal(command, "\\begin") || text_equal(command, "\\end")) {
        take_environment(typist, command[1] == 'b', mode);
    } else if (text_equal(command, "\\verb") || text_equal(command, "\\lstinline")) {
        take_verbatim(typist);
    } else if (text_equal(command, "\\char") && is_digit((unsigned char)*typist->in.at)) {
        take_character_code(typist);
    } else if (command[1] == '\0') {
        put_char(&typist->out, '\\');
    } else {
        keep_unknown(typist, command, *mode);
    }
}

static void take_command(Typist *typist, TexMode *mode) {
    const char *name = typist->in.at + 1;
    tex_take_command(&typist->in);
    const size_t size = (size_t)(typist->in.at - name);
    const TexCommand command = tex_command(name, size);
    if (is_tex_letter(*name)) {
        tex_skip_blanks(&typist->in);
    }
    if (command.kind == TEX_UNKNOWN) {
        take_special(typist, text_slice(typist->in.arena, name - 1, size + 1), mode);
    } else if (command.kind == TEX_WRAPPER) {
        take_arguments(typist, command.meaning, *mode);
    } else if (command.kind == TEX_ACCENT) {
        take_accent(typist, command.meaning, *mode);
    } else if (*command.meaning == ' ') {
        put_space(typist);
    } else if (*command.meaning == '\n') {
        put_line_break(typist);
    } else {
        put_text(&typist->out, command.meaning);
    }
}

/* Quotation marks become the plain ones, which keep a symbol whole in a list. */
static bool take_ligature(Typist *typist) {
    static const char *const ligatures[][2] = {
        {"---", "—"}, {"--", "–"}, {"``", "\""}, {"''", "\""}, {"`", "'"}};
    for (size_t i = 0; i < COUNT_OF(ligatures); i++) {
        const bool primes = ligatures[i][0][0] == '\'' && !typist->quoting;
        if (text_starts_with(typist->in.at, ligatures[i][0]) && !primes) {
            put_text(&typist->out, ligatures[i][1]);
            typist->in.at += strlen(ligatures[i][0]);
            typist->quoting |= *ligatures[i][1] == '"';
            return true;
        }
    }
    return false;
}

static void take_token(Typist *typist, TexMode *mode) {
    const char c = *typist->in.at;
    if (c == '\\') {
        take_command(typist, mode);
    } else if (c == '{') {
        if (!take_code_point(typist)) {
            take_argument(typist, *mode);
        }
    } else if (c == '$') {
        *mode = *mode == TEX_TEXT ? TEX_MATHS : TEX_TEXT;
        typist->in.at++;
    } else if (*mode == TEX_MATHS && (c == '_' || c == '^')) {
        typist->in.at++;
        take_script(typist, c);
    } else if (strchr(TEX_BLANKS "~&}", c)) {
        if (c == '~' || c == '&' || (c != '}' && c != SILENT_LINE_END && *mode == TEX_TEXT)) {
            put_space(typist);
        }
        typist->in.at++;
    } else if (*mode == TEX_MATHS || !strchr("-`'", c) || !take_ligature(typist)) {
        put_codepoint(&typist->out, utf8_next(&typist->in.at));
    }
}

PlainTex tex_to_plain(Arena *arena, const char *tex, TexMode mode, Location where) {
    Typist typist = {.in = tex_cursor(arena, tex, 0), .where = where, .out = {.arena = arena}};
    put_text(&typist.out, "");
    while (*typist.in.at) {
        take_token(&typist, &mode);
    }
    return (PlainTex){utf8_composed(arena, trim(typist.out.data)), typist.unknown};
}

PlainTex tex_node_to_plain(Arena *arena, const char *tex, Location where) {
    static const char *const dividers[] = {"\\nodepart{lower}", "\\nodepart{second}",
                                           "\\nodepart{two}", "\\\\\\hline", "\\\\ \\hline"};
    for (size_t i = 0; i < COUNT_OF(dividers); i++) {
        const char *divider = strstr(tex, dividers[i]);
        if (divider) {
            const char *upper = trimmed(arena, tex, (size_t)(divider - tex));
            const char *lower = divider + strlen(dividers[i]);
            tex = text_format(arena, "%s/%s", upper, lower + strspn(lower, " "));
            break;
        }
    }
    return tex_to_plain(arena, tex, TEX_TEXT, where);
}
