/* Writing an expression out. */
#ifndef NERODE_SYNTAX_REGEX_TEXT_H
#define NERODE_SYNTAX_REGEX_TEXT_H

#include "model/options.h"
#include "model/regex.h"
#include "syntax/rich.h"

const char *regex_text(const RegexPool *pool, Regex regex, Syntax syntax);

/* For a figure, which has textbook syntax in place of LaTeX. In POSIX syntax it is spelled as the
 * text is, except that ε and ∅ on their own stay so. In the others nothing is escaped: a symbol
 * that would pass for an operator is a key, and one of several characters in ⟨ ⟩. A
 * proper subexpression whose entry in `names` (which may be NULL) is set is written as that name.
 */
Rich regex_rich(const RegexPool *pool, Regex regex, Syntax syntax, const Rich *names);

/* The sign of union in a figure. It is drawn with air and a line may end before it, so it needs no
 * spaces around it. */
Rich union_sign(Syntax syntax);

/* Characters that textbook syntax gives a meaning, and that a symbol therefore escapes. */
#define TEXTBOOK_OPERATORS "+|∪*∗⁺?^()<⟨\\·εϵλΛ∅Σ∑ "
#define POSIX_OPERATORS ".[\\()*+?{|^$"

#endif
