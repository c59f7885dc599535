# The libraries, and make install, uninstall, dist and deb.

PREFIX ?= /usr/local
LIBDIR ?= $(PREFIX)/lib
ZSH_FUNCTIONS ?= $(PREFIX)/share/zsh/site-functions
MAJOR_VERSION := $(firstword $(subst ., ,$(VERSION)))

# The shared library's three names: for the linker, for the loader, and of the installed file.
ifeq ($(SYSTEM),Darwin)
LINK_NAME := libnerode.dylib
SONAME := libnerode.$(MAJOR_VERSION).dylib
SHARED := libnerode.$(VERSION).dylib
SHARED_FLAGS := -dynamiclib -install_name @rpath/$(SONAME) -compatibility_version $(MAJOR_VERSION) \
                -current_version $(VERSION) -Wl,-headerpad_max_install_names
# Apple's `ld -r` makes hidden names local by itself.
LOCALIZE_HIDDEN := :
# A library there holds the path at which programs look for it.
RECORD_PATH = install_name_tool -id '$(LIBDIR)/$(SONAME)' '$(DESTDIR)$(LIBDIR)/$(SHARED)'
else
LINK_NAME := libnerode.so
SONAME := libnerode.so.$(MAJOR_VERSION)
SHARED := libnerode.so.$(VERSION)
SHARED_FLAGS := -shared -Wl,-soname,$(SONAME)
LOCALIZE_HIDDEN = $(OBJCOPY) --localize-hidden
endif

.PHONY: install uninstall dist deb

all: $(BUILD)/libnerode.a $(BUILD)/$(LINK_NAME)

# One object in which all but nerode_* is local, so that no inner name can clash with a host's.
$(BUILD)/libnerode.a: $(LIB_OBJECTS)
	@echo "  AR  $@"
	@$(CC) -r -nostdlib $^ -o $(BUILD)/obj/libnerode.o
	@$(LOCALIZE_HIDDEN) $(BUILD)/obj/libnerode.o
	@rm -f $@ && $(AR) rcs $@ $(BUILD)/obj/libnerode.o

$(BUILD)/$(LINK_NAME): $(LIB_OBJECTS)
	@echo "  LD  $@"
	@$(CC) $(SHARED_FLAGS) $(CFLAGS) $(LDFLAGS) $^ $(LIBS) -o $@
	@ln -sf $(LINK_NAME) $(BUILD)/$(SONAME)

$(BUILD)/completion.%: src/packaging/completion.sh $(BUILD)/nerode
	@sh $< $* $(BUILD)/nerode > $@

PYTHON_FILES := $(sort $(wildcard src/python/nerode/*.py src/python/nerode/py.typed))
PYTHON_PACKAGE := $(PREFIX)/share/nerode/python/nerode

# Each is SOURCE:DESTINATION.
PROGRAMS := $(BUILD)/nerode:$(PREFIX)/bin/nerode
DATA := include/nerode.h:$(PREFIX)/include/nerode.h \
        $(BUILD)/libnerode.a:$(LIBDIR)/libnerode.a \
        $(BUILD)/$(LINK_NAME):$(LIBDIR)/$(SHARED) \
        docs/nerode.1:$(PREFIX)/share/man/man1/nerode.1 \
        $(BUILD)/completion.bash:$(PREFIX)/share/bash-completion/completions/nerode \
        $(BUILD)/completion.zsh:$(ZSH_FUNCTIONS)/_nerode \
        src/pandoc/nerode.lua:$(PREFIX)/share/nerode/nerode.lua \
        $(foreach file,$(PYTHON_FILES),$(file):$(PYTHON_PACKAGE)/$(notdir $(file)))
PKG_CONFIG_FILE := $(LIBDIR)/pkgconfig/nerode.pc
LINKS := $(LIBDIR)/$(SONAME) $(LIBDIR)/$(LINK_NAME)

source_of = $(firstword $(subst :, ,$(1)))
target_of = $(DESTDIR)$(lastword $(subst :, ,$(1)))
define install_one
	install -d "$$(dirname '$(target_of)')"
	install -m $(2) $(source_of) '$(target_of)'

endef

# `deb` installs with a second make, which may run beside the first. So all that is shared is built
# before it starts, and `install` writes nothing into the build folder.
install deb: all $(BUILD)/completion.bash $(BUILD)/completion.zsh

install:
	install -d '$(DESTDIR)$(LIBDIR)/pkgconfig'
	sed -e 's|@PREFIX@|$(PREFIX)|; s|@LIBDIR@|$(LIBDIR)|; s|@VERSION@|$(VERSION)|; s|@LIBS@|$(LIBS)|' \
	    src/packaging/nerode.pc.in > '$(DESTDIR)$(PKG_CONFIG_FILE)'
	chmod 644 '$(DESTDIR)$(PKG_CONFIG_FILE)'
	$(foreach pair,$(PROGRAMS),$(call install_one,$(pair),755))
	$(foreach pair,$(DATA),$(call install_one,$(pair),644))
	$(foreach link,$(LINKS),ln -sf $(SHARED) '$(DESTDIR)$(link)';)
	$(RECORD_PATH)

uninstall:
	rm -f $(foreach pair,$(PROGRAMS) $(DATA) $(PKG_CONFIG_FILE) $(LINKS),'$(call target_of,$(pair))')
	rm -rf '$(DESTDIR)$(PYTHON_PACKAGE)/__pycache__'
	-cd '$(DESTDIR)$(PREFIX)/share' && rmdir -p nerode/python/nerode

dist:
	@mkdir -p $(BUILD)
	tar -czf $(BUILD)/nerode-$(VERSION).tar.gz --transform 's|^|nerode-$(VERSION)/|' --sort=name \
	    --owner=0 --group=0 Makefile README.md LICENSE src include tests gallery docs .clang-format .clang-tidy

deb:
	@$(NEEDS) check package
	rm -rf $(BUILD)/deb
	$(MAKE) install DESTDIR=$(abspath $(BUILD))/deb PREFIX=/usr ZSH_FUNCTIONS=/usr/share/zsh/vendor-completions \
	    LIBDIR=/usr/lib/$$(dpkg-architecture -qDEB_HOST_MULTIARCH)
	sh src/packaging/deb.sh $(BUILD)/deb $(VERSION) $(BUILD)
