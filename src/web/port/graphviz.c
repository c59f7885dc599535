/* Graphviz's engines are linked in, since no plugin can be loaded. */
#include <gvc.h>

extern gvplugin_library_t gvplugin_dot_layout_LTX_library, gvplugin_neato_layout_LTX_library;

/* build.mk gives Graphviz's own function another name. */
GVC_t *gvContext(void) {
    static const lt_symlist_t plugins[] = {
        {"gvplugin_dot_layout_LTX_library", &gvplugin_dot_layout_LTX_library},
        {"gvplugin_neato_layout_LTX_library", &gvplugin_neato_layout_LTX_library},
        {NULL, NULL}};
    return gvContextPlugins(plugins, 0);
}
