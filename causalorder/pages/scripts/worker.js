// The worker that holds a page's Python. python.js starts it, and worker.py answers its requests.
// It runs from a data URL, so it can import no file, and cannot reach the site's storage.
// In WebKit it cannot read a Blob either.

const LIBRARY = "/lib/python3.14";
const NOWHERE = "https://pyodide.invalid/"; // only `fetch` below ever sees this address
const EMPTY_ZIP = new Uint8Array([80, 75, 5, 6, ...Array(18).fill(0)]);
const NEWLINE = 10;
const START = `
import sys
sys.dont_write_bytecode = False
from causalorder.pages.worker import answer
answer
`;

let pyodide;
let answer;
let kept = 0; // files of bytecode that the page has

function bytesOf(base64) {
  if (Uint8Array.fromBase64) return Uint8Array.fromBase64(base64);
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let k = 0; k < text.length; k++) bytes[k] = text.charCodeAt(k);
  return bytes;
}

function unzipped(base64) {
  const stream = new Response(bytesOf(base64)).body.pipeThrough(new DecompressionStream("gzip"));
  return new Response(stream).arrayBuffer();
}

// The files in an archive, by their paths; see python_files.py.
function filesIn(archive) {
  const bytes = new Uint8Array(archive);
  let start = bytes.indexOf(NEWLINE) + 1;
  const index = JSON.parse(new TextDecoder().decode(bytes.subarray(0, start)));
  return index.map(([path, size]) => {
    start += size;
    return [path, bytes.subarray(start - size, start)];
  });
}

function moduleOf(bytes, name) {
  const source = `${new TextDecoder().decode(bytes)}\n//# sourceURL=${name}`;
  return import(`data:text/javascript;charset=utf-8,${encodeURIComponent(source)}`);
}

function install(FS, files) {
  const folders = new Set();
  for (const [path, content] of files) {
    if (!path.startsWith("/")) continue;
    const folder = path.slice(0, path.lastIndexOf("/"));
    if (!folders.has(folder)) FS.mkdirTree(folder);
    folders.add(folder);
    FS.writeFile(path, content, { canOwn: true });
    FS.utime(path, 0, 0); // bytecode is valid only for a source of the same date
  }
}

async function start({ parts, bytecode }) {
  const archives = await Promise.all(parts.map(unzipped));
  if (bytecode) archives.push(bytecode);
  const files = new Map(archives.flatMap(filesIn));
  kept = [...files.keys()].filter((path) => path.endsWith(".pyc")).length;
  // The standard library is installed as files, since Python keeps no bytecode of a zip's.
  const served = {
    "pyodide.asm.wasm": files.get("pyodide.asm.wasm"),
    "python_stdlib.zip": EMPTY_ZIP,
  };
  self.fetch = async (address) => {
    const content = served[String(address).replace(NOWHERE, "")];
    if (!content) throw new TypeError("A page's Python fetches nothing.");
    return new Response(content, { headers: { "Content-Type": "application/wasm" } });
  };
  const names = ["pyodide.mjs", "pyodide.asm.mjs", "viz.js"];
  const [loader, runtime, viz] = await Promise.all(
    names.map((name) => moduleOf(files.get(name), name)),
  );
  const startingGraphviz = viz.instance();
  pyodide = await loader.loadPyodide({
    indexURL: NOWHERE,
    lockFileContents: new TextDecoder().decode(files.get("pyodide-lock.json")),
    createPyodideModule: runtime.default,
    stdin: () => null, // so input() meets the end of its input
    env: { PYTHONPATH: LIBRARY },
    fsInit: (FS) => install(FS, files),
  });
  const graphviz = await startingGraphviz;
  pyodide.registerJsModule("graphviz_in_the_worker", {
    render: (dot, engine) => graphviz.renderString(dot, { engine, format: "json0" }),
  });
  answer = pyodide.runPython(START);
  return true;
}

function bytecodeUnder(folder) {
  const { FS } = pyodide;
  return FS.readdir(folder).flatMap((name) => {
    const path = `${folder}/${name}`;
    if (name.endsWith(".pyc")) return [path];
    return !name.includes(".") && FS.isDir(FS.stat(path).mode) ? bytecodeUnder(path) : [];
  });
}

// All bytecode as an archive, or null if the page has it already.
function newBytecode() {
  const paths = bytecodeUnder(LIBRARY);
  if (paths.length === kept) return null;
  kept = paths.length;
  const contents = paths.map((path) => pyodide.FS.readFile(path));
  const index = JSON.stringify(paths.map((path, k) => [path, contents[k].length]));
  const pieces = [new TextEncoder().encode(`${index}\n`), ...contents];
  const archive = new Uint8Array(pieces.reduce((size, piece) => size + piece.length, 0));
  let start = 0;
  for (const piece of pieces) {
    archive.set(piece, start);
    start += piece.length;
  }
  return archive.buffer;
}

function handle(message) {
  if (message.start) return start(message.start);
  if (message.newBytecode) return newBytecode();
  const tell = (news) => postMessage({ news: JSON.parse(news) });
  return JSON.parse(answer(JSON.stringify(message.request), tell));
}

addEventListener("message", async ({ data }) => {
  postMessage({ heard: true });
  try {
    postMessage({ reply: await handle(data) });
  } catch (error) {
    postMessage({ crash: String(error?.message ?? error).slice(-2000) });
  }
});
