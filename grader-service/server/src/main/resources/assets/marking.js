// The marking page: its keys, a running total, choosing a line, and using a comment again.
"use strict";

const marksForm = () => document.querySelector("form#marks");

document.addEventListener("keydown", (event) => {
  if (!marksForm() || event.altKey || event.repeat) {
    return;
  }
  const typing = event.target.matches("textarea, select, input:not([type=checkbox])");
  const withControl = event.ctrlKey || event.metaKey;
  if (withControl && event.key === "Enter") {
    (event.target.form ?? marksForm()).querySelector("button").click();
  } else if (typing && event.key === "Escape") {
    event.target.blur();
  } else if (!typing && !withControl && event.key === "c") {
    event.preventDefault();
    document.querySelector("#comment [name=line]")?.select();
  } else if (!typing && !withControl) {
    marksForm().querySelector(`[data-key="${CSS.escape(event.key)}"]`)?.click();
  }
});

// This total is only for display. The server works the score out again.
function showTotal(form) {
  const rounded = (points) => Math.round(points * 100) / 100;
  let total = 0;
  for (const criterion of form.querySelectorAll("fieldset")) {
    const ticked = [...criterion.querySelectorAll(":checked")];
    const sum = ticked.reduce((points, item) => points + Number(item.dataset.points), Number(criterion.dataset.start));
    const score = Math.max(0, Math.min(Number(criterion.dataset.most), sum));
    criterion.querySelector("[data-score]").textContent = rounded(score);
    total += score;
  }
  form.querySelector("[data-total]").textContent = rounded(total);
}

document.addEventListener("change", ({ target }) => {
  if (target.closest("form#marks")) {
    showTotal(target.form);
  } else if (target.matches("[data-reuse]") && target.value) {
    target.form.elements.text.value = target.value;
  }
});

document.addEventListener("click", ({ target }) => {
  const line = target.closest(".source > span");
  const form = document.getElementById("comment");
  // Someone who has just selected some code wants to copy it.
  if (line && form && getSelection().isCollapsed) {
    const lines = [...line.parentElement.querySelectorAll(":scope > span")];
    lines.forEach((other) => other.classList.toggle("chosen", other === line));
    form.elements.line.value = lines.indexOf(line) + 1;
    form.elements.text.focus();
  }
});

addEventListener("beforeunload", (event) => {
  if (marksForm() && (editableFields(marksForm()).some(isEdited) || document.querySelector("#comment textarea")?.value)) {
    event.preventDefault();
  }
});

// Saving the marks leaves the page, and a comment that was never added would be lost with it.
document.addEventListener("htmx:beforeRequest", (event) => {
  if (event.detail.elt === marksForm() && document.querySelector("#comment textarea")?.value) {
    event.preventDefault();
    complain(marksForm(), "You have written a comment and not added it. Add it or clear it, then save.");
  }
});
