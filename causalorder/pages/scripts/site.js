// What the site tells each of its pages; see document.py.

export const SITE = JSON.parse(document.getElementById("co-site").textContent);

// One host may serve several courses, each in its own folder.
export const FOLDER = new URL(".", location.href).pathname;
