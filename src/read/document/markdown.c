/* The fenced blocks, tables and raw TeX of a Markdown document. */
#include "base/utf8.h"
#include "read/document/pieces.h"

#include <string.h>

enum { SHORTEST_FENCE = 3 };

typedef struct {
    Walk *walk;
    Arena *arena;
    const char *at; /* the start of a line */
    size_t line;
} Lines;

static const char *peek_line(const Lines *lines) {
    return text_slice(lines->arena, lines->at, strcspn(lines->at, "\n"));
}

static const char *take_line(Lines *lines) {
    const char *line = peek_line(lines);
    lines->at += strlen(line);
    lines->at += *lines->at == '\n';
    lines->line++;
    return line;
}

/* Past indentation and the marks of quotations. */
static const char *content_of(const char *line) {
    for (const char *next = line; *line == '>' ? *next++ : is_blank(utf8_next(&next));) {
        line = next;
    }
    return line;
}

static const char *without_bullet(const char *content) {
    const char *mark = content + strspn(content, "0123456789");
    const bool bullet = *mark && strchr(mark > content ? ".)" : "-*+", *mark) && mark[1] == ' ';
    return bullet ? content_of(mark + 1) : content;
}

static void found(const Lines *lines, const InputFormat *format, const char *text, size_t line) {
    lines->walk->visit(lines->walk, &(Piece){format, false, line, text, strlen(text)});
}

/* A block that names no language, or one that says only that it is text. */
static void take_plain_block(const Lines *lines, const char *text, size_t line) {
    const Reading *reading = &lines->walk->reading;
    const InputFormat *format = certain_input_format(reading, text);
    if (format && format->fences) {
        found(lines, format, text, line);
    } else if (strstr(text, "\\begin{")) {
        walk_latex(lines->walk, text, line);
    } else if (table_signs(reading, text) != SIGNS_NONE) {
        found(lines, input_format_named("table"), text, line);
    }
}

/* `info` is such as "mermaid", "{.dot caption=...}" or "{=latex}". */
static void take_block(const Lines *lines, const char *info, const char *text, size_t line) {
    info += strspn(info, " {.=");
    const char *language = text_slice(lines->arena, info, strcspn(info, " \t,}"));
    const InputFormat *format = input_format_of_fence(language);
    if (format) {
        found(lines, format, text, line);
    } else if (is_one_of(language, "tikz|latex|tex|math")) {
        walk_latex(lines->walk, text, line);
    } else if (is_one_of(language, "|text|txt|plain|plaintext|csv|tsv|nerode|automaton") ||
               strstr(info, ".nerode")) {
        take_plain_block(lines, text, line);
    }
}

static bool closes_fence(const char *content, char mark, size_t length) {
    content += strspn(content, " ");
    const size_t marks = strspn(content, (const char[]){mark, '\0'});
    return marks >= length && content[marks + strspn(content + marks, " \t")] == '\0';
}

static bool take_fence(Lines *lines, const char *opening) {
    const char *fence = without_bullet(content_of(opening));
    const size_t length = strchr("`~:", *fence) ? strspn(fence, (const char[]){*fence, '\0'}) : 0;
    const char *info = fence + length;
    if (length < SHORTEST_FENCE || (*fence == '`' && strchr(info, '`')) ||
        (*fence == ':' && !text_starts_with(content_of(info), "mermaid"))) {
        return false;
    }
    const size_t margin = (size_t)(fence - opening);
    const char *margin_marks = memchr(opening, '>', margin) ? " \t>" : " \t";
    const size_t first_line = lines->line;
    Buffer text = {.arena = lines->arena};
    while (*lines->at) {
        const char *line = take_line(lines);
        const size_t indent = strspn(line, margin_marks);
        if (closes_fence(with_plain_blanks(lines->arena, line + indent), *fence, length)) {
            break;
        }
        put_format(&text, "%s\n", line + (indent < margin ? indent : margin));
    }
    take_block(lines, with_plain_blanks(lines->arena, info), buffer_text(&text), first_line);
    return true;
}

