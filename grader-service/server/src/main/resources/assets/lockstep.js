// Every page works without this script. It adds local times, live regions, copy buttons, and
// errors that appear inside a form, so that nothing typed is lost.
"use strict";

const MAX_UPLOAD_BYTES = 20 * 1024 * 1024;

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
// A fetch that fails is tried again, so a restart of the server does not strand the page.
async function refreshLiveRegion() {
  const region = document.querySelector("#live[data-refresh]");
  if (region && !document.hidden) {
    try {
      const response = await fetch(location.href, { headers: { Accept: "text/html" } });
      const page = new DOMParser().parseFromString(await response.text(), "text/html");
      const fresh = page.getElementById("live");
      if (fresh && region.isConnected) {
        htmx.swap(region, fresh.outerHTML, { swapStyle: "outerHTML" });
      }
    } catch (error) {
      console.info("The page could not be refreshed.", error);
    }
  }
  setTimeout(refreshLiveRegion, 1000 * (region?.dataset.refresh ?? 0.5));
}
setTimeout(refreshLiveRegion, 500);

function complain(element, message) {
  element.querySelector(".notice.bad")?.remove();
  const notice = document.createElement("p");
  notice.className = "notice bad lines";
  notice.setAttribute("role", "alert");
  notice.textContent = message;
  element.append(notice);
  notice.scrollIntoView({ block: "nearest" });
}

// A form that stays on the page after it succeeds must drop its last complaint.
document.addEventListener("htmx:beforeRequest", ({ detail }) => {
  detail.elt.querySelector(".notice.bad")?.remove();
});

document.addEventListener("htmx:responseError", ({ detail }) => {
  const isProblem = detail.xhr.getResponseHeader("Content-Type")?.includes("problem+json");
  const message = isProblem ? JSON.parse(detail.xhr.responseText).detail : undefined;
  complain(detail.elt, message ?? `The server answered ${detail.xhr.status}. Try again.`);
});

document.addEventListener("htmx:sendError", ({ detail }) => {
  complain(detail.elt, "No answer came, so this may not have arrived. Check your connection and try again. "
    + "If a file has changed since you chose it, choose it again.");
});

// A folder comes with its history, which is large and is dropped on arrival anyway.
document.addEventListener("htmx:configRequest", (event) => {
  const form = event.detail.formData;
  const files = form.getAll("file").filter((file) => !/(^|\/)\.git\//.test(file.webkitRelativePath));
  form.delete("file");
  files.forEach((file) => form.append("file", file, file.webkitRelativePath || file.name));
  if (files.reduce((sum, file) => sum + file.size, 0) > MAX_UPLOAD_BYTES) {
    event.preventDefault();
    complain(event.detail.elt, "That is more than 20 MB. Leave out what your build makes.");
  }
});

// The two file fields are alternatives.
document.addEventListener("change", ({ target }) => {
  for (const field of target.closest(".drop")?.querySelectorAll("input") ?? []) {
    if (field !== target) {
      field.value = "";
    }
  }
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
