# make           the program and the libraries, in build/
# make demo      installs what is missing, builds, and draws the two headline pictures
# make test      installs what is missing, builds, and runs the tests
# The other targets are in the files included at the end.
# All of it must work with GNU make 3.81, which macOS has.

BUILD ?= build
CFLAGS ?= -O2 -g
PKG_CONFIG ?= pkg-config
OBJCOPY ?= objcopy
SYSTEM := $(shell uname -s)

VERSION := $(shell sed -n 's/.*define NERODE_VERSION "\(.*\)"/\1/p' include/nerode.h)
PACKAGES := libcgraph libgvc libpng zlib pangocairo jansson expat libutf8proc
NEEDS := sh src/packaging/needs.sh

WARNINGS := -Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wstrict-prototypes \
            -Wmissing-prototypes -Wformat=2 -Wvla -Wundef

ifeq ($(SYSTEM),Darwin)
SYSTEM_FLAGS := -D_DARWIN_C_SOURCE
SYSTEM_LIBS := -liconv
else
# GNU libiconv's header renames the functions, and hides the C library's if it lies beside a package's.
SYSTEM_LIBS = $(shell $(CC) $(PACKAGE_CFLAGS) $(CPPFLAGS) $(CFLAGS) -E -include iconv.h -x c /dev/null | \
    grep libiconv_open >/dev/null && echo -liconv)
endif

# Asked for once, when first used, since `make test` may install the packages after make has started.
ask_package_cflags = $(patsubst -I%,-isystem %,$(shell $(PKG_CONFIG) --cflags $(PACKAGES))) \
    -DGRAPHVIZ_BEFORE_9=$(shell $(PKG_CONFIG) --atleast-version=9 libcgraph; echo $$?)
PACKAGE_CFLAGS = $(if $(known_cflags),,$(eval known_cflags := $$(ask_package_cflags)))$(known_cflags)
LIBS = $(shell $(PKG_CONFIG) --libs $(PACKAGES)) $(SYSTEM_LIBS) -lm
SOURCE_FLAGS = -std=c11 -D_XOPEN_SOURCE=700 $(SYSTEM_FLAGS) -Iinclude -Isrc -I$(BUILD)/embedded \
               $(PACKAGE_CFLAGS) $(WARNINGS) $(CPPFLAGS)

CLI_SOURCES := $(sort $(wildcard src/cli/*.c))
LIB_SOURCES := $(filter-out $(CLI_SOURCES) src/web/%,$(sort $(wildcard src/*/*.c src/*/*/*.c)))
CLI_OBJECTS := $(CLI_SOURCES:%.c=$(BUILD)/obj/%.o)
LIB_OBJECTS := $(LIB_SOURCES:%.c=$(BUILD)/obj/%.o)
# src/write/assets/NAME becomes NAME.inc: its bytes, as the body of an array.
EMBEDDED := $(patsubst src/write/assets/%,$(BUILD)/embedded/%.inc,$(wildcard src/write/assets/*))

.PHONY: all clean check-needs
.DELETE_ON_ERROR:
.SECONDARY:

# src/packaging/install.mk adds the libraries.
all: $(BUILD)/nerode

check-needs:
	@PKG_CONFIG='$(PKG_CONFIG)' $(NEEDS) check build

$(BUILD)/obj/%.o: %.c | check-needs $(EMBEDDED)
	@mkdir -p $(@D)
	@echo "  CC  $<"
	@$(CC) $(SOURCE_FLAGS) -fPIC -fvisibility=hidden $(CFLAGS) -MMD -MP -c $< -o $@

$(BUILD)/embedded/%.inc: src/write/assets/%
	@mkdir -p $(@D)
	@od -An -v -tu1 $< | sed 's/[0-9][0-9]*/&,/g' > $@

$(BUILD)/nerode: $(CLI_OBJECTS) $(LIB_OBJECTS)
	@echo "  LD  $@"
	@$(CC) $(CFLAGS) $(LDFLAGS) $^ $(LIBS) -o $@

include $(wildcard src/packaging/*.mk src/web/web.mk tests/*.mk tests/*/*.mk gallery/*.mk)
-include $(CLI_OBJECTS:.o=.d) $(LIB_OBJECTS:.o=.d)

clean:
	rm -rf $(BUILD)
