// Every page works without this script. It adds local times, live regions, copy buttons, and
// errors that appear inside a form, and keeps unsaved edits, so that nothing typed is lost.
"use strict";

const TO_THE_MINUTE = {
  weekday: "short", day: "numeric", month: "short", year: "numeric",
  hour: "2-digit", minute: "2-digit", hourCycle: "h23", timeZoneName: "short",
};
const localTime = new Intl.DateTimeFormat(undefined, TO_THE_MINUTE);
const exactLocalTime = new Intl.DateTimeFormat(undefined, { ...TO_THE_MINUTE, second: "2-digit" });

htmx.onLoad((root) => {
  for (const time of root.querySelectorAll("time[datetime]:not([title])")) {
    time.title = time.textContent;
    time.textContent = ("exact" in time.dataset ? exactLocalTime : localTime).format(new Date(time.dateTime));
  }
  for (const field of root.querySelectorAll("[data-own-zone]")) {
    field.value ||= localTime.resolvedOptions().timeZone;
  }
});

// A region marked data-refresh="SECONDS" is fetched again until a copy comes without the mark.
// One whose data-stamp has not changed is left alone, and what the reader has opened stays open.
// A fetch that fails is tried again, so a restart of the server does not stop the page from updating.
async function refreshLiveRegion() {
  const region = document.querySelector("[data-refresh]");
  if (region && !document.hidden) {
    try {
      const response = await fetch(location.href, { headers: { Accept: "text/html" } });
      const page = new DOMParser().parseFromString(await response.text(), "text/html");
      const fresh = page.getElementById(region.id);
      if (fresh && region.isConnected && !(fresh.dataset.stamp && fresh.dataset.stamp === region.dataset.stamp)) {
        for (const open of region.querySelectorAll("details[id][open]")) {
          page.getElementById(open.id)?.setAttribute("open", "");
        }
        htmx.swap(region, fresh.outerHTML, { swapStyle: "outerHTML" });
      }
    } catch (error) {
      console.info("The page could not be refreshed.", error);
    }
  }
  setTimeout(refreshLiveRegion, 1000 * (region?.dataset.refresh ?? 0.5));
}
setTimeout(refreshLiveRegion, 500);

// Not every browser opens a closed <details> to show the line that a link points at.
document.addEventListener("click", ({ target }) => {
  const address = target.closest("a[href^='#code-']")?.getAttribute("href");
  document.getElementById(address?.slice(1))?.closest("details").setAttribute("open", "");
});

function complain(element, message) {
  element.querySelector("[data-complaint]")?.remove();
  const notice = document.createElement("p");
  notice.className = "notice bad lines";
  notice.dataset.complaint = "";
  notice.setAttribute("role", "alert");
  notice.textContent = message;
  element.append(notice);
  notice.scrollIntoView({ block: "nearest" });
}

// A form that stays on the page after it succeeds must drop its last complaint.
document.addEventListener("htmx:beforeRequest", ({ detail }) => {
  detail.elt.querySelector("[data-complaint]")?.remove();
});

// Sending one form replaces the whole page. What was typed into the others is kept here, by each
// form's address, and is put back when that form is next shown, even after a preview in between.
const unsaved = new Map();

const editableFields = (form) => [...form.querySelectorAll("input:not([type=hidden]), select, textarea")];

function isEdited(field) {
  if (field.matches("select")) {
    return field.selectedIndex !== Math.max(0, [...field.options].findIndex((option) => option.defaultSelected));
  }
  return field.matches("[type=checkbox], [type=radio]")
    ? field.checked !== field.defaultChecked
    : field.value !== field.defaultValue;
}

document.addEventListener("htmx:beforeSwap", ({ detail }) => {
  if (detail.shouldSwap && detail.target === document.body) {
    for (const form of document.querySelectorAll("form[method=post]")) {
      const edited = editableFields(form).filter(isEdited);
      if (form !== detail.requestConfig.elt && edited.length > 0) {
        unsaved.set(form.getAttribute("action"), edited);
      }
    }
  }
});

function restore(form, old) {
  const byChoice = old.matches("[type=checkbox], [type=radio]");
  const field = editableFields(form).find((candidate) => candidate.name === old.name
    && candidate.webkitdirectory === old.webkitdirectory && (!byChoice || candidate.value === old.value));
  const property = byChoice ? "checked" : old.type === "file" ? "files" : "value";
  if (field) {
    field[property] = old[property];
  }
}

htmx.onLoad((root) => {
  for (const form of [root, ...root.querySelectorAll("form")].filter((element) => element.matches("form"))) {
    const edited = unsaved.get(form.getAttribute("action"));
    if (edited) {
      unsaved.delete(form.getAttribute("action"));
      edited.forEach((old) => restore(form, old));
      const notice = document.createElement("p");
      notice.className = "notice warn";
      notice.textContent = "Your changes here are not saved yet.";
      form.append(notice);
      form.closest("details")?.setAttribute("open", "");
    }
  }
});

document.addEventListener("htmx:responseError", ({ detail }) => {
  const isProblem = detail.xhr.getResponseHeader("Content-Type")?.includes("problem+json");
  const message = isProblem ? JSON.parse(detail.xhr.responseText).detail : undefined;
  complain(detail.elt, message ?? `The server answered ${detail.xhr.status}. Try again.`);
});

document.addEventListener("htmx:sendError", ({ detail }) => {
  complain(detail.elt, "The server did not answer, so this may not have arrived. Check your connection and try again. "
    + "If a file has changed since you chose it, choose it again.");
});

document.addEventListener("click", async ({ target }) => {
  if (target.matches("[data-copy]")) {
    const text = target.previousElementSibling;
    getSelection().selectAllChildren(text);
    // The clipboard is open only to pages served over TLS or from this machine.
    const copied = await navigator.clipboard?.writeText(text.textContent).then(() => true, () => false);
    target.textContent = copied ? "Copied" : "Selected";
  }
});
