/* Text that remembers which of its parts are state names, symbols or mathematics, so that each
 * format can set them in its own way.
 *
 * It is a C string in which bytes that UTF-8 never uses switch the style. No user's text can hold
 * them, so nothing needs escaping, plain text is rich text, and joining two is concatenation. */
#ifndef NERODE_SYNTAX_RICH_H
#define NERODE_SYNTAX_RICH_H

#include "base/buffer.h"

typedef const char *Rich;

typedef enum {
    STYLE_PROSE,
    STYLE_NAME,   /* a state, or a name such as R1: trailing digits are drawn as subscripts */
    STYLE_SYMBOL, /* a symbol or an output: shown as typed */
    STYLE_MATH,   /* signs and constants: * ( ) { } , = ε λ ∅ π δ ≡ → ⊢ ... */
    /* One sign of a regular expression. + ∪ | and · are drawn with air around them, and a line may
     * end before them. No text at all is a concatenation. ⟨ ⟩ make a key: a symbol that would pass
     * for an operator, and is drawn in a frame, or in quotes where there is only text. */
    STYLE_OPERATOR,
    STYLE_BREAK /* no text: a line may end here */
} Style;

typedef struct {
    Style style;
    const char *text; /* not terminated */
    size_t size;
    bool quiet; /* it takes no part in the emphasis of the text around it */
} Span;

/* A string literal in STYLE_OPERATOR. */
#define RICH_OPERATOR(sign) "\xF9" sign "\xF5"

void put_styled(Buffer *buffer, Style style, const char *text);
void put_span(Buffer *buffer, Span span);
Rich styled(Arena *arena, Style style, const char *text);
Rich styled_lines(Arena *arena, Style style, const char *text); /* it keeps the line breaks */

/* Takes the next span, and returns false at the end. Only a break and a concatenation are empty.
 */
bool rich_next(Rich *cursor, Span *span);

bool is_operator(Span span, const char *sign);
bool is_union(Span span);

/* A union, or a concatenation that is written as a dot. */
bool is_infix(Span span);

/* If `span` opens a key, this takes the rest of it, and gives its symbol. */
bool take_key(Span span, Rich *cursor, Span *symbol);

/* How many more round brackets of mathematics it opens than it closes. */
int brackets_opened(Span span);

/* The same text, with all its spans quiet or none. */
Rich with_quiet(Arena *arena, Rich text, bool quiet);

bool is_quiet(Rich text);

/* A stretch of spans that are all quiet, or none of which is. */
typedef struct {
    Rich text;
    bool quiet;
} Stretch;

typedef LIST(Stretch) Stretches;

Stretches stretches_of(Arena *arena, Rich text);

/* As typed, for scripts and terminals. */
const char *rich_plain(Arena *arena, Rich text);

/* A name or a symbol as it is drawn: its TeX as it would be typeset, and a control character as
 * its escape. Any other span stays as it is. */
Span span_as_drawn(Arena *arena, Span span);

/* For a picture: each span as it is drawn, with q0 and q_0 as q₀, and air around an infix
 * operator. Of the control characters, only a line break in prose is left. */
const char *rich_display(Arena *arena, Rich text);

typedef enum {
    RUN_PLAIN,
    RUN_RAISED, /* the star that repeats */
    RUN_KEY,    /* a symbol, to be framed */
    RUN_QUOTE   /* on either side of a key: the frame takes its place */
} RunKind;

typedef struct {
    const char *text;
    RunKind kind;
} TextRun;

typedef LIST(TextRun) TextRuns;

/* What rich_display() gives, parted by how it is drawn. There is at least one run. */
TextRuns runs_of(Arena *arena, Rich text);

/* At most about `characters` of it, and then an ellipsis. */
Rich rich_clipped(Arena *arena, Rich text, size_t characters);

/* One piece of a name: text, and the subscript that hangs from it, if any. */
typedef struct {
    const char *text, *subscript;
    size_t size, subscript_size;
} NamePiece;

/* Takes the next piece of a name such as {q0,q_12,q_{end}}, and returns false at the end. */
bool name_next_piece(Span *name, NamePiece *piece);

#endif
