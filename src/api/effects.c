#include "api/effects.h"

#include "api/commands.h"

bool is_in_scope(const Output *output, Scope scope) {
    const Format *format = output->format;
    const bool plain_automaton = gives_plain_automaton(output->command, output->view);
    const bool stored = plain_automaton && stores_automaton(format, output->options);
    switch (scope) {
    case IN_FIGURES:
        return format->draws || !plain_automaton;
    case IN_DRAWINGS:
        return format->draws;
    case WITH_HINTS:
        return format->draws || !plain_automaton || format->stores_hints;
    case IN_DRAWN_FIGURES:
        return format->draws && !stored;
    case IN_PIXELS:
        return format->figure.shows & ASPECT_PIXELS;
    case IN_PLAIN_DOT:
        return stored && format->has_dialects;
    default:
        return true;
    }
}

static bool has_automaton(const Command *command) {
    return has_trait(command, GIVES_AUTOMATON) || has_trait(command, DESCRIBES_INPUT);
}

static bool has_answer(const Command *command) {
    return has_trait(command, GIVES_EXPRESSION) || has_trait(command, ANSWERS_IN_WORDS);
}

/* A bare automaton or expression has no words or parts but those that options add: a title, or a
 * legend. To omit the thing itself is an error of its own. */
static Aspects lacking_in_bare_figure(const DrawOptions *options) {
    const bool fitted = options->fit.width > 0;
    const bool omits_all = options->omitted & (FIGURE_INPUT | FIGURE_RESULT);
    return (fitted || options->brief || options->focus ? 0 : ASPECT_PROSE) |
           (fitted || options->title || omits_all ? 0 : ASPECT_PARTS);
}

static Aspects lacking_in_plain_result(const Command *command, const DrawOptions *options) {
    const Aspects of_views = ASPECT_WORKING | ASPECT_STEP_TEXTS;
    if (has_trait(command, GIVES_EXPRESSION)) {
        return of_views | lacking_in_bare_figure(options) | ASPECT_LAYOUT | ASPECT_DIAGRAMS |
               ASPECT_LINKS | ASPECT_FORM;
    }
    return of_views | (has_trait(command, GIVES_AUTOMATON) ? lacking_in_bare_figure(options) : 0);
}

/* What no writer could show, since the report does not hold it. */
static Aspects lacking_in_report(const Output *output) {
    const Command *command = output->command;
    const bool stores = has_automaton(command) && output->view != NERODE_VIEW_EXERCISE;
    return (output->view == NERODE_VIEW_RESULT ? lacking_in_plain_result(command, output->options)
                                               : 0) |
           (stores ? 0 : OF_HINTS) | (is_for_teaching(output->view) ? 0 : ASPECT_SHEET_TABLES) |
           (has_trait(command, ANSWERS_IN_WORDS) ? 0 : ASPECT_WORDED_ANSWER) |
           (has_trait(command, DESCRIBES_INPUT) ? 0 : ASPECT_WORDED_DATA);
}

static Writer expected_writer(const Output *output) {
    const bool plain = output->view == NERODE_VIEW_RESULT;
    const PlainResult result = {plain && has_answer(output->command),
                                plain && has_automaton(output->command)};
    return writer_of(output->format, result, output->options);
}

bool can_be_written(const Output *output) {
    return expected_writer(output).write != NULL;
}

/* What the writer could show, and here does not. */
static Aspects dropped_by_writer(const Output *output) {
    const DrawOptions *options = output->options;
    /* DOT for learners has no title, but one still moves the positions. */
    const bool drops_title =
        (options->split_edges || options->dialect != DIALECT_NONE) && !options->with_positions;
    const bool paints_nothing = output->format->types_formulas &&
                                output->view == NERODE_VIEW_RESULT &&
                                has_trait(output->command, GIVES_EXPRESSION);
    return (drops_title ? ASPECT_TITLE : 0) |
           (paints_nothing ? ASPECT_FONT | ASPECT_COLOURS | ASPECT_DESCRIPTION : 0) |
           (output->colour_terminal ? 0 : ASPECT_TERMINAL_MARKS);
}

/* The input may turn out to be a document, whose list of automata is a figure of words alone. */
static Aspects shown_in_listing(const Output *output) {
    if (!has_trait(output->command, LISTS_DOCUMENTS) || output->view != NERODE_VIEW_RESULT) {
        return 0;
    }
    const Writer writer = writer_of(output->format, (PlainResult){.answer = true}, output->options);
    return writer.shows & (OF_FRAMES | ASPECT_BOX);
}

Aspects aspects_of(const Output *output) {
    const Aspects shown = expected_writer(output).shows | shown_in_listing(output);
    const Aspects aspects = shown & ~dropped_by_writer(output) & ~lacking_in_report(output);
    const bool drops_style = (output->options->omitted & FIGURE_STYLE) &&
                             (aspects & (ASPECT_COLOURS | ASPECT_STORED_HIGHLIGHTS));
    return aspects | (drops_style ? ASPECT_PARTS : 0);
}