/* From `start`, in the line just taken, to the end of the line that has `closing`. */
static char *take_up_to(Lines *lines, const char *start, const char *closing) {
    Buffer text = {.arena = lines->arena};
    put_format(&text, "%s\n", start);
    for (const char *line = start; !strstr(line, closing) && *lines->at;) {
        line = content_of(take_line(lines));
        put_format(&text, "%s\n", line);
    }
    return text.data;
}

/* A comment, or <pre class="mermaid">. */
static bool take_html(Lines *lines, const char *content) {
    const size_t line = lines->line - 1;
    if (text_starts_with(content, "<!--")) {
        take_up_to(lines, content, "-->");
        return true;
    }
    const bool pre = text_starts_with(content, "<pre ");
    const char *end = strchr(content, '>');
    if (!(pre || text_starts_with(content, "<div ")) || !end || !strstr(content, "\"mermaid\"")) {
        return false;
    }
    const char *closing = pre ? "</pre>" : "</div>";
    char *text = take_up_to(lines, end + 1, closing);
    char *close = strstr(text, closing);
    if (close) {
        *close = '\0';
    }
    found(lines, input_format_of_fence("mermaid"), text, line);
    return true;
}

/* As pandoc and the pages that typeset mathematics allow it. */
static void take_raw_tex(Lines *lines, const char *content) {
    static const char *const names[] = {"tikzpicture", "tabular", "array"};
    const size_t line = lines->line - 1;
    for (size_t i = 0; i < COUNT_OF(names) && strstr(content, "\\begin{"); i++) {
        const char *begin = strstr(content, text_format(lines->arena, "\\begin{%s}", names[i]));
        if (begin && !memchr(content, '`', (size_t)(begin - content))) {
            const char *closing = text_format(lines->arena, "\\end{%s}", names[i]);
            walk_latex(lines->walk, take_up_to(lines, begin, closing), line);
            return;
        }
    }
    const char *command = without_bullet(content);
    command += strspn(command, "$ ");
    if (!text_starts_with(command, "\\newcommand") && !text_starts_with(command, "\\def\\") &&
        !text_starts_with(command, "\\renewcommand") && !text_starts_with(command, "\\tikzs")) {
        return;
    }
    Buffer text = {.arena = lines->arena};
    put_format(&text, "%s\n", command);
    while (*content_of(peek_line(lines)) != '\0' && !strstr(peek_line(lines), "\\begin{")) {
        put_format(&text, "%s\n", take_line(lines));
    }
    walk_latex(lines->walk, text.data, line);
}

static bool is_delimiter_row(Arena *arena, const char *content) {
    content = with_plain_blanks(arena, content);
    return content[strspn(content, "|-:+ \t")] == '\0' && strchr(content, '-') &&
           strpbrk(content, "|+");
}

/* In a quotation the marks go, but otherwise > may be the arrow of a start state. */
static void take_table(Lines *lines, const char *header) {
    const size_t first_line = lines->line - 1;
    const size_t margin = strspn(header, " \t>");
    const bool quoted_table = memchr(header, '>', margin) != NULL;
    Buffer text = {.arena = lines->arena};
    for (const char *row = header; row;) {
        put_format(&text, "%s\n", quoted_table ? content_of(row) : row);
        const char *next = peek_line(lines);
        row = strchr(next, '|') || is_delimiter_row(lines->arena, next) ? take_line(lines) : NULL;
    }
    found(lines, input_format_named("table"), text.data, first_line);
}

void walk_markdown(Walk *walk, const char *text) {
    Lines lines = {walk, walk->reading.scratch, text, 1};
    while (*lines.at) {
        const char *line = take_line(&lines);
        const char *content = content_of(line);
        if (take_fence(&lines, line) || take_html(&lines, content)) {
            continue;
        }
        if (strchr(line, '|') && is_delimiter_row(lines.arena, content_of(peek_line(&lines)))) {
            take_table(&lines, line);
        } else {
            take_raw_tex(&lines, content);
        }
    }
}
