// Conveniences only: every page works without this.
"use strict";

for (const button of document.querySelectorAll("button.reveal")) {
  const field = button.previousElementSibling;
  if (!(button instanceof HTMLElement && field instanceof HTMLInputElement)) continue;
  button.hidden = false;
  button.addEventListener("click", () => {
    const show = field.type === "password";
    field.type = show ? "text" : "password";
    button.textContent = show ? "Hide" : "Show";
    button.setAttribute("aria-label", show ? "Hide password" : "Show password");
  });
  // Otherwise the browser would remember it like any other text.
  field.form?.addEventListener("submit", () => {
    field.type = "password";
  });
}

// A second click would abandon the answer to the first, and the cookie in it. It counts again after
// a while, in case the user has stopped the page or come back to it.
let submittedAt = -Infinity;
document.addEventListener("submit", (event) => {
  if (event.timeStamp - submittedAt < 5000) event.preventDefault();
  else submittedAt = event.timeStamp;
});

const automatic = document.querySelector("form[data-automatic]");
if (automatic instanceof HTMLFormElement) automatic.submit();
