"""The web page, SVG and APNG, in Chromium, with a real mouse and keyboard."""
from browser import Browser
from workbench import COURSE, Workbench

ALL_STEPS = [f"step-{n}" for n in range(1, 7)]


class Page(Workbench):
    def setUp(self):
        super().setUp()
        self.nerode("minimize", COURSE / "eight-states.dot", "--steps", "-o", "steps.html")
        self.url = (self.folder / "steps.html").as_uri()
        self.browser = Browser(self.folder / "profile")
        self.addCleanup(self.browser.close)
        self.resize(1280, 900)

    def resize(self, width, height):
        self.browser.call("Emulation.setDeviceMetricsOverride", width=width, height=height, deviceScaleFactor=1, mobile=width < 500)

    def shown(self):
        return self.browser.value("[...document.querySelectorAll('section')].filter((step) => "
                                  "step.offsetHeight && getComputedStyle(step).visibility === 'visible').map((step) => step.id)")

    def test_buttons_keys_and_the_slider_step(self):
        browser = self.browser
        browser.open(self.url)
        self.assertEqual(self.shown(), ["step-1"])
        for act, target, step in ((browser.click, "#next", 2), (browser.press, "ArrowRight", 3), (browser.click, "#previous", 2),
                                  (browser.press, "ArrowLeft", 1), (browser.press, "ArrowLeft", 1),
                                  (lambda slider: browser.click(slider, 0.99), "input", 6)):
            act(target)
            self.assertEqual(self.shown(), [f"step-{step}"])
        self.assertEqual(browser.value("location.hash"), "#step-6")
        self.assertEqual([sent["request"]["url"] for sent in browser.seen("Network.requestWillBeSent")], [self.url])

    def test_a_link_opens_its_step_and_play_runs_to_the_end(self):
        self.browser.open(self.url + "#step-5")
        self.assertEqual(self.shown(), ["step-5"])
        self.browser.click("#play")
        self.assertEqual(self.browser.value("document.querySelector('#play').textContent"), "Pause")
        self.browser.value("new Promise((done) => setTimeout(done, 3000))")
        self.assertEqual(self.shown(), ["step-6"])

    def test_pointing_at_a_state_lights_its_class_in_every_panel(self):
        self.browser.open(self.url + "#step-6")
        self.browser.point_at("#step-6 .state.initial circle")
        self.assertEqual(self.browser.value("[...document.querySelectorAll('.lit title')].map((name) => name.textContent)"), ["q0", "q4", "q0, q4"])

    def test_print_and_a_page_without_scripts_show_every_step(self):
        self.browser.open(self.url)
        self.browser.call("Emulation.setEmulatedMedia", media="print")
        self.assertEqual(self.shown(), ALL_STEPS)
        self.browser.call("Emulation.setEmulatedMedia", media="screen")
        self.browser.call("Emulation.setScriptExecutionDisabled", value=True)
        self.browser.open(self.url + "?again")
        self.assertEqual(self.shown(), ALL_STEPS)

    def test_it_fits_a_phone(self):
        self.resize(360, 740)
        self.browser.open(self.url + "#step-6")
        self.assertEqual(self.browser.value("document.documentElement.scrollWidth"), 360)

    def test_text_in_svg_stays_inside_its_state_and_its_picture(self):
        self.nerode("determinize", COURSE / "double-letter.dot", "--explain", "-o", "figure.svg")
        self.browser.open((self.folder / "figure.svg").as_uri())
        margins = self.browser.value("""[...document.querySelectorAll('text')].map((text) => {
            const around = (text.closest('.state')?.querySelector('circle, rect') ?? document.documentElement).getBoundingClientRect();
            const box = text.getBoundingClientRect();
            return Math.min(box.left - around.left, around.right - box.right, box.top - around.top, around.bottom - box.bottom);
        })""")
        self.assertGreater(min(margins), 1)

    def test_every_frame_of_an_animation_decodes(self):
        self.nerode("minimize", COURSE / "eight-states.dot", "--steps", "--dpi=30", "-o", "steps.apng")
        self.browser.open(self.url)
        decoded = self.browser.value(f"""(async () => {{
            const decoder = new ImageDecoder({{type: 'image/png', data: new Uint8Array({list((self.folder / "steps.apng").read_bytes())})}});
            await decoder.tracks.ready;
            const frames = [];
            for (let frameIndex = 0; frameIndex < decoder.tracks.selectedTrack.frameCount; frameIndex++) {{
                frames.push((await decoder.decode({{frameIndex}})).complete);
            }}
            return frames;
        }})()""")
        self.assertEqual(decoded, [True] * 6)
