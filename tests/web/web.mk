# make test-web checks the scripts of the page and of the npm package, and uses both as they ship.

.PHONY: test-web

test-web: web
	@$(NEEDS) install engines publishing
	@$(MAKE) --no-print-directory -j$(JOBS) $(BUILD)/nerode
	cp src/web/npm/nerode.js $(WEB)/page/nerode.cjs
	cd $(WEB)/page && npx --no-install tsc && npx --no-install eslint .
	NERODE=$(abspath $(BUILD)/nerode) WEB=$(abspath $(WEB)) PYTHONPATH=tests/publishing python3 -B -m unittest discover -s tests/web
