#include "read/dot/source.h"

#include "base/utf8.h"
#include "model/limits.h"
#include "read/formats.h"
#include "syntax/lists.h"

#include <string.h>
#include <strings.h>

/* libcgraph's scanner holds 16 KiB of one token. */
enum { LONGEST_RUN = 8000, SHOWN_BYTES = 160 };

typedef struct {
    const Reading *reading;
    char *text, *at;
    Buffer edited; /* begun only once something has to be inserted */
    const char *copied;
    bool warned_of_number;
    size_t depth;
    size_t words;                        /* so far */
    size_t words_at_open[LIMIT_NESTING]; /* at each open brace */
    size_t tails_at_open[LIMIT_NESTING]; /* the size of the group before its arrow */
    size_t last_group, product_edges;
} Scan;

void refuse_dot_line(const Reading *reading, const char *text, const char *at,
                     const char *problem) {
    const char *start = at;
    while (start > text && start[-1] != '\n' && at - start < SHOWN_BYTES) {
        start--;
    }
    const size_t size = strcspn(start, "\n");
    REFUSE(reading, line_of(text, at), "%s\n    %s", problem,
           trimmed(reading->scratch, start, size < SHOWN_BYTES ? size : SHOWN_BYTES));
}

/* The end of a comment that starts here, or `at` itself. NULL if it never ends. */
static const char *comment_end(const char *at) {
    if (*at == '#' || text_starts_with(at, "//")) {
        return at + strcspn(at, "\n");
    }
    const char *close = text_starts_with(at, "/*") ? strstr(at + 2, "*/") : at;
    return close && close != at ? close + 2 : close;
}

const char *skip_dot_comments(const char *at) {
    for (;;) {
        at += strspn(at, " \t\n");
        const char *end = comment_end(at);
        if (!end || end == at) {
            return at;
        }
        at = end;
    }
}

bool is_dot_word_byte(char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || is_digit((unsigned char)c) ||
           c == '_' || (unsigned char)c >= 0x80;
}

bool has_keyword(const char *at, const char *keyword) {
    return strncasecmp(at, keyword, strlen(keyword)) == 0 && !is_dot_word_byte(at[strlen(keyword)]);
}

bool starts_like_dot(const char *text) {
    text = skip_dot_comments(text);
    text = has_keyword(text, "strict") ? skip_dot_comments(text + strlen("strict")) : text;
    if (has_keyword(text, "digraph")) {
        return strchr(text, '{') != NULL;
    }
    return has_keyword(text, "graph") && text[strcspn(text, "{,;\n")] == '{';
}

Signs dot_signs(const Reading *reading, const char *text) {
    (void)reading;
    if (starts_like_dot(text)) {
        return SIGNS_CERTAIN;
    }
    text += strspn(text, " \t\n");
    const bool has_corner = text_starts_with(text, "δ") || text_starts_with(text, "state");
    const bool has_edges = !has_corner && (strstr(text, "digraph") || strstr(text, "label="));
    return has_edges ? SIGNS_LIKELY : SIGNS_NONE;
}

static void insert(Scan *scan, const char *at, const char *text) {
    put_bytes(&scan->edited, scan->copied, (size_t)(at - scan->copied));
    put_text(&scan->edited, text);
    scan->copied = at;
}

static _Noreturn void refuse(const Scan *scan, const char *problem) {
    refuse_dot_line(scan->reading, scan->text, scan->at, problem);
}

/* Splits a long run of a string into "..."+"...". Returns where the next run starts. */
static const char *split_if_long(Scan *scan, const char *run, const char *at) {
    if (at - run < LONGEST_RUN) {
        return run;
    }
    insert(scan, at, "\"+\"");
    return at;
}

static const char ID_SHIELD[] = "\x01";

const char *id_as_typed(const char *id) {
    return id + (*id == *ID_SHIELD);
}

/* Not after the = of an attribute, or the + that continues a string. */
static bool begins_id(const Scan *scan) {
    const char *before = scan->at;
    while (before > scan->text && strchr(" \t\n", before[-1])) {
        before--;
    }
    return before == scan->text || !strchr("=+", before[-1]);
}

static void scan_string(Scan *scan) {
    const char *run = scan->at;
    if ((run[1] == '%' || run[1] == *ID_SHIELD) && begins_id(scan)) {
        insert(scan, run + 1, ID_SHIELD);
    }
    char *at = scan->at + 1;
    for (; *at != '"'; at += at[0] == '\\' && at[1] != '\0' ? 2 : 1) {
        if (*at == '\0') {
            refuse(scan,
                   "syntax error: this quote is never closed; look for a missing \" here or above");
        }
        run = split_if_long(scan, run, at);
    }
    scan->at = at + 1;
}

static void scan_html(Scan *scan) {
    char *at = scan->at + 1;
    for (size_t depth = 1; depth > 0; at++) {
        if (*at == '\0') {
            refuse(scan, "syntax error: this < is never closed; put the text in double quotes");
        }
        depth += *at == '<';
        depth -= *at == '>';
    }
    scan->at = at;
}

