/* The classes, looks and comments of a diagram's roles. */
#include "write/picture/dot_figure_diagram.h"

#include "write/data/dot_style.h"

enum { MOST_NAMED_IN_COMMENT = 12 };

const char *class_of(Arena *arena, const char *kind, Role role) {
    const char *emphasis = emphasis_name(role.emphasis);
    return text_format(arena, "%s%s%s%s", kind,
                       role.group > 0 ? text_format(arena, " class-%u", role.group) : "",
                       emphasis ? " " : "", emphasis ? emphasis : "");
}

static const char *meaning_of(Emphasis emphasis) {
    switch (emphasis) {
    case EMPHASIS_FOCUS:
        return "In focus";
    case EMPHASIS_NEW:
        return "New or rewritten";
    case EMPHASIS_REMOVED:
        return "Removed";
    case EMPHASIS_FAINT:
        return "Beside the point, or not reached yet";
    case EMPHASIS_SHARED:
        return "In both automata";
    case EMPHASIS_ONLY_FIRST:
        return "Only in the first";
    case EMPHASIS_ONLY_SECOND:
        return "Only in the second";
    case EMPHASIS_CHANGED:
        return "In both, with other marks";
    case EMPHASIS_WAY_IN:
        return "A way into the state in focus";
    case EMPHASIS_WAY_OUT:
        return "A way out of the state in focus";
    case EMPHASIS_BYPASS:
        return "The way past the state in focus";
    default:
        return "Highlighted";
    }
}

static const char *description_of(Arena *arena, Role role) {
    if (role.group == 0) {
        return meaning_of(role.emphasis);
    }
    const char *emphasis = emphasis_name(role.emphasis);
    return text_format(arena, "Class %u%s%s", role.group, emphasis ? ", " : "",
                       emphasis ? emphasis : "");
}

void add_look(const DotFigure *figure, Attributes *list, LookPart part, Role role,
              bool has_corners) {
    const Look plain = look_of(figure->theme, part, (Role){0});
    const Look look = look_of(figure->theme, part, role);
    if (look.line != plain.line) {
        add_colour(list, "color", look.line);
    }
    if (look.fill != plain.fill && part == PART_NODE) {
        add_colour(list, "fillcolor", look.fill);
    }
    if (look.text != plain.text) {
        add_colour(list, "fontcolor", look.text);
    }
    if (look.weight != plain.weight) {
        add_number(list, "penwidth", look.weight * line_weight(figure->frame));
    }
    const char *outline = part == PART_EDGE ? "" : has_corners ? "filled," : "filled,rounded,";
    if (look.dashed) {
        add_word(list, "style",
                 text_format(figure->arena, "%s%s", outline, look.dotted ? "dotted" : "dashed"));
    } else if (has_corners) {
        add_word(list, "style", "filled");
    }
    add_notes_of_style(list, role.style);
}

void add_plate(const DotFigure *figure, Attributes *list, const char *name, const PlacedText *text,
               Colour line, Colour ink) {
    begin_attribute(list, name);
    const char *outline =
        line == NO_COLOUR ? "border=\"0\""
                          : text_format(figure->arena, "style=\"rounded\" color=\"#%06x\"", line);
    put_format(figure->out,
               "<<table %s cellborder=\"0\" cellspacing=\"0\" cellpadding=\"1\" bgcolor=\"#%06x\">"
               "<tr><td width=\"%ld\"><font color=\"#%06x\" point-size=\"%ld\">",
               outline, theme_paper(figure->theme), lround(box_size(text->box).width), ink,
               lround(text->size));
    put_html_label(figure, text);
    put_text(figure->out, "</font></td></tr></table>>");
}

static const char *names_in_comment(const DiagramWriter *writer, const uint32_t *nodes,
                                    uint32_t count) {
    Buffer names = {.arena = writer->figure->arena};
    for (uint32_t i = 0; i < count && i < MOST_NAMED_IN_COMMENT; i++) {
        put_format(&names, "%s%s", i > 0 ? ", " : ": ", writer->ids[nodes[i]]);
    }
    put_text(&names, count > MOST_NAMED_IN_COMMENT ? ", ..." : "");
    return buffer_text(&names);
}

static void open_role(const DiagramWriter *writer, LookPart part, Role role,
                      const uint32_t *members, uint32_t count) {
    DotFigure *figure = writer->figure;
    const bool nodes = part == PART_NODE;
    put_comment(figure, text_format(figure->arena, "%s%s", description_of(figure->arena, role),
                                    nodes ? names_in_comment(writer, members, count) : ""));
    open_braces(figure, "");
    Attributes list = begin_statement(figure, nodes ? "node" : "edge");
    add_text(&list, "class", class_of(figure->arena, nodes ? "state" : "transition", role));
    add_look(figure, &list, part, role, false);
    end_statement(&list);
}

/* The plain role is the first, and the others follow as they first occur. */
static Groups grouped_by_role(Arena *arena, const Role *roles, size_t count) {
    Names distinct = {.arena = arena};
    uint32_t *keys = numbers_filled(arena, count, NONE);
    tuples_add(&distinct, (const uint32_t[]){0, EMPHASIS_NONE}, 2);
    for (size_t i = 0; i < count; i++) {
        if (roles[i].emphasis != EMPHASIS_HIDDEN) {
            keys[i] =
                tuples_add(&distinct, (const uint32_t[]){roles[i].group, roles[i].emphasis}, 2);
        }
    }
    return groups_by_key(arena, keys, count, distinct.count);
}

void put_by_role(const DiagramWriter *writer, LookPart part, const Role *roles, size_t count,
                 void (*put)(const DiagramWriter *writer, size_t index)) {
    const Groups groups = grouped_by_role(writer->figure->arena, roles, count);
    for (uint32_t group = 0; group < groups.count; group++) {
        const uint32_t *members = group_members(&groups, group);
        if (group > 0) {
            Role shared = roles[members[0]];
            shared.style = NULL; /* that is each member's own */
            open_role(writer, part, shared, members, group_size(&groups, group));
        }
        for (uint32_t i = 0; i < group_size(&groups, group); i++) {
            put(writer, members[i]);
        }
        if (group > 0) {
            close_braces(writer->figure);
        }
    }
}
