"""Firefox and WebKit, driven by Selenium, for a short pass over the site."""

import os
import shutil
import subprocess
from contextlib import contextmanager

from selenium import webdriver
from selenium.webdriver.webkitgtk.service import Service as WebKitService

PROGRAMS = {"firefox": ("geckodriver", "firefox-esr"), "webkit": ("WebKitWebDriver", "Xvfb")}
# Or Selenium would look for drivers on the web, and report its use.
QUIET = {"SE_OFFLINE": "true", "SE_AVOID_STATS": "true"}


def missing_for(engine):
    return [name for name in PROGRAMS[engine] if not shutil.which(name)]


@contextmanager
def firefox():
    os.environ.update(QUIET)
    options = webdriver.FirefoxOptions()
    options.binary_location = shutil.which("firefox-esr")
    options.add_argument("-headless")
    with webdriver.Firefox(
        options, webdriver.FirefoxService(shutil.which("geckodriver"))
    ) as driver:
        yield driver


@contextmanager
def virtual_screen():
    """Yields its name, such as ":1"."""
    command = ["Xvfb", "-displayfd", "1", "-screen", "0", "1280x1000x24", "-nolisten", "tcp"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL) as server:
        try:
            yield f":{int(server.stdout.readline())}"
        finally:
            server.terminate()


@contextmanager
def webkit():
    os.environ.update(QUIET)
    with virtual_screen() as display:
        service = WebKitService(
            shutil.which("WebKitWebDriver"), env=os.environ | {"DISPLAY": display}
        )
        with webdriver.WebKitGTK(webdriver.WebKitGTKOptions(), service) as driver:
            yield driver


ENGINES = {"firefox": firefox, "webkit": webkit}
