"""Real JupyterLab in real Chromium: for the tests, the benchmarks and refresh.py."""

import json
import os
import secrets
import shutil
import socket
import subprocess
import sys
import tempfile
import time
import urllib.request
import warnings
from contextlib import contextmanager
from pathlib import Path

import nbformat
from playwright.sync_api import sync_playwright

LAB_SETTINGS = {
    "notebook-extension/tracker": {"windowingMode": "none"},
    "apputils-extension/notification": {"fetchNews": "false", "checkForUpdates": False},
}
QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-quic"]


def find_chromium():
    names = (os.environ.get("CHROMIUM", ""), "chromium", "chromium-browser", "google-chrome")
    if found := next(filter(None, map(shutil.which, names)), None):
        return found
    with sync_playwright() as playwright:
        own = playwright.chromium.executable_path
    return own if Path(own).exists() else None


@contextmanager
def chromium():
    path = find_chromium()
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=path, args=QUIET)
        yield browser
        browser.close()


def free_port():
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        return probe.getsockname()[1]


@contextmanager
def server(command, folder, **environment):
    """Run `command` with no user settings. Yields its address, its token and its process."""
    port, token = free_port(), secrets.token_hex(16)
    with tempfile.TemporaryDirectory() as home:
        names = [
            "JUPYTER_CONFIG",
            "JUPYTER_DATA",
            "JUPYTER_RUNTIME",
            "JUPYTERLAB_SETTINGS",
            "JUPYTERLAB_WORKSPACES",
        ]
        folders = {f"{name}_DIR": f"{home}/{name}" for name in names}
        for plugin, settings in LAB_SETTINGS.items():
            path = Path(
                folders["JUPYTERLAB_SETTINGS_DIR"], "@jupyterlab", f"{plugin}.jupyterlab-settings"
            )
            path.parent.mkdir(parents=True)
            path.write_text(json.dumps(settings))
        log = Path(home, "log")
        with log.open("w") as output:
            process = subprocess.Popen(
                [*command, "--no-browser", f"--port={port}"],
                cwd=folder,
                env=os.environ | folders | {"JUPYTER_TOKEN": token} | environment,
                stdout=output,
                stderr=output,
            )
        try:
            wait_for_port(port, process, log)
            yield f"http://127.0.0.1:{port}", token, process
        finally:
            process.terminate()
            try:
                process.wait(30)
            except subprocess.TimeoutExpired:  # Jupyter can hang on a kernel that was starting
                process.kill()
                process.wait()
                warnings.warn(f"The server had to be killed:\n{log.read_text()}", stacklevel=1)


def wait_for_port(port, process, log):
    for _ in range(600):
        with socket.socket() as probe:
            if probe.connect_ex(("127.0.0.1", port)) == 0:
                return
        if process.poll() is not None:
            break
        time.sleep(0.1)
    raise RuntimeError(f"The server did not start:\n{log.read_text()}")


def write_notebook(path, cells):
    kernel = {"name": "python3", "display_name": "Python 3", "language": "python"}
    code = [nbformat.v4.new_code_cell(cell) for cell in cells]
    nbformat.write(nbformat.v4.new_notebook(cells=code, metadata={"kernelspec": kernel}), path)


def command(page, name, **arguments):
    return page.evaluate(
        "async ([n, a]) => { await jupyterapp.commands.execute(n, a) }", [name, arguments]
    )


def open_notebook(page, url, name):
    page.goto(url)
    page.wait_for_function(
        """name => {
            const panel = window.jupyterapp?.shell.currentWidget;
            const kernel = panel?.sessionContext?.session?.kernel;
            return panel?.context?.path === name && kernel?.connectionStatus === "connected"
                && kernel.status === "idle";
        }""",
        arg=name,
    )
    page.evaluate("async () => { await jupyterapp.restored; jupyterapp.shell.collapseLeft() }")


class Lab:
    def __init__(self, browser, address, token, folder):
        self.browser, self.address, self.token, self.folder = browser, address, token, Path(folder)

    @contextmanager
    def notebook(self, source, width=1280, height=720, scale=1, run=True):
        """Open and run a notebook: a file name in the folder, or a list of cells."""
        name = source if isinstance(source, str) else f"{secrets.token_hex(4)}.ipynb"
        if name != source:
            write_notebook(self.folder / name, source)
        page = self.browser.new_page(
            viewport={"width": width, "height": height}, device_scale_factor=scale
        )
        page.set_default_timeout(60_000)
        try:
            workspace = f"{self.address}/lab/workspaces/{secrets.token_hex(4)}"
            open_notebook(page, f"{workspace}/tree/{name}?reset&token={self.token}", name)
            if run:
                command(page, "notebook:run-all-cells")
            yield page
        finally:
            page.close()
            for session in json.loads(self.request("GET", "sessions")):
                if session["path"] == name:
                    self.request("DELETE", f"sessions/{session['id']}")

    def request(self, method, path):
        headers = {"Authorization": f"token {self.token}"}
        request = urllib.request.Request(
            f"{self.address}/api/{path}", headers=headers, method=method
        )
        with urllib.request.build_opener(urllib.request.ProxyHandler({})).open(request) as reply:
            return reply.read()


@contextmanager
def jupyterlab(browser, folder=None, start=None, **environment):
    """By default started the way users start it, on a temporary copy of the lessons."""
    with tempfile.TemporaryDirectory() as scratch:
        folder = folder or scratch
        start = start or [sys.executable, "-m", "causalorder", "lab", str(folder)]
        exposed = [*start, "--LabApp.expose_app_in_browser=True"]
        with server(exposed, folder, **environment) as (address, token, _):
            yield Lab(browser, address, token, folder)


if __name__ == "__main__" and not find_chromium():
    print("No Chromium on PATH. Asking Playwright to install one.", flush=True)
    if subprocess.call([sys.executable, "-m", "playwright", "install", "chromium"]):
        print("That failed, so THE BROWSER TESTS WILL BE SKIPPED. Install Chromium to run them.")
