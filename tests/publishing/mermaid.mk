# The real Mermaid, for test_mermaid.py. Its bundle needs none of the packages that it depends on.
# `make test-publishing MERMAID_VERSION=13.0.0` tries another.

MERMAID_VERSION := 11.17.2
export MERMAID := $(abspath $(BUILD))/mermaid-$(MERMAID_VERSION)/package/dist/mermaid.min.js

test-publishing: $(MERMAID)

$(MERMAID):
	@$(NEEDS) install publishing
	@mkdir -p $(BUILD)/mermaid-$(MERMAID_VERSION)
	cd $(BUILD)/mermaid-$(MERMAID_VERSION) && npm pack --silent mermaid@$(MERMAID_VERSION) && \
	    tar -xzf mermaid-$(MERMAID_VERSION).tgz package/dist/mermaid.min.js