static void scan_comment(Scan *scan) {
    const char *end = comment_end(scan->at);
    if (!end) {
        refuse(scan, "syntax error: this comment is never closed; add */");
    }
    const bool blank = end - scan->at > LONGEST_RUN || *scan->at == '#';
    for (scan->at += end == scan->at; scan->at < end; scan->at++) {
        if (blank && *scan->at != '\n') {
            *scan->at = ' ';
        }
    }
}

/* Spaces pasted from a web page would become part of a name. */
static void check_wide_character(Scan *scan) {
    const char *next = scan->at;
    const uint32_t point = utf8_next(&next);
    if (is_blank(point)) {
        memset(scan->at, ' ', (size_t)(next - scan->at));
    } else if (point >= 0x201C && point <= 0x201F) {
        refuse(scan, "syntax error: typographic quotes; DOT needs straight ones (\")");
    }
}

/* DOT would split a name such as 1a into two. */
static void scan_word(Scan *scan) {
    char *start = scan->at;
    for (; is_dot_word_byte(*scan->at); scan->at++) {
        if ((unsigned char)*scan->at >= 0xC0) {
            check_wide_character(scan);
            scan->at -= *scan->at == ' ';
        }
    }
    const size_t digits = strspn(start, "0123456789");
    const bool in_decimal = start > scan->text && start[-1] == '.';
    const bool split = digits > 0 && start + digits < scan->at && !in_decimal;
    if (split && !scan->warned_of_number) {
        scan->warned_of_number = true;
        Arena *scratch = scan->reading->scratch;
        WARN(scan->reading, line_of(scan->text, start),
             "%s is read as one name, though Graphviz would split it; put it in double quotes",
             quoted(scratch, text_slice(scratch, start, (size_t)(scan->at - start))));
    }
    if (split || scan->at - start > LONGEST_RUN) {
        insert(scan, start, "\"");
        for (const char *run = start, *at = start; at < scan->at; at++) {
            run = split_if_long(scan, run, at);
        }
        insert(scan, scan->at, "\"");
    }
}

static void open_brace(Scan *scan) {
    if (scan->depth == LIMIT_NESTING) {
        fail_at(scan->reading->scratch, NERODE_ERROR_LIMIT,
                location_at(scan->reading, line_of(scan->text, scan->at)),
                "braces are nested deeper than the limit of %d; flatten the subgraphs",
                LIMIT_NESTING);
    }
    scan->words_at_open[scan->depth] = scan->words;
    scan->tails_at_open[scan->depth++] = scan->last_group;
    scan->last_group = 0;
}

static void close_brace(Scan *scan) {
    const size_t group = scan->words - scan->words_at_open[--scan->depth];
    scan->product_edges += group * scan->tails_at_open[scan->depth];
    if (scan->product_edges > LIMIT_DOT_PRODUCT) {
        fail_at(scan->reading->scratch, NERODE_ERROR_LIMIT,
                location_at(scan->reading, line_of(scan->text, scan->at)),
                "{...} -> {...} makes more than the limit of %d edges; list the transitions singly",
                LIMIT_DOT_PRODUCT);
    }
    scan->last_group = *skip_dot_comments(scan->at + 1) == '-' ? group : 0;
}

/* Stops after the brace that closes the first graph, or at the end. */
static void scan_graph(Scan *scan) {
    while (*scan->at) {
        const char c = *scan->at;
        scan->words += c == '"' || c == '<' || is_dot_word_byte(c);
        if (c == '"') {
            scan_string(scan);
        } else if (c == '<') {
            scan_html(scan);
        } else if (is_dot_word_byte(c)) {
            scan_word(scan);
        } else if (c == '/' || c == '#') {
            scan_comment(scan);
        } else if (c == '@') {
            refuse(scan, "syntax error: a name with @ needs double quotes");
        } else {
            const bool closes = c == '}' && scan->depth > 0;
            if (closes) {
                close_brace(scan);
            } else if (c == '{') {
                open_brace(scan);
            }
            scan->at++;
            if (closes && scan->depth == 0) {
                return;
            }
        }
    }
}

static void check_remainder(const Scan *scan) {
    const char *rest = skip_dot_comments(scan->at);
    rest = *rest == ';' ? skip_dot_comments(rest + 1) : rest;
    if (*rest) {
        WARN(scan->reading, line_of(scan->text, rest), "%s",
             starts_like_dot(rest)
                 ? "only the first graph is read; put the second in a file of its own"
                 : "the text after the graph's last brace is ignored; remove it, or check the "
                   "braces");
    }
}

DotSource prepare_dot(const Reading *reading, char *text) {
    char *keyword = text + (skip_dot_comments(text) - text);
    DotSource source = {.text = text,
                        .first_line = line_of(text, keyword),
                        .strict = has_keyword(keyword, "strict")};
    if (source.strict) {
        memset(keyword, ' ', strlen("strict"));
    }
    source.undirected = has_keyword(skip_dot_comments(keyword), "graph");

    Scan *scan = NEW(reading->scratch, Scan, 1);
    scan->reading = reading;
    scan->copied = scan->at = scan->text = text;
    scan->edited.arena = reading->scratch;
    scan_graph(scan);
    check_remainder(scan);
    *scan->at = '\0';
    if (scan->edited.data) {
        insert(scan, scan->at, "");
        source.text = scan->edited.data;
    }
    return source;
}
