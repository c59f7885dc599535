#include "web/bridge/bridge.h"

#include "api/commands.h"
#include "explain/phrases.h"

static json_t *views_of(const char *command) {
    json_t *views = json_pack("[s]", "result");
    for (size_t i = 0; nerode_front_option_at(i); i++) {
        const nerode_option_info *option = nerode_front_option_at(i);
        if (option->view != NERODE_VIEW_RESULT && nerode_command_has_view(command, option->view)) {
            json_array_append_new(views, json_string(option->name));
        }
    }
    return views;
}

static json_t *options_of(const char *command) {
    json_t *options = json_array();
    for (size_t i = 0; nerode_option_at(i); i++) {
        const nerode_option_info *option = nerode_option_at(i);
        if (nerode_command_takes(command, option->name)) {
            json_array_append_new(options,
                                  json_pack("{ss ss? ss? ss ss}", "name", option->name, "value",
                                            option->value, "choices",
                                            nerode_command_choices(command, option->name), "group",
                                            option->group, "summary", option->summary));
        }
    }
    return options;
}

static json_t *describe_command(const nerode_command_info *info) {
    const Phrase topic = command_named(info->name)->topic;
    return json_pack("{ss ss s{ss ss} si sb so so}", "name", info->name, "summary", info->summary,
                     "topic", "en", phrase_text(LANGUAGE_EN, topic), "es",
                     phrase_text(LANGUAGE_ES, topic), "files", (int)info->min_automata, "takesText",
                     info->max_texts > 0, "views", views_of(info->name), "options",
                     options_of(info->name));
}

json_t *describe_tables(void) {
    json_t *commands = json_array();
    for (size_t i = 0; nerode_command_at(i); i++) {
        json_array_append_new(commands, describe_command(nerode_command_at(i)));
    }
    return json_pack("{ss so}", "version", nerode_version(), "commands", commands);
}
