// Uploads: their limits, dropping files into the dashed box, and progress.
"use strict";

const MAX_UPLOAD_BYTES = 20 * 1024 * 1024;
const MAX_UPLOAD_FILES = 2000;

// A file of a dropped folder has its path as its name.
const pathOf = (file) => file.webkitRelativePath || file.name;

// A folder comes with its history, which is large and is dropped on arrival anyway.
document.addEventListener("htmx:configRequest", (event) => {
  const form = event.detail.formData;
  const files = form.getAll("file").filter((file) => !/(^|\/)\.git\//.test(pathOf(file)));
  form.delete("file");
  files.forEach((file) => form.append("file", file, pathOf(file)));
  const tooMany = files.length > MAX_UPLOAD_FILES;
  if (tooMany || files.reduce((sum, file) => sum + file.size, 0) > MAX_UPLOAD_BYTES) {
    event.preventDefault();
    const folder = largestFolder(files, (file) => (tooMany ? 1 : file.size));
    complain(event.detail.elt, `That is more than ${tooMany ? "2,000 files" : "20 MB"}. `
      + (folder ? `The largest part is the folder '${folder}'. ` : "")
      + "Leave out what your build makes and downloaded packages: folders such as target, build, node_modules "
      + "and .venv. If you use git, this packs only what you have committed: git archive -o mine.zip HEAD");
  }
});

// Among the folders directly inside the chosen one. It is empty if loose files weigh more.
function largestFolder(files, weigh) {
  const weights = new Map();
  for (const file of files) {
    const folder = pathOf(file).split("/").slice(1, -1)[0] ?? "";
    weights.set(folder, (weights.get(folder) ?? 0) + weigh(file));
  }
  return [...weights].sort(([, one], [, other]) => other - one)[0][0];
}

// The two file fields are alternatives.
document.addEventListener("change", ({ target }) => {
  for (const field of target.closest(".drop")?.querySelectorAll("input") ?? []) {
    if (field !== target) {
      field.value = "";
    }
  }
});

for (const type of ["dragover", "dragleave", "drop"]) {
  document.addEventListener(type, (event) => {
    const box = event.target.closest?.(".drop");
    if (box) {
      event.preventDefault();
      box.classList.toggle("over", type === "dragover");
      if (type === "drop") {
        takeDropped(box, event.dataTransfer);
      }
    }
  });
}

async function takeDropped(box, dropped) {
  // The browser empties the list as soon as this function first waits.
  const items = [...dropped.items].filter((item) => item.kind === "file").map((item) => [item.webkitGetAsEntry(), item.getAsFile()]);
  try {
    const found = await Promise.all(items.map(([entry, file]) => (entry?.isDirectory ? filesUnder(entry) : [file])));
    const chosen = new DataTransfer();
    found.flat().forEach((file) => chosen.items.add(file));
    const field = box.querySelector("input");
    field.files = chosen.files;
    field.dispatchEvent(new Event("change", { bubbles: true }));
  } catch (error) {
    complain(box.closest("form"), `What you dropped could not be read: ${error.message} Choose it with a button.`);
  }
}

async function filesUnder(entry) {
  if (entry.isFile) {
    const file = await new Promise((resolve, reject) => entry.file(resolve, reject));
    return [new File([file], entry.fullPath.slice(1))];
  }
  const files = [];
  const reader = entry.createReader();
  const nextBatch = () => new Promise((resolve, reject) => reader.readEntries(resolve, reject));
  // A reader gives a folder's entries a hundred at a time, and then none.
  for (let batch = await nextBatch(); batch.length > 0; batch = await nextBatch()) {
    files.push(...(await Promise.all(batch.filter((inner) => inner.name !== ".git").map(filesUnder))).flat());
  }
  return files;
}

document.addEventListener("htmx:beforeSend", ({ detail }) => {
  const box = detail.requestConfig.elt.querySelector(".drop");
  if (box) {
    const bar = document.createElement("progress");
    const words = document.createElement("small");
    bar.setAttribute("aria-label", "Upload");
    box.append(bar, words);
    detail.xhr.upload.addEventListener("progress", ({ loaded, total }) => {
      bar.value = loaded / total;
      words.textContent = loaded < total ? `Sent ${Math.floor(100 * bar.value)}%.` : "All sent. Wait for the answer.";
    });
    detail.xhr.addEventListener("loadend", () => [bar, words].forEach((part) => part.remove()));
  }
});
