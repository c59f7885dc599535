/* Styles and classes: how they draw a node or a link, hide it, or say what it is. */
#include "base/utf8.h"
#include "read/mermaid/chart.h"
#include "syntax/lists.h"
#include "syntax/style_text.h"

#include <string.h>
#include <strings.h>

static ChartStyling *styling_of(Chart *chart, const char *id) {
    const uint32_t index = names_add(&chart->styled_ids, id);
    if (index == chart->stylings.count) {
        PUSH(chart->arena, chart->stylings, (ChartStyling){0});
    }
    return &chart->stylings.items[index];
}

void chart_take_classes(Chart *chart, const char *id) {
    while (chart_take(chart, ":::")) {
        const char *start = chart->at;
        chart->at += strspn(start, NAME_CHARACTERS);
        while (*chart->at == '-' && is_letter((unsigned char)chart->at[1])) {
            chart->at += 1 + strspn(chart->at + 1, NAME_CHARACTERS);
        }
        ChartStyling *styling = styling_of(chart, id);
        PUSH(chart->arena, styling->classes,
             text_slice(chart->arena, start, (size_t)(chart->at - start)));
    }
}

/* The names before the first space that follows no comma, and in `rest` what comes after them. */
static Strings take_names(Chart *chart, const char **rest) {
    const char *start = chart->at;
    chart->at += strcspn(start, "\n;");
    const char *line = trimmed(chart->arena, start, (size_t)(chart->at - start));
    const char *end = line + strcspn(line, " \t");
    while (*end && (end[-1] == ',' || end[1] == ',')) {
        end += 1 + strcspn(end + 1, " \t");
    }
    *rest = end + strspn(end, " \t");
    return split_list(chart->arena, text_slice(chart->arena, line, (size_t)(end - line)), ",");
}

static void take_class_definition(Chart *chart) {
    const char *css = NULL;
    const Strings names = take_names(chart, &css);
    const ChartLook look = look_of_css(chart, css);
    for (size_t i = 0; i < names.count; i++) {
        const uint32_t index = names_add(&chart->class_names, names.items[i]);
        if (index == chart->class_looks.count) {
            PUSH(chart->arena, chart->class_looks, (ChartLook){0});
        }
        overlay_look(&chart->class_looks.items[index], &look);
    }
}

/* `class p,q name` */
static void take_class(Chart *chart) {
    const char *name = NULL;
    const Strings ids = take_names(chart, &name);
    for (size_t i = 0; i < ids.count; i++) {
        ChartStyling *styling = styling_of(chart, ids.items[i]);
        PUSH(chart->arena, styling->classes, name);
    }
}

/* `style p css`, or `linkStyle 1,2 css` with a prefix that no ID has. */
static void take_style(Chart *chart, const char *prefix) {
    const char *css = NULL;
    const Strings ids = take_names(chart, &css);
    const ChartLook look = look_of_css(chart, css);
    for (size_t i = 0; i < ids.count; i++) {
        const char *id = text_format(chart->arena, "%s%s", prefix, ids.items[i]);
        overlay_look(&styling_of(chart, id)->look, &look);
    }
}

/* The next text in quotes, or NULL. */
static const char *take_quoted(Arena *arena, const char **at) {
    const char *open = strchr(*at, '"');
    const char *close = open ? strchr(open + 1, '"') : NULL;
    if (!close) {
        return NULL;
    }
    *at = close + 1;
    return text_slice(arena, open + 1, (size_t)(close - open - 1));
}

/* `click p href "link" "tooltip"`, also without `href`, or `click p call f("x") "tooltip"` */
static void take_click(Chart *chart) {
    const char *at = chart_take_line(chart);
    const size_t size = strcspn(at, " \t");
    const uint32_t index = names_find(&chart->ids, text_slice(chart->arena, at, size));
    if (index == NONE) {
        return;
    }
    ChartNode *node = &chart->nodes.items[index];
    at += size + strspn(at + size, " \t");
    if (*at == '"' || text_starts_with(at, "href ")) {
        const char *link = take_quoted(chart->arena, &at);
        node->link = link ? safe_link(link) : NULL;
    } else if (text_starts_with(at, "call ")) {
        at += strcspn(at, ")");
    }
    const char *tooltip = take_quoted(chart->arena, &at);
    tooltip = tooltip ? shown_mermaid_text(chart, tooltip) : "";
    node->tooltip = *tooltip ? tooltip : node->tooltip;
}

bool take_common_statement(Chart *chart) {
    if (chart_take_keyword(chart, "classDef")) {
        take_class_definition(chart);
    } else if (chart_take_keyword(chart, "class")) {
        take_class(chart);
    } else if (chart_take_keyword(chart, "style")) {
        take_style(chart, "");
    } else if (chart_take_keyword(chart, "linkStyle")) {
        take_style(chart, "link ");
    } else if (chart_take_keyword(chart, "click")) {
        take_click(chart);
    } else if (chart_take_keyword(chart, "direction")) {
        chart->at += strcspn(chart->at, "\n;");
    } else if (chart_take(chart, "accDescr {") || chart_take(chart, "accDescr{")) {
        chart_take_until(chart, "}");
    } else if (chart_take(chart, "accTitle") || chart_take(chart, "accDescr")) {
        chart_take_line(chart);
    } else {
        return false;
    }
    return true;
}

static bool starts_as(const char *name, const char *start) {
    return strncasecmp(name, start, strlen(start)) == 0;
}

static void overlay_class(const Chart *chart, ChartLook *look, const char *name) {
    const uint32_t known = names_find(&chart->class_names, name);
    if (known != NONE) {
        overlay_look(look, &chart->class_looks.items[known]);
    }
}

static void overlay_style(const Chart *chart, ChartLook *look, const char *id) {
    const uint32_t index = names_find(&chart->styled_ids, id);
    if (index != NONE) {
        overlay_look(look, &chart->stylings.items[index].look);
    }
}

const AuthorStyle *style_of_link(const Chart *chart, const ChartLink *link) {
    ChartLook look = {0};
    overlay_style(chart, &look, "link default");
    look.style.dash = link->dash == DASH_NONE ? look.style.dash : link->dash;
    look.style.bold |= link->thick;
    overlay_style(chart, &look, text_format(chart->arena, "link %zu", link->number));
    look.style.fill = (Tint){0};
    return style_copy(chart->arena, &look.style);
}

/* What all nodes have in common makes no marker of any. */
static ChartLook default_look(const Chart *chart) {
    ChartLook look = {0};
    overlay_class(chart, &look, "default");
    return (ChartLook){.style = look.style};
}

ChartLook look_of_node(const Chart *chart, const char *id) {
    const uint32_t index = names_find(&chart->styled_ids, id);
    const uint32_t node = names_find(&chart->ids, id);
    const bool is_frame = node != NONE && chart->nodes.items[node].is_frame;
    ChartLook look = is_frame ? (ChartLook){0} : default_look(chart);
    if (index == NONE) {
        return look;
    }
    const ChartStyling *styling = &chart->stylings.items[index];
    look.styled = true;
    for (size_t i = 0; i < styling->classes.count; i++) {
        const char *name = styling->classes.items[i];
        overlay_class(chart, &look, name);
        if (starts_as(name, "accept") || starts_as(name, "final") || starts_as(name, "acept")) {
            look.accept_class = name;
        } else if (starts_as(name, "start") || starts_as(name, "init") ||
                   starts_as(name, "inici")) {
            look.start_class = name;
        }
    }
    overlay_look(&look, &styling->look);
    return look;
}
