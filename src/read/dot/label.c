#include "read/dot/label.h"

#include "base/utf8.h"
#include "read/entities.h"
#include "syntax/lists.h"
#include "syntax/tex_commands.h"
#include "syntax/tex_cursor.h"

#include <string.h>
#include <strings.h>

static size_t count_letters(const char *text) {
    size_t count = 0;
    while (is_tex_letter(text[count])) {
        count++;
    }
    return count;
}

/* Graphviz would draw \lambda as a line break and "ambda"; the author meant TeX. */
static bool is_tex_word(const Buffer *before, const char *word) {
    const size_t size = count_letters(word);
    const char *name = text_slice(before->arena, word, size);
    if (is_one_of(name, "epsilon|varepsilon|lambda|ldots") || text_equal(name, "e")) {
        return true;
    }
    /* In "a\nu" a line break is likelier than a Greek letter. */
    const bool in_maths = before->data[0] == '$' && strchr(word, '$');
    const bool is_unmistakable = !strchr("nlr", *word) || word[size] == '{' || in_maths;
    return (in_maths && (*word == '{' || *word == '}')) ||
           (size > 1 && is_unmistakable && tex_command(word, size).kind != TEX_UNKNOWN);
}

/* \u0061, which is meant for us and not for Graphviz. */
static bool is_character_code(const char *escape) {
    return *escape == 'u' && strspn(escape + 1, "0123456789abcdefABCDEF") >= 4;
}

static void put_escape(Buffer *out, const char **at) {
    const char letter = *++*at;
    if (letter == '\0' || is_tex_word(out, *at) || is_character_code(*at)) {
        put_char(out, '\\');
    } else if (strchr("nlr", letter)) {
        put_char(out, '\n');
        ++*at;
    } else {
        put_codepoint(out, utf8_next(at));
    }
}

static void put_record_mark(Buffer *out, const char **at) {
    if (**at == '<') {
        *at += strcspn(*at, ">");
    } else if (**at == '|') {
        put_text(out, FIELD_SEPARATOR);
    }
    *at += **at != '\0';
}

static void put_tag(Buffer *out, const char **at) {
    const char *close = text_starts_with(*at, "<!--") ? strstr(*at, "-->") : *at;
    const char *start = *at + 1 + ((*at)[1] == '/');
    const char *name = text_slice(out->arena, start, count_letters(start));
    if (is_one_of(name, "br|tr|hr")) {
        const bool at_line_start = out->size == 0 || out->data[out->size - 1] == '\n';
        put_text(out, at_line_start ? "" : "\n");
    } else if (is_one_of(name, "td") && (*at)[1] == '/') {
        put_char(out, ' ');
    }
    close = close ? strchr(close, '>') : NULL;
    *at = close ? close + 1 : strchr(*at, '\0');
}

static void put_label(Buffer *out, const char *label, LabelSyntax syntax) {
    const bool is_html = syntax == LABEL_HTML || syntax == LABEL_RECORD_OF_HTML;
    const bool has_fields = syntax == LABEL_RECORD || syntax == LABEL_RECORD_OF_HTML;
    for (const char *at = label; *at;) {
        if (is_html && *at == '<') {
            put_tag(out, &at);
        } else if (is_html && strchr(" \t\n", *at)) {
            at += strspn(at, " \t\n");
            put_text(out, out->size > 0 && !strchr(" \n", out->data[out->size - 1]) ? " " : "");
        } else if (syntax != LABEL_HTML && *at == '\\') {
            put_escape(out, &at);
        } else if (has_fields && strchr("{}|<", *at)) {
            put_record_mark(out, &at);
        } else if (!take_entity(&at, out)) {
            put_char(out, *at++);
        }
    }
}

static const char *with_node_id(Arena *arena, const char *label, const char *node_id) {
    if (text_equal(label, "\\N")) {
        return node_id;
    }
    Buffer out = {.arena = arena};
    for (const char *at = label; *at;) {
        const size_t size = at[0] == '\\' && at[1] != '\0' ? 2 : 1;
        const bool is_id = text_starts_with(at, "\\N");
        put_bytes(&out, is_id ? node_id : at, is_id ? strlen(node_id) : size);
        at += size;
    }
    return buffer_text(&out);
}

static bool shows_as_typed(const char *label) {
    for (const char *at = label; *at; at++) {
        if (*at <= ' ' || *at > '~' || strchr("\\&<{}|", *at)) {
            return false;
        }
    }
    return true;
}

const char *label_text(Arena *arena, const char *label, LabelSyntax syntax, const char *node_id) {
    if (node_id && strstr(label, "\\N")) {
        label = with_node_id(arena, label, node_id);
    }
    if (shows_as_typed(label)) {
        return label;
    }
    Buffer out = {.arena = arena};
    put_text(&out, "");
    put_label(&out, label, syntax);
    return utf8_composed(arena, trim(out.data));
}

/* The first place after `at` where `word` stands, in either case; or the end. */
static const char *find_word(const char *at, const char *word) {
    while (*at && strncasecmp(at, word, strlen(word)) != 0) {
        at += *at == '\\' && at[1] != '\0' ? 2 : 1;
    }
    return at;
}

LabelSyntax syntax_of_label(const char *label, bool is_html, bool of_record) {
    if (!is_html) {
        return of_record ? LABEL_RECORD : LABEL_PLAIN;
    }
    return of_record && !*find_word(label, "<table") ? LABEL_RECORD_OF_HTML : LABEL_HTML;
}

/* <port> in a record, and <td port="port"> in HTML. */
static const char *port_of_field(Arena *arena, const char *field, LabelSyntax syntax) {
    if (syntax == LABEL_RECORD) {
        const char *open = find_word(field, "<");
        return *open ? trimmed(arena, open + 1, strcspn(open + 1, ">")) : "";
    }
    const char *port = find_word(text_slice(arena, field, strcspn(field, ">")), "port");
    port += strcspn(port, "\"'");
    return *port ? text_slice(arena, port + 1, strcspn(port + 1, "\"'")) : "";
}

LabelFields label_fields(Arena *arena, const char *label, LabelSyntax syntax, const char *node_id) {
    LabelFields fields = {0};
    const bool has_ports = syntax == LABEL_RECORD || syntax == LABEL_HTML;
    for (const char *at = label; has_ports && *at;) {
        const char *end = syntax == LABEL_HTML ? find_word(at + 1, "<td") : find_word(at, "|");
        const char *field = text_slice(arena, at, (size_t)(end - at));
        const char *text = label_text(arena, field, syntax, node_id);
        if (*text) {
            PUSH(arena, fields, (LabelField){port_of_field(arena, field, syntax), text});
        }
        at = end + (*end == '|');
    }
    return fields;
}
