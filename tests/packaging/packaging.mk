# make test-packages installs nerode in each way that it ships, and uses what was installed.

.PHONY: test-packages

test-packages:
	@$(NEEDS) install build fonts package
	sh tests/packaging/installs.sh $(JOBS)
