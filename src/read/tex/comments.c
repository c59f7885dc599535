#include "read/tex/comments.h"

#include "syntax/lists.h"
#include "syntax/tex_cursor.h"

#include <string.h>

static const char VERBATIM[] = "verbatim|verbatim*|Verbatim|lstlisting|minted|comment|alltt";

static void put_line_ends(Buffer *out, const char *from, const char *end) {
    for (; from < end; from++) {
        put_repeated(out, SILENT_LINE_END, *from == '\n');
    }
}

static void skip_comment(TexCursor *cursor, OwnComments *own) {
    const size_t line = tex_line(cursor);
    const char *text = cursor->at + strspn(cursor->at, "% ");
    cursor->at += strcspn(cursor->at, "\n");
    if (text_starts_with(text, "nerode") &&
        names_add_bytes(&own->lines, &line, sizeof line) == own->texts.count) {
        PUSH(own->lines.arena, own->texts,
             trimmed(own->lines.arena, text, (size_t)(cursor->at - text)));
    }
    cursor->at += *cursor->at == '\n';
    cursor->at += strspn(cursor->at, " \t");
}

/* Up to its own \else or \fi. */
static void skip_false_branch(TexCursor *cursor) {
    for (size_t depth = 1; depth > 0 && *(cursor->at += strcspn(cursor->at, "\\%"));) {
        if (*cursor->at == '%') {
            cursor->at += strcspn(cursor->at, "\n");
            continue;
        }
        const TexWord word = tex_take_command(cursor);
        if (text_starts_with(word.name, "\\if") && !is_command(word, "iff|ifthenelse")) {
            depth++;
        } else if (is_command(word, "fi") || (depth == 1 && is_command(word, "else"))) {
            depth--;
        }
    }
}

/* After \begin. */
static bool skip_verbatim_environment(TexCursor *cursor) {
    const char *start = cursor->at + 1;
    const size_t size = *cursor->at == '{' ? strcspn(start, "}\\\n") : 0;
    if (size == 0 || start[size] != '}') {
        return false;
    }
    const char *name = text_slice(cursor->arena, start, size);
    if (!is_one_of(name, VERBATIM)) {
        return false;
    }
    const char *closing = text_format(cursor->arena, "\\end{%s}", name);
    const char *end = strstr(start, closing);
    cursor->at = end ? end + strlen(closing) : start + strlen(start);
    return true;
}

/* The text of \verb stays, since a label may use it, but in a form that holds no commands. */
static void put_verb(TexCursor *cursor, Buffer *out) {
    cursor->at += *cursor->at == '*';
    const char fence = *cursor->at;
    if (fence <= ' ' || fence > '~') {
        return;
    }
    put_text(out, "\\texttt{");
    for (cursor->at++; *cursor->at && *cursor->at != fence && *cursor->at != '\n'; cursor->at++) {
        if (strchr("\\{}$&#^_%~-`", *cursor->at)) {
            put_format(out, "{\\char%d}", *cursor->at);
        } else {
            put_char(out, *cursor->at);
        }
    }
    put_char(out, '}');
    cursor->at += *cursor->at == fence;
}

static void take_command(TexCursor *cursor, Buffer *out, bool *assigning) {
    const char *start = cursor->at;
    const TexWord word = tex_take_command(cursor);
    if (is_command(word, "verb")) {
        put_verb(cursor, out);
    } else if (is_command(word, "iffalse") && !*assigning) {
        skip_false_branch(cursor);
        put_line_ends(out, start, cursor->at);
    } else if (is_command(word, "begin") && skip_verbatim_environment(cursor)) {
        put_line_ends(out, start, cursor->at);
    } else {
        put_bytes(out, start, (size_t)(cursor->at - start));
    }
    /* \let\ifdraft\iffalse opens no branch. */
    *assigning = text_starts_with(word.name, "\\if") && strchr("\\=", *cursor->at);
}

char *without_comments(Arena *arena, const char *text, size_t line, OwnComments *own) {
    TexCursor cursor = tex_cursor(arena, text, line);
    Buffer out = {.arena = arena};
    bool assigning = false;
    for (;;) {
        const size_t plain = strcspn(cursor.at, "\\%");
        put_bytes(&out, cursor.at, plain);
        const char *start = cursor.at += plain;
        if (*start == '\0') {
            return out.data;
        }
        if (*start == '%') {
            skip_comment(&cursor, own);
            put_line_ends(&out, start, cursor.at);
        } else {
            take_command(&cursor, &out, &assigning);
        }
    }
}

const char *own_comment_on(const OwnComments *own, size_t line) {
    const uint32_t id = names_find_bytes(&own->lines, &line, sizeof line);
    return id == NONE ? NULL : own->texts.items[id];
}
