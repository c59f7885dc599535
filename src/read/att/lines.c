#include "read/att/lines.h"

#include "base/utf8.h"
#include "read/formats.h"

#include <string.h>

/* In bytes; 0 if there is none. Between tabs, a blank beyond ASCII is part of a symbol. */
static size_t size_of_blank(const char *at, bool has_tabs) {
    const char *next = at;
    if (has_tabs || (unsigned char)*at < 0x80) {
        return *at == ' ' || *at == '\t';
    }
    return is_blank(utf8_next(&next)) ? (size_t)(next - at) : 0;
}

/* Returns the end of the line, and counts its tabs and its other blanks. */
static const char *split_at_blanks(const char *at, Fields *fields, size_t *tabs, size_t *spaces) {
    const bool has_tabs = at[strcspn(at, "\t\n")] == '\t';
    fields->count = 0;
    while (*at && *at != '\n') {
        const char *start = at;
        while (*at && *at != '\n' && size_of_blank(at, has_tabs) == 0) {
            at++;
        }
        if (at > start && fields->count <= MOST_FIELDS) {
            fields->text[fields->count] = start;
            fields->size[fields->count++] = (size_t)(at - start);
        }
        *tabs += *at == '\t';
        *spaces += *at != '\t' && size_of_blank(at, has_tabs) > 0;
        at += size_of_blank(at, has_tabs);
    }
    return at;
}

/* Where the fields of a line with tabs end: before a comment after the last tab, or at `end`. */
static const char *end_of_fields(const char *line, const char *end) {
    const char *sign = memchr(line, '#', (size_t)(end - line));
    if (!sign || sign == line || memchr(sign, '\t', (size_t)(end - sign)) ||
        !(sign[-1] == ' ' || (sign[-1] == '\t' && sign[1] == ' '))) {
        return end;
    }
    while (sign > line && sign[-1] == ' ') {
        sign--;
    }
    return sign;
}

/* foma writes a symbol as it is, spaces included, between tabs. */
static void split_at_tabs(const char *at, const char *end, Fields *fields) {
    Fields found = {0};
    while (at < end && found.count < MOST_FIELDS) {
        const char *tab = memchr(at, '\t', (size_t)(end - at));
        const size_t size = (size_t)((tab ? tab : end) - at);
        const bool is_padded = size > 1 && (at[0] == ' ' || at[size - 1] == ' ');
        if (size == 0 || is_padded || (found.count < 2 && *at == ' ')) {
            return;
        }
        found.text[found.count] = at;
        found.size[found.count++] = size;
        at += size + (at[size] == '\t');
    }
    *fields = found;
}

/* A # can also be a symbol, so after a state it begins a comment only where no symbol fits. */
static bool begins_comment(const Fields *fields, size_t field) {
    const char *text = fields->text[field];
    if (field == 0) {
        return *text == '#' || *text == '%' || text_starts_with(text, "//");
    }
    if (*text != '#') {
        return false;
    }
    const size_t last = fields->count - 1;
    const bool may_be_output =
        field == FEWEST_MOVE_FIELDS &&
        (field == last || (field + 1 == last && is_weight(fields->text[last], fields->size[last])));
    const bool follows_weight = is_whole_number(fields->text[0], fields->size[0]) &&
                                is_weight(fields->text[1], fields->size[1]) &&
                                !is_whole_number(fields->text[1], fields->size[1]);
    return (field != FEWEST_MOVE_FIELDS - 1 || follows_weight) && !may_be_output;
}

const char *split_fields(const char *line, Fields *fields) {
    size_t tabs = 0;
    size_t spaces = 0;
    const char *end = split_at_blanks(line, fields, &tabs, &spaces);
    if (spaces > 0 && tabs >= FEWEST_MOVE_FIELDS && tabs < MOST_FIELDS) {
        split_at_tabs(line, end_of_fields(line, end), fields);
    }
    for (size_t i = 0; i < fields->count; i++) {
        fields->count = begins_comment(fields, i) ? i : fields->count;
    }
    return end + (*end != '\0');
}

bool is_whole_number(const char *text, size_t size) {
    for (size_t i = 0; i < size; i++) {
        if (!is_digit((unsigned char)text[i])) {
            return false;
        }
    }
    return size > 0;
}

bool is_weight(const char *text, size_t size) {
    const size_t sign = *text == '-' || *text == '+';
    if (text_starts_with(text + sign, "Infinity") || text_starts_with(text + sign, "inf")) {
        return size - sign == strlen("Infinity") || size - sign == strlen("inf");
    }
    const char *digits = text + sign + (text[sign] == '.');
    return is_digit((unsigned char)*digits) && strspn(text, "0123456789.eE+-,") >= size;
}

static bool is_att_line(const Fields *fields) {
    if (fields->count > MOST_FIELDS || !is_whole_number(fields->text[0], fields->size[0])) {
        return false;
    }
    const size_t last = fields->count - 1;
    if (fields->count == 2 || fields->count == MOST_FIELDS) {
        if (!is_weight(fields->text[last], fields->size[last])) {
            return false;
        }
    }
    return fields->count < FEWEST_MOVE_FIELDS || is_whole_number(fields->text[1], fields->size[1]);
}

static bool ends_in_final_state(const char *text) {
    const char *line = text + strlen(text);
    while (line > text && strchr(" \t\n", line[-1])) {
        line--;
    }
    while (line > text && line[-1] != '\n') {
        line--;
    }
    Fields fields;
    split_fields(line, &fields);
    return fields.count > 0 && fields.count < FEWEST_MOVE_FIELDS && is_att_line(&fields);
}

/* Lines of numbers alone can be any table. They need an accepting state too, or the tabs and the
 * equal labels of an acceptor that a program printed. */
Signs att_signs(const Reading *reading, const char *text) {
    enum { LINES_LOOKED_AT = 200 };
    size_t moves = 0;
    bool has_sign = false;
    bool begins_with_pair = false;
    (void)reading;
    const char *at = text;
    for (size_t line = 0; *at && line < LINES_LOOKED_AT && !text_starts_with(at, "--\n"); line++) {
        Fields fields;
        at = split_fields(at, &fields);
        if (fields.count > 0 && !is_att_line(&fields)) {
            return SIGNS_NONE;
        }
        /* After a second tab there may be a symbol that is blank. */
        begins_with_pair |=
            fields.count == 2 && moves == 0 && fields.text[1][fields.size[1]] != '\t';
        moves += fields.count >= FEWEST_MOVE_FIELDS;
        has_sign |= fields.count == 1;
        has_sign |=
            fields.count >= FEWEST_MOVE_FIELDS && !is_weight(fields.text[2], fields.size[2]);
        has_sign |= fields.count == 4 && fields.text[3][-1] == '\t' && moves == 1 &&
                    fields.size[2] == fields.size[3] &&
                    memcmp(fields.text[2], fields.text[3], fields.size[2]) == 0;
    }
    if (moves == 0) {
        return text_equal(text, "0\n") ? SIGNS_LIKELY : SIGNS_NONE;
    }
    return !begins_with_pair && (has_sign || ends_in_final_state(text)) ? SIGNS_CERTAIN
                                                                        : SIGNS_NONE;
}
