#include "explain/commands/regex_answer.h"

#include "explain/compose.h"
#include "explain/words.h"
#include "syntax/regex_text.h"
#include "syntax/state_list.h"
#include "syntax/tex.h"

enum { LONGEST_DRAWN = 4000 };

Numbers requested_order(const Explanation *explanation, const Automaton *automaton) {
    Arena *arena = explanation->arena;
    const char *list = explanation->options->command.order;
    const Numbers order = list ? read_state_list(arena, automaton, list, "--order") : (Numbers){0};
    bool *seen = NEW(arena, bool, state_count(automaton));
    for (size_t i = 0; i < order.count; i++) {
        if (seen[order.items[i]]) {
            fail(arena, NERODE_ERROR_USAGE, "--order names %s twice; a state is eliminated once",
                 quoted(arena, state_name(automaton, order.items[i])));
        }
        seen[order.items[i]] = true;
    }
    return order;
}

void give_solution(Explanation *explanation, Solution solution, Value order, const char *source) {
    Arena *arena = explanation->arena;
    const Syntax syntax = explanation->options->command.syntax;
    Report *report = &explanation->report;
    report->answer = regex_text(solution.pool, solution.regex, syntax);
    if (syntax == SYNTAX_LATEX) {
        warn_if_pdflatex_lacks_symbols(arena, report->answer);
    }
    value_set(arena, &report->data, "regex", value_text(report->answer));
    value_set(arena, &report->data, "order", order);
    value_set(arena, &report->data, "width",
              value_count(regex_node(solution.pool, solution.regex).width));
    value_set(arena, &report->data, "source", value_text(source));
}

Rich add_solution(Explanation *explanation, Frame *frame, PartNames *names, Solution solution) {
    names->reluctant = explanation->report.has_briefer || explanation->brevity == 0;
    names->spared = false;
    const Rich whole = shown_expression(explanation, names, solution.pool, solution.regex);
    explanation->report.has_briefer |= names->spared;
    const Rich shown = rich_clipped(explanation->arena, whole, LONGEST_DRAWN);
    add_panel(
        explanation, frame,
        (Panel){.kind = PANEL_FORMULA,
                .parts = FIGURE_RESULT,
                .boxed = explanation->view != NERODE_VIEW_RESULT,
                .text = solution.unknown ? equation(explanation, solution.unknown, shown) : shown});
    if (shown != whole) {
        add_sentence(explanation, frame,
                     SAY(explanation, EXPRESSION_CUT,
                         number(explanation, regex_node(solution.pool, solution.regex).width)));
    }
    return SAY(explanation, REGEX_SUMMARY, shown);
}
