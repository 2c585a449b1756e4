// Colours the code in each element marked data-file, whose children are its lines. The library,
// highlight.js, is fetched only by a page that shows code.
"use strict";

const HIGHLIGHTER = { ...document.currentScript.dataset };

// The library knows most extensions by itself. These are the others, and those it mistakes for another language.
const LANGUAGE_OF = {
  cm: "c", vc: "c", mj: "java", hxx: "cpp", l: "lex", ll: "lex", flex: "lex", jflex: "lex", y: "yacc", yy: "yacc",
  ypp: "yacc", cup: "yacc", mly: "yacc", tm: "tm", j: "jasmin", tny: "tiny", ml: "ocaml", mli: "ocaml", mll: "ocaml",
  sml: "sml", sig: "sml", hs: "haskell", scala: "scala", sbt: "scala", fs: "fsharp", rkt: "scheme", scm: "scheme",
  clj: "clojure", lisp: "lisp", ex: "elixir", erl: "erlang", s: "x86asm", asm: "x86asm", gradle: "gradle",
  cmake: "cmake", "cmakelists.txt": "cmake", dart: "dart", jl: "julia", tex: "latex", run: "bash", build: "bash",
};

const scripts = new Map();

function loadScript(address) {
  if (!scripts.has(address)) {
    scripts.set(address, new Promise((onload, onerror) => {
      document.head.append(Object.assign(document.createElement("script"), { src: address, onload, onerror }));
    }));
  }
  return scripts.get(address);
}

async function languageOf(path, firstLine) {
  await loadScript(`${HIGHLIGHTER.library}highlight.min.js`);
  await loadScript(HIGHLIGHTER.grammars);
  const name = path.toLowerCase().split("/").at(-1);
  const ending = name.split(".").at(-1);
  const listed = [name, ending].find((key) => Object.hasOwn(LANGUAGE_OF, key));
  const language = /^#!.*python/.test(firstLine) ? "python" : listed ? LANGUAGE_OF[listed] : ending;
  if (listed && !hljs.getLanguage(language)) {
    await loadScript(`${HIGHLIGHTER.library}languages/${language}.min.js`);
  }
  return hljs.getLanguage(language) ? language : undefined;
}

// A comment or a string can span lines, so the whole text is coloured and then cut. Only text and
// class names are taken from what the library gives.
function colour(lines, language, margin) {
  const coloured = document.createElement("template");
  coloured.innerHTML = hljs.highlight(lines.map((line) => line.textContent.slice(margin)).join("\n"), { language }).value;
  const pieces = lines.map((line) => [line.textContent.slice(0, margin)]);
  const texts = document.createTreeWalker(coloured.content, NodeFilter.SHOW_TEXT);
  let row = 0;
  while (texts.nextNode()) {
    const className = texts.currentNode.parentElement?.className ?? "";
    texts.currentNode.data.split("\n").forEach((textContent, index) => {
      row += Math.min(index, 1);
      pieces[row].push(className ? Object.assign(document.createElement("span"), { className, textContent }) : textContent);
    });
  }
  lines.forEach((line, index) => line.replaceChildren(...pieces[index]));
}

// Each hunk of a diff holds two texts, the old and the new.
function colourDiff(lines, language) {
  const hunks = [];
  lines.forEach((line) => (line.matches(".hunk") ? hunks.push([]) : hunks.at(-1).push(line)));
  for (const hunk of hunks) {
    [".added", ".removed"].forEach((other) => colour(hunk.filter((line) => !line.matches(other)), language, 1));
  }
}

htmx.onLoad(async (root) => {
  for (const code of root.querySelectorAll("[data-file]")) {
    const lines = [...code.querySelectorAll(":scope > span")];
    const language = await languageOf(code.dataset.file, lines[0]?.textContent ?? "");
    if (language && "diff" in code.dataset) {
      colourDiff(lines, language);
    } else if (language) {
      colour(lines, language, 0);
    }
  }
});
