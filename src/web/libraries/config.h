/* What the `configure` of Graphviz would find, and that of expat and jansson. */
#define PACKAGE_VERSION "2.42"
#define DEFAULT_DPI 96
#define GVPLUGIN_CONFIG_FILE "config6"

#define DIGCOLA 1
#define SFDP 1
#define HAVE_EXPAT 1
#define HAVE_EXPAT_H 1

#define HAVE_DRAND48 1
#define HAVE_INTPTR_T 1
#define HAVE_LRAND48 1
#define HAVE_SETENV 1
#define HAVE_SRAND48 1
#define HAVE_STDBOOL_H 1
#define HAVE_STDINT_H 1
#define HAVE_STDLIB_H 1
#define HAVE_STRCASECMP 1
#define HAVE_STRERROR 1
#define HAVE_STRINGS_H 1
#define HAVE_STRING_H 1
#define HAVE_STRNCASECMP 1
#define HAVE_SYS_TYPES_H 1
#define HAVE_UNISTD_H 1
#define HAVE_VSNPRINTF 1

#define INITIAL_HASHTABLE_ORDER 3

#define BYTEORDER 1234
#define XML_CONTEXT_BYTES 1024
#define XML_DTD 1
#define XML_GE 1
#define XML_NS 1
#define XML_DEV_URANDOM 1
