/* The pieces of sentences: phrases, states, symbols, words, and lists of them. */
#ifndef NERODE_EXPLAIN_WORDS_H
#define NERODE_EXPLAIN_WORDS_H

#include "explain/explanation.h"
#include "transform/minimize/methods.h"

/* A phrase in the explanation's language: SAY(explanation, KEY, arguments...). */
#define SAY(explanation, ...) SAY_WITH(explanation, __VA_ARGS__, NULL)
#define SAY_WITH(explanation, key, ...) say((explanation), SAY_##key, (const Rich[]){__VA_ARGS__})
Rich say(const Explanation *explanation, Phrase phrase, const Rich *arguments);

Rich number(const Explanation *explanation, size_t count);
Rich maths(const Explanation *explanation, const char *text);
Rich state_text(const Explanation *explanation, const Automaton *automaton, State state);

/* The name of the class with this Role group, unlike any state's: α, β, γ, or #1, #2, #3 if an
 * input has such letters. */
Rich class_tag(const Explanation *explanation, uint32_t group);

/* A symbol given by its name. It is quoted if it could be taken for a list, a range or ε, and a
 * space is written ␣. */
Rich literal_text(const Explanation *explanation, const char *symbol);
Rich symbol_text(const Explanation *explanation, const Automaton *automaton, Symbol symbol);
Rich output_text(const Explanation *explanation, const Automaton *automaton, uint32_t output);

/* The name that `names` has for each number of the word. */
Strings spelled_out(const Explanation *explanation, const Names *names, const Numbers *word);

/* A word, or ε if it is empty. Its symbols are parted by spaces unless every symbol of the alphabet
 * is a single character. An empty output in it is written ε. */
Rich spelled_text(const Explanation *explanation, const Automaton *automaton, const Names *alphabet,
                  const Strings *word);
Rich word_text(const Explanation *explanation, const Automaton *automaton, const Numbers *word);
Rich output_word_text(const Explanation *explanation, const Automaton *automaton,
                      const Numbers *outputs);

/* The word that tells two states apart, cut short if it is too long for a cell. */
Rich pair_word_text(const Explanation *explanation, const PairTable *table, State p, State q);

/* "a, b and c", or for a long list "a, b, c and 9 more". */
Rich listed(const Explanation *explanation, const Strings *items);
Rich joined(const Explanation *explanation, const Strings *items, const char *between);

/* Joins the first few of `count` items, and says how many more there are. */
Rich joined_up_to(const Explanation *explanation, const Strings *items, size_t count,
                  const char *between);

Rich in_braces(const Explanation *explanation, Rich members);
Rich equation(const Explanation *explanation, Rich left, Rich right);

/* "p, q and r", in the order of their names. */
Rich state_list(const Explanation *explanation, const Automaton *automaton, const Numbers *states);

/* "{p, q, r}", in the order of their names, or "∅". */
Rich state_set(const Explanation *explanation, const Automaton *automaton, const Numbers *states);

/* "{p,q,r}", for a cell that defines a set: it is cut short much later than state_set(). */
Rich compact_set(const Explanation *explanation, const Automaton *automaton, const Numbers *states);

/* "p" for one state, and otherwise the set. */
Rich state_or_set(const Explanation *explanation, const Automaton *automaton,
                  const Numbers *states);

/* "p ≡ q ≡ r" if `between` is " ≡ ", in the order of their names. */
Rich state_chain(const Explanation *explanation, const Automaton *automaton, const Numbers *states,
                 const char *between);

/* "r, p and q", where the order given matches that of something else. */
Rich state_list_as_given(const Explanation *explanation, const Automaton *automaton,
                         const Numbers *states);

/* "r, p, q", in the order given. */
Rich state_sequence(const Explanation *explanation, const Automaton *automaton,
                    const Numbers *states);

/* The members of one group. The list borrows them, so nothing may be added to it. */
Numbers members_of(const Groups *groups, uint32_t group);
Numbers initial_states(const Explanation *explanation, const Automaton *automaton);
Numbers accepting_states(const Explanation *explanation, const Automaton *automaton);

/* Lists for the data of a frame or a report. */
Value strings_value(const Explanation *explanation, const Strings *texts);
Value names_value(const Explanation *explanation, const Names *names, const Numbers *ids);

#endif
