"""Headless Firefox, driven over Marionette, with the methods of browser.py that both can do."""
import html
import json
import os
import pathlib
import shutil
import socket
import subprocess
import time

PREFERENCES = {"marionette.port": 0, "network.dns.disabled": True, "security.fileuri.strict_origin_policy": False,
               "ui.useOverlayScrollbars": 1}


class Firefox:
    def __init__(self, profile):
        self.profile = pathlib.Path(profile)
        self.profile.mkdir(exist_ok=True)
        (self.profile / "user.js").write_text("".join(f"user_pref({json.dumps(name)}, {json.dumps(value)});\n" for name, value in PREFERENCES.items()))
        program = os.environ.get("FIREFOX") or shutil.which("firefox")
        self.process = subprocess.Popen([program, "--headless", "--marionette", "--no-remote", "--profile", self.profile],
                                        env={**os.environ, "HOME": str(self.profile)}, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
        self.connection = socket.create_connection(("127.0.0.1", self.wait_for_port()), timeout=120)
        self.replies = self.connection.makefile("rb")
        self.receive()
        self.call("WebDriver:NewSession")
        self.call("WebDriver:SetWindowRect", width=1400, height=1000)

    def wait_for_port(self):
        file = self.profile / "MarionetteActivePort"
        for _ in range(1200):
            if file.exists() and file.read_text():
                return int(file.read_text())
            time.sleep(0.1)
        self.process.kill()
        raise RuntimeError("Firefox has not started")

    def close(self):
        self.call("Marionette:Quit")
        self.replies.close()
        self.connection.close()
        self.process.wait(timeout=60)

    def receive(self):
        size = b""
        while (digit := self.replies.read(1)).isdigit():
            size += digit
        return json.loads(self.replies.read(int(size)))

    def call(self, command, **parameters):
        message = json.dumps([0, 1, command, parameters]).encode()
        self.connection.sendall(b"%d:%s" % (len(message), message))
        _, _, error, result = self.receive()
        if error:
            raise RuntimeError(error["message"])
        return result

    def show(self, url, width, height, dark=False):
        """Its window cannot be as small as a phone, but a frame can. The frame also hands on its colour scheme."""
        holder = self.profile / "holder.html"
        holder.write_text(f'<!DOCTYPE html><iframe src="{html.escape(url)}" width={width} height={height} '
                          f'style="border: 0; color-scheme: {"dark" if dark else "light"}"></iframe>')
        self.call("WebDriver:Navigate", url="about:blank")
        self.call("WebDriver:Navigate", url=holder.as_uri())
        self.call("WebDriver:SwitchToFrame", id=0)

    def value(self, script):
        return self.call("WebDriver:ExecuteScript", script=f"return ({script})", sandbox=None)["value"]

    def click(self, selector):
        box = self.value(f"document.querySelector({json.dumps(selector)}).getBoundingClientRect().toJSON()")
        move = {"type": "pointerMove", "x": round(box["x"] + box["width"] / 2), "y": round(box["y"] + box["height"] / 2), "duration": 0}
        self.call("WebDriver:PerformActions", actions=[{"type": "pointer", "id": "mouse", "actions": [
            move, {"type": "pointerDown", "button": 0}, {"type": "pointerUp", "button": 0}]}])
